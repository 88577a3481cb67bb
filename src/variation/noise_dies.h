/* Sampled dies as the transfer curves that decide their noise margins, so that the curves can be
 * simulated and PNMV counted without the T matrix: Hills et al., (2)-(5). Stages of one topology
 * over the same regions share their curves, and so do dies with equal counts. */
#pragma once

#include "circuit/sizing.h"
#include "cnfet/tube_count.h"
#include "variation/proportion.h"

typedef struct {
    const LogicStage *stage;
    const NoiseCase *noise;
    const double *tubes;
} DieCurve;

/* Stages that have the same curves on every die. */
typedef struct {
    uint32_t stage;    /* one of them */
    size_t first_case; /* among a die's cases */
} StageClass;

typedef struct {
    size_t driver; /* classes */
    size_t load;
    size_t input;
} ClassPair;

typedef struct {
    const SizedDesign *sized;
    VEC(StageClass) classes;
    VEC(ClassPair) pairs;
    size_t case_count; /* of one die */

    size_t die_count;
    size_t tubeless; /* dies with a Gaussian count of 0 or less: violations without curves */
    VEC(size_t) case_curves; /* for each other die, the curve of each case */
    VEC(DieCurve) curves;
    Names curve_keys;
    Arena arena;
} NoiseDies;

/* Without any die yet. The design must outlive it; free with noise_dies_free. */
NoiseDies noise_dies_new(const SizedDesign *sized);
void noise_dies_free(NoiseDies *dies);

/* Adds the next die. With discrete counts, one in which every transistor has a tube. */
bool noise_dies_sample(NoiseDies *dies, const TubeProcess *process, CountModel model, uint64_t seed,
                       Error *error);

/* `levels` has an entry for each curve. NAN levels, of a stage without gain, are a violation. */
Proportion noise_dies_violating(const NoiseDies *dies, const NoiseLevels *levels,
                                double required_margin);

/* What the T matrices give for each curve. The caller frees the result. */
NoiseLevels *noise_dies_model_levels(const NoiseDies *dies);
