#include <gsl/gsl_cdf.h>
#include <math.h>

#include "base/parallel.h"
#include "base/random.h"
#include "variation/pnmv.h"

/* Every block gets these, and beyond them samples in proportion to its union bound. */
enum { BLOCK_SAMPLES = 16 };

/* The distance of the row's plane from the mean counts is mu_R / sigma_R times this: (27), (28). */
static double row_offset(const ConstraintBlock *block, size_t row, double *length) {
    const double *weights = block_row(block, row);
    double sum = 0;
    double squares = 0;
    for (size_t k = 0; k < block->dimension; k++) {
        sum += weights[k];
        squares += weights[k] * weights[k];
    }
    *length = sqrt(squares);
    return -sum / *length;
}

static double row_chance(const ConstraintBlock *block, size_t row, TubeMoments region) {
    double length = 0;
    const double offset = row_offset(block, row, &length);
    if (region.deviation == 0) {
        return offset < 0 ? 1 : 0;
    }
    return gsl_cdf_ugaussian_Q(offset * region.mean / region.deviation);
}

double *pnmv_each_gaussian(const ConstraintBlocks *blocks, const PnmvSettings *settings) {
    const TubeMoments region = tube_moments(&settings->process, settings->region_width);
    double *chances = NEW(double, blocks->row_count);
    for (size_t i = 0; i < blocks->list.count; i++) {
        const ConstraintBlock *block = &blocks->list.items[i];
        for (size_t row = 0; row < block->count; row++) {
            chances[block->constraints[row]] = row_chance(block, row, region);
        }
    }
    return chances;
}

UnionEstimate union_of_independent(const UnionEstimate *events, size_t count) {
    double log_none = 0;
    double variance = 0;
    double slope = 0;
    for (size_t i = 0; i < count; i++) {
        const double spared = 1 - events[i].probability;
        const double none = exp(log_none);
        variance = variance * spared * spared + pow(none * events[i].error, 2);
        slope = slope * spared + none * events[i].slope;
        log_none += log1p(-events[i].probability);
    }
    return (UnionEstimate){fabs(expm1(log_none)), sqrt(variance), slope};
}

typedef struct {
    const ConstraintBlocks *blocks;
    const PnmvSettings *settings;
    TubeMoments region;
    double total_bound;
    UnionEstimate *estimates; /* each block's union bound, until it is solved */
} Solve;

static void solve_block(void *context, size_t index, size_t thread) {
    (void)thread;
    const Solve *solve = context;
    const ConstraintBlock *block = &solve->blocks->list.items[index];
    const double share = solve->estimates[index].probability / solve->total_bound;
    double *normals = NEW(double, block->count * block->dimension);
    double *offsets = NEW(double, block->count);
    for (size_t row = 0; row < block->count; row++) {
        double length = 0;
        offsets[row] = row_offset(block, row, &length);
        for (size_t k = 0; k < block->dimension; k++) {
            normals[row * block->dimension + k] = block_row(block, row)[k] / length;
        }
    }
    gsl_rng *random = random_stream(solve->settings->seed, "pnmv gaussian", index);
    solve->estimates[index] =
        halfspace_union(&(HalfSpaces){block->count, block->dimension, normals, offsets},
                        solve->region.mean / solve->region.deviation,
                        BLOCK_SAMPLES + (size_t)(share * (double)solve->settings->samples), random);
    gsl_rng_free(random);
    free(normals);
    free(offsets);
}

UnionEstimate pnmv_gaussian(const ConstraintBlocks *blocks, const PnmvSettings *settings) {
    Solve solve = {blocks, settings, tube_moments(&settings->process, settings->region_width), 0,
                   NEW(UnionEstimate, blocks->list.count)};
    for (size_t i = 0; i < blocks->list.count; i++) {
        const ConstraintBlock *block = &blocks->list.items[i];
        double bound = 0;
        for (size_t row = 0; row < block->count; row++) {
            bound += row_chance(block, row, solve.region);
        }
        solve.estimates[i].probability = fmin(bound, 1);
        solve.total_bound += fmin(bound, 1);
    }
    /* Without variation every row holds or fails for certain, and the bounds are the answer. */
    if (solve.region.deviation > 0 && solve.total_bound > 0) {
        parallel_for(blocks->list.count, settings->jobs, solve_block, &solve);
    }
    const UnionEstimate estimate = union_of_independent(solve.estimates, blocks->list.count);
    free(solve.estimates);
    return estimate;
}
