/* PNMV with whole tubes, which the paper does not compute. One row's chance is a double sum over
 * the count law. The union is the sum of those chances, each times the mean of 1 / (rows violated)
 * given that row, and that mean comes from tubes tilted towards the row's violation. */
#include <math.h>

#include "base/interrupt.h"
#include "base/parallel.h"
#include "base/random.h"
#include "variation/pnmv.h"
#include "variation/tilted_tubes.h"

enum { ROW_SAMPLES = 64 };
/* A row with less than this share of its block's union bound is left out, and added to the error.
 */
#define NEGLIGIBLE 1e-5

typedef enum { SIDE_STRONG, SIDE_WEAK, SIDE_COUNT } SideKind;

typedef struct {
    size_t regions;
    double weight; /* the mean of their magnitudes */
    bool uniform;  /* one strip of equal weights, whose count follows the law exactly */
} Side;

typedef struct {
    double chance; /* of a violation with a tube on each side; a guide only, unless exact */
    bool exact;
    double factors[SIDE_COUNT]; /* the mean count in a violation over the usual one */
} RowLaw;

static bool on_side(double weight, SideKind kind) {
    return kind == SIDE_STRONG ? weight > 0 : weight < 0;
}

static Side side_of(const ConstraintBlock *block, size_t row, SideKind kind) {
    const double *weights = block_row(block, row);
    Side side = {.uniform = true};
    for (size_t k = 0; k < block->dimension; k++) {
        if (on_side(weights[k], kind)) {
            side.uniform &= side.regions == 0 || (block->joined[k] && weights[k] == weights[k - 1]);
            side.weight += (fabs(weights[k]) - side.weight) / (double)++side.regions;
        }
    }
    return side;
}

/* `laws[k]` is the law of k regions, made when first needed. */
static const TubeLaw *law_of(TubeLaw *laws, size_t regions, const PnmvSettings *settings) {
    if (laws[regions].count == 0) {
        laws[regions] =
            tube_law_semiconducting(&settings->process, (double)regions * settings->region_width);
    }
    return &laws[regions];
}

static void laws_free(TubeLaw *laws, size_t widest) {
    for (size_t k = 0; k <= widest; k++) {
        tube_law_free(&laws[k]);
    }
    free(laws);
}

static RowLaw row_law(const ConstraintBlock *block, size_t row, const PnmvSettings *settings,
                      TubeLaw *laws) {
    const Side strong = side_of(block, row, SIDE_STRONG);
    const Side weak = side_of(block, row, SIDE_WEAK);
    const TubeLaw *strong_law = law_of(laws, strong.regions, settings);
    const TubeLaw *weak_law = law_of(laws, weak.regions, settings);
    RowLaw law = {.exact = strong.uniform && weak.uniform};
    double tail = 0; /* the chance that the strong side has `least` tubes or more */
    double tail_moment = 0;
    size_t least = strong_law->count;
    for (size_t few = weak_law->count - 1; few > 0; few--) {
        while (least > 1 && (double)(least - 1) * strong.weight > (double)few * weak.weight) {
            least--;
            tail += strong_law->probability[least];
            tail_moment += (double)least * strong_law->probability[least];
        }
        law.chance += weak_law->probability[few] * tail;
        law.factors[SIDE_STRONG] += weak_law->probability[few] * tail_moment;
        law.factors[SIDE_WEAK] += weak_law->probability[few] * tail * (double)few;
    }
    const double mean = tube_moments(&settings->process, settings->region_width).mean;
    law.factors[SIDE_STRONG] /= law.chance * mean * (double)strong.regions;
    law.factors[SIDE_WEAK] /= law.chance * mean * (double)weak.regions;
    return law;
}

double *pnmv_each_discrete(const ConstraintBlocks *blocks, const PnmvSettings *settings) {
    double *chances = NEW(double, blocks->row_count);
    TubeLaw *laws = NEW(TubeLaw, blocks->widest + 1);
    for (size_t i = 0; i < blocks->list.count; i++) {
        const ConstraintBlock *block = &blocks->list.items[i];
        for (size_t row = 0; row < block->count; row++) {
            chances[block->constraints[row]] = row_law(block, row, settings, laws).chance;
        }
    }
    laws_free(laws, blocks->widest);
    return chances;
}

typedef struct {
    const ConstraintBlock *block;
    const PnmvSettings *settings;
    gsl_rng *random;
    Tilt *tilts;
    double *counts;
} BlockSampler;

static void aim_at(const BlockSampler *sampler, size_t row, const RowLaw *law) {
    const TubeProcess *process = &sampler->settings->process;
    const Tilt strong = tilt_towards(process, law->factors[SIDE_STRONG]);
    const Tilt weak = tilt_towards(process, law->factors[SIDE_WEAK]);
    for (size_t k = 0; k < sampler->block->dimension; k++) {
        const double weight = block_row(sampler->block, row)[k];
        sampler->tilts[k] = weight > 0 ? strong : weight < 0 ? weak : tilt_none(process);
    }
}

static double draw_tilted(const BlockSampler *sampler) {
    const PnmvSettings *settings = sampler->settings;
    double log_weight = 0;
    for (size_t first = 0, end = 0; first < sampler->block->dimension; first = end) {
        end = block_run_end(sampler->block, first);
        log_weight +=
            tilt_sample_regions(&settings->process, settings->region_width, sampler->tilts + first,
                                end - first, sampler->random, sampler->counts + first);
    }
    return log_weight;
}

