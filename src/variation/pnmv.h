/* The probability of noise margin violation: that some constraint of K n <= 0 fails.
 * Hills et al., (26)-(31) and (53). */
#pragma once

#include "variation/constraint_blocks.h"
#include "variation/halfspace.h"
#include "variation/proportion.h"

typedef struct {
    TubeProcess process;
    double region_width;
    size_t samples;
    uint64_t seed;
    size_t jobs;
} PnmvSettings;

/* With Gaussian counts, as published; the slope is in mu_R / sigma_R. */
UnionEstimate pnmv_gaussian(const ConstraintBlocks *blocks, const PnmvSettings *settings);

/* With whole tubes, given that each side of every constraint has one: a transistor without tubes
 * is a loss of yield. There is no slope. */
UnionEstimate pnmv_discrete(const ConstraintBlocks *blocks, const PnmvSettings *settings);

/* Either of the two by counting, with one die for each sample. `progress` may be NULL. */
typedef void SampleProgress(void *context, size_t done);
bool pnmv_sampled(const ConstraintBlocks *blocks, const PnmvSettings *settings, CountModel model,
                  SampleProgress *progress, void *context, Proportion *violating, Error *error);

/* The chance of each kept constraint alone, in the set's order. The caller frees either result. */
double *pnmv_each_gaussian(const ConstraintBlocks *blocks, const PnmvSettings *settings);
double *pnmv_each_discrete(const ConstraintBlocks *blocks, const PnmvSettings *settings);

/* Of independent events, that one or more happens. */
UnionEstimate union_of_independent(const UnionEstimate *events, size_t count);
