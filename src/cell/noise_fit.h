/* Fits a T matrix to the levels of simulated transfer curves, and judges it on others. */
#pragma once

#include <gsl/gsl_rng.h>

#include "cell/cell.h"

enum { NOISE_FIT_MINIMUM = 4, NOISE_WIDTH_COUNT = 3 };

/* The RMS error that the paper reports at worst, in volts. */
#define NOISE_RMS_GOAL 2.5e-3

typedef struct {
    const LogicStage *stage;
    double tubes[STAGE_FET_LIMIT];
    NoiseLevels levels;
} NoiseSample;

/* One topology at 1, 2 and 4 regions: the narrow stages, whose ratios of counts vary most. */
void noise_sample_stages(const CellSet *set, const Topology *topology,
                         LogicStage stages[NOISE_WIDTH_COUNT]);

/* Samples take those widths in turn. The first two have nP / nN at 4 and 1/4 times its nominal
 * value, so that even a few samples fix the slope. */
NoiseSample noise_sample_draw(const CellSet *set, const LogicStage stages[NOISE_WIDTH_COUNT],
                              size_t index, gsl_rng *random);

/* Fills noise->t, for a case that names its transistors. */
void noise_fit(NoiseCase *noise, const NoiseSample *samples, size_t count);

/* Adds each level's squared errors to `sums`. */
void noise_judge(const NoiseCase *noise, const NoiseSample *samples, size_t count,
                 NoiseLevels *sums);
