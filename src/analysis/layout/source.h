/* Where the layout commands get their layout: a file, a library cell or a function. */
#pragma once

#include "deck/layout_deck.h"
#include "layout/sketch.h"
#include "study/task.h"

extern const Param layout_intent_params[]; /* --cell --function --logic --library --tech --vdd */
extern const Param layout_style_params[];  /* --style --width --pitch */
extern const Param layout_file_params[];   /* --layers --structure; the analysis lists "file" */

/* Free each result with layout_free or sketch_free, after a failure too. */

/* Leaves the sketch empty when none of --cell, --function and --logic is given. */
bool layout_sketch_from_task(Task *task, Sketch *sketch, Error *error);

bool layout_generated(Task *task, LayoutStyle style, Layout *layout, Error *error);

/* A .grid or GDSII file. For GDSII, those three flags can state the intent. */
bool layout_read(Task *task, Layout *layout, Error *error);
