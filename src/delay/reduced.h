/* The nonlinear driver solved in time against a passive reduction of the distributed line. The
 * line's order and the time steps are refined together until the results stop changing. */
#pragma once

#include "delay/stage.h"

/* A StageSolver. */
bool reduced_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error);

/* `count` copies of the stage in a row, the first driven by its ramp and each other by the far end
 * before it. `stage->load` is what each line ends in, so it includes the next driver's input
 * capacitance; the last has `last_load` more. The delay runs from the ramp's 50 % point to the last
 * far end's, the energy is that of all stages, and the slew is the last one's; there are no
 * samples. */
bool reduced_solve_chain(const Stage *stage, size_t count, double last_load, StageResult *result,
                         Error *error);
