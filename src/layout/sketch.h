/* From a library cell or a Boolean function to the networks of its stages. */
#pragma once

#include "layout/generate.h"
#include "tech/library.h"

/* Start from {0}; free with sketch_free, after a failure too. The stages have no width yet. */
typedef struct {
    VEC(StageSketch) stages;
    Arena arena;
} Sketch;

/* Fails for a cell without stages, or with a network that is not series-parallel. */
bool sketch_cell(const CellFamily *family, Sketch *sketch, Error *error);

/* One stage with output Y, whose pull-down conducts when `text` is true, or for `is_output` false.
 */
bool sketch_function(const char *text, bool is_output, Sketch *sketch, Error *error);

void sketch_free(Sketch *sketch);

/* The caller frees the layout, after a failure too. */
bool sketch_lay_out(const Sketch *sketch, LayoutStyle style, size_t width, double pitch,
                    Layout *layout, Error *error);