static bool weak_side_has_tube(const BlockSampler *sampler, size_t row) {
    for (size_t k = 0; k < sampler->block->dimension; k++) {
        if (block_row(sampler->block, row)[k] < 0 && sampler->counts[k] > 0) {
            return true;
        }
    }
    return false;
}

/* The row's part of the chance that the block has a violation and no count failure. */
static UnionEstimate row_part(const BlockSampler *sampler, size_t row, const RowLaw *law,
                              size_t samples) {
    const ConstraintBlock *block = sampler->block;
    aim_at(sampler, row, law);
    double weights = 0;
    double parts = 0;
    double squares[3] = {0}; /* of weight^2 times 1, part and part^2 */
    for (size_t sample = 0; sample < samples && !interrupt_requested(); sample++) {
        const double weight = exp(draw_tilted(sampler) - log(law->chance));
        if (block_row_violated(block, row, sampler->counts) && weak_side_has_tube(sampler, row)) {
            const double part = block_count_failure(block, sampler->counts)
                                    ? 0
                                    : 1 / (double)block_violations(block, sampler->counts);
            weights += weight;
            parts += weight * part;
            squares[0] += weight * weight;
            squares[1] += weight * weight * part;
            squares[2] += weight * weight * part * part;
        }
    }
    if (weights == 0) {
        return (UnionEstimate){law->chance / 2, law->chance / 2};
    }
    if (!law->exact) {
        return (UnionEstimate){law->chance * parts / (double)samples,
                               law->chance * sqrt(squares[2]) / (double)samples};
    }
    const double mean = parts / weights;
    const double scatter = squares[2] - 2 * mean * squares[1] + mean * mean * squares[0];
    return (UnionEstimate){law->chance * mean, law->chance * sqrt(fmax(scatter, 0)) / weights};
}

static ProportionEstimate chance_of_tubes(const BlockSampler *sampler, size_t samples) {
    const PnmvSettings *settings = sampler->settings;
    double sound = 0;
    for (size_t sample = 0; sample < samples && !interrupt_requested(); sample++) {
        block_sample(sampler->block, &settings->process, COUNTS_DISCRETE, settings->region_width,
                     sampler->random, sampler->counts);
        sound += !block_count_failure(sampler->block, sampler->counts);
    }
    const double share = sound / (double)samples;
    return (ProportionEstimate){share, sqrt(share * (1 - share) / (double)samples)};
}

typedef struct {
    const ConstraintBlocks *blocks;
    const PnmvSettings *settings;
    RowLaw **rows; /* by block */
    double total_bound;
    UnionEstimate *estimates; /* each block's union bound, until it is solved */
} Solve;

static size_t samples_for(const Solve *solve, double chance) {
    return ROW_SAMPLES + (size_t)(chance / solve->total_bound * (double)solve->settings->samples);
}

static void solve_block(void *context, size_t index, size_t thread) {
    (void)thread;
    const Solve *solve = context;
    const ConstraintBlock *block = &solve->blocks->list.items[index];
    const double bound = solve->estimates[index].probability;
    const BlockSampler sampler = {block, solve->settings,
                                  random_stream(solve->settings->seed, "pnmv discrete", index),
                                  NEW(Tilt, block->dimension), NEW(double, block->dimension)};
    double sum = 0;
    double variance = 0;
    for (size_t row = 0; row < block->count; row++) {
        const RowLaw *law = &solve->rows[index][row];
        const UnionEstimate part =
            law->chance > NEGLIGIBLE * bound
                ? row_part(&sampler, row, law, samples_for(solve, law->chance))
                : (UnionEstimate){0, law->chance};
        sum += part.probability;
        variance += part.error * part.error;
    }
    const ProportionEstimate sound = chance_of_tubes(&sampler, samples_for(solve, bound));
    const double probability = sound.value > 0 ? fmin(sum / sound.value, 1) : NAN;
    solve->estimates[index] = (UnionEstimate){
        probability, hypot(sqrt(variance), probability * sound.error) / sound.value};
    gsl_rng_free(sampler.random);
    free(sampler.tilts);
    free(sampler.counts);
}

UnionEstimate pnmv_discrete(const ConstraintBlocks *blocks, const PnmvSettings *settings) {
    const size_t count = blocks->list.count;
    Arena arena = {0};
    Solve solve = {blocks, settings, arena_new(&arena, count, sizeof *solve.rows), 0,
                   arena_new(&arena, count, sizeof *solve.estimates)};
    TubeLaw *laws = NEW(TubeLaw, blocks->widest + 1);
    for (size_t i = 0; i < count; i++) {
        const ConstraintBlock *block = &blocks->list.items[i];
        solve.rows[i] = arena_new(&arena, block->count, sizeof(RowLaw));
        for (size_t row = 0; row < block->count; row++) {
            solve.rows[i][row] = row_law(block, row, settings, laws);
            solve.estimates[i].probability += solve.rows[i][row].chance;
        }
        solve.total_bound += solve.estimates[i].probability;
    }
    laws_free(laws, blocks->widest);
    if (solve.total_bound > 0) {
        parallel_for(count, settings->jobs, solve_block, &solve);
    }
    const UnionEstimate estimate = union_of_independent(solve.estimates, count);
    arena_free(&arena);
    return estimate;
}
