/* Fits the models of a stage's input to simulations, and judges them on others. */
#pragma once

#include "cell/arc_sample.h"
#include "cell/fits.h"

/* Least squares on relative errors, over `count` samples, which must exceed ARC_FIT_MINIMUM.
 * `fit->side_inputs` names the state that they were simulated in. */
enum { ARC_FIT_MINIMUM = 12 };
bool arc_fit(const CellSet *set, const LogicStage *stage, size_t input, const ArcSample *samples,
             size_t count, InputFit *fit, Error *error);

/* Fills the delay, slew and energy errors of a stage that has its models. */
void arc_judge(const CellSet *set, const LogicStage *stage, size_t input, const ArcSample *samples,
               size_t count, FitErrors *errors);
