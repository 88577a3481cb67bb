/* `stage --against`: the user's own simulation in place of ngspice's. */
#pragma once

#include "analysis/stage/measure.h"
#include "study/task.h"

extern const Param against_params[];

/* Refuses the flags that say how ngspice simulates, or without --against those that name signals.
 */
bool against_check_flags(const Point *point, Error *error);

/* Fills the row's x_spice from the file, and gives its traces, which last for the run. */
bool against_measure(Task *task, const Stage *stage, Row *row, StageTraces *traces, Error *error);
