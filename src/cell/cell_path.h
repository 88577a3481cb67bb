/* The stages through which a change of one input reaches an output of a cell. */
#pragma once

#include "cell/cell.h"

typedef struct {
    size_t stage;
    size_t input;
    ArcEdge edge; /* of the stage's output */
} CellStep;

typedef struct {
    size_t count; /* 0 when the net does not change */
    CellStep steps[CELL_STAGE_LIMIT];
} CellPath;

/* The cell has settled with `inputs` (and holds `stored`); then input `toggled` changes. Gives the
 * chain of stages behind the last change of `net`. For clock to Q, toggle the clock with the data
 * opposite to `stored`. */
CellPath cell_path(const CellFamily *family, unsigned inputs, bool stored, size_t toggled,
                   size_t net);

/* Delay and final slew along a path at nominal counts, with `load` outside the cell on its end. */
ArcTiming cell_path_timing(const StdCell *cell, const CellPath *path, double input_slew,
                           double load);
