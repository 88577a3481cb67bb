#include "variation/monte_carlo.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <math.h>
#include <string.h>

#include "base/interrupt.h"
#include "base/parallel.h"
#include "base/random.h"
#include "variation/design_tubes.h"
#include "variation/quantile.h"

/* The slopes of T95 are central differences over this share of mu_R and of sigma_R. */
#define SLOPE_STEP 0.002
enum { SLOPE_LANES = 4, SAMPLE_BYTES_LIMIT = 1 << 30 };

struct UnitSamples {
    size_t regions;
    uint64_t seed;
    float values[];
};

struct TrialTimer {
    const NominalTiming *nominal;
    TrialProgram program;
    size_t regions;
};

static void draw_units(uint64_t seed, size_t trial, size_t regions, float *units) {
    gsl_rng *random = random_stream(seed, "timing trial", trial);
    for (size_t i = 0; i < regions; i++) {
        units[i] = (float)gsl_ran_gaussian_ziggurat(random, 1);
    }
    gsl_rng_free(random);
}

static void draw_stored(void *context, size_t trial, size_t thread) {
    (void)thread;
    UnitSamples *samples = context;
    draw_units(samples->seed, trial, samples->regions, samples->values + trial * samples->regions);
}

UnitSamples *unit_samples_new(const Design *design, uint64_t seed, size_t trials, size_t jobs) {
    const size_t regions = design_region_count(design);
    if (regions * trials * sizeof(float) > SAMPLE_BYTES_LIMIT) {
        return NULL;
    }
    UnitSamples *samples = memory_new(1, sizeof *samples + regions * trials * sizeof(float));
    samples->regions = regions;
    samples->seed = seed;
    parallel_for(trials, jobs, draw_stored, samples);
    return samples;
}

void unit_samples_free(UnitSamples *samples) {
    free(samples);
}

TrialTimer *trial_timer_new(const NominalTiming *nominal) {
    TrialTimer *timer = NEW(TrialTimer, 1);
    *timer = (TrialTimer){nominal, trial_program_new(nominal),
                          design_region_count(nominal->graph->design)};
    return timer;
}

void trial_timer_free(TrialTimer *timer) {
    if (timer) {
        trial_program_free(&timer->program);
        free(timer);
    }
}

static TubeMoments region_moments(const TrialTimer *timer, const TrialPlan *plan) {
    return tube_moments(&plan->process, timer->nominal->sized->cells->tech.region_width);
}

/* `units` is scratch space for as many regions. */
static void sample_regions(const TrialTimer *timer, const TrialPlan *plan, size_t trial,
                           TubeMoments moments, float *units, double *counts) {
    const Design *design = timer->nominal->graph->design;
    if (plan->counts == COUNTS_DISCRETE) {
        const size_t in_band = design_band_regions(design);
        gsl_rng *random = random_stream(plan->seed, "timing trial", trial);
        for (size_t first = 0; first < timer->regions; first += in_band) {
            tube_sample_regions(&plan->process, COUNTS_DISCRETE, design->cells->tech.region_width,
                                in_band, random, counts + first);
        }
        gsl_rng_free(random);
        return;
    }
    if (!plan->samples) {
        draw_units(plan->seed, trial, timer->regions, units);
    }
    const float *drawn = plan->samples ? plan->samples->values + trial * timer->regions : units;
    for (size_t i = 0; i < timer->regions; i++) {
        counts[i] = moments.mean + moments.deviation * drawn[i];
    }
}

typedef struct {
    float *strip_counts;
    float *scratch;
    float *units;
    double *region_counts;
} Workspace;

/* Dies, timed a vector at a time. Without `around` die i is trial i. With it, each of those trials
 * gives four dies: mu_R lowered and raised, then sigma_R. */
typedef struct {
    const TrialTimer *timer;
    const TrialPlan *plan;
    const size_t *around;
    size_t count;
    double *delays; /* NAN where a transistor has no tubes */
    const Kernel *kernel;
    Workspace *workspaces;
} Batch;

/* Returns whether every strip has tubes. */
static bool fill_lane(const Batch *batch, size_t die, const Workspace *space, size_t lane) {
    TubeMoments moments = region_moments(batch->timer, batch->plan);
    if (batch->around) {
        *(die % SLOPE_LANES < 2 ? &moments.mean : &moments.deviation) *=
            die % 2 ? 1 + SLOPE_STEP : 1 - SLOPE_STEP;
    }
    sample_regions(batch->timer, batch->plan,
                   batch->around ? batch->around[die / SLOPE_LANES] : die, moments, space->units,
                   space->region_counts);
    const TrialProgram *program = &batch->timer->program;
    bool works = true;
    for (size_t s = 0; s < program->strips.count; s++) {
        const CountStrip strip = program->strips.items[s];
        double count = 0;
        for (size_t r = 0; r < strip.regions; r++) {
            count += space->region_counts[strip.first_region + r];
        }
        space->strip_counts[s * batch->kernel->lanes + lane] = (float)count;
        works &= count > 0;
    }
    return works || batch->around;
}

static void time_vector(void *context, size_t index, size_t thread) {
    const Batch *batch = context;
    if (interrupt_requested()) {
        return;
    }
    const Workspace *space = &batch->workspaces[thread];
    const size_t lanes = batch->kernel->lanes;
    const size_t first = index * lanes;
    bool works[KERNEL_LANE_LIMIT] = {0};
    float delays[KERNEL_LANE_LIMIT];
    for (size_t lane = 0; lane < lanes; lane++) {
        works[lane] =
            fill_lane(batch, first + lane < batch->count ? first + lane : first, space, lane);
    }
    batch->kernel->passes[batch->plan->model](&batch->timer->program, space->strip_counts,
                                              space->scratch, delays);
    for (size_t lane = 0; lane < lanes && first + lane < batch->count; lane++) {
        batch->delays[first + lane] = works[lane] ? delays[lane] * PROGRAM_TIME_UNIT : NAN;
    }
    if (thread == 0 && batch->plan->report && !batch->around) {
        batch->plan->report(batch->plan->report_context, first);
    }
}

static float *new_vectors(size_t count) {
    float *vectors =
        aligned_alloc(KERNEL_ALIGNMENT, (count + 1) * KERNEL_LANE_LIMIT * sizeof(float));
    if (!vectors) {
        memory_exhausted();
    }
    return vectors;
}

/* The caller frees the delays. */
static double *time_dies(const TrialTimer *timer, const TrialPlan *plan, const size_t *around,
                         size_t count) {
    const Kernel *kernel = kernel_find(plan->kernel);
    const size_t vectors = (count + kernel->lanes - 1) / kernel->lanes;
    const size_t jobs = plan->jobs < vectors ? plan->jobs : vectors;
    Batch batch = {timer, plan, around, count, NEW(double, count), kernel, NEW(Workspace, jobs)};
    for (size_t i = 0; i < jobs; i++) {
        batch.workspaces[i] = (Workspace){new_vectors(timer->program.strips.count),
                                          new_vectors(2 * timer->program.place_count),
                                          NEW(float, timer->regions), NEW(double, timer->regions)};
    }
    parallel_for(vectors, jobs, time_vector, &batch);
    for (size_t i = 0; i < jobs; i++) {
        free(batch.workspaces[i].strip_counts);
        free(batch.workspaces[i].scratch);
        free(batch.workspaces[i].units);
        free(batch.workspaces[i].region_counts);
    }
    free(batch.workspaces);
    return batch.delays;
}

static void find_slopes(const TrialTimer *timer, const TrialPlan *plan, DelayDistribution *result) {
    const RankWindow window = quantile_window(result->working, TIMING_YIELD);
    double *delays =
        time_dies(timer, plan, result->trials + window.first, SLOPE_LANES * window.count);
    double changes[2] = {0, 0};
    for (size_t i = 0; i < 2 * window.count; i++) {
        changes[i % 2] += quantile_weight(window, i / 2) * (delays[2 * i + 1] - delays[2 * i]);
    }
    free(delays);
    const TubeMoments moments = region_moments(timer, plan);
    result->t95_by_mean = changes[0] / (2 * SLOPE_STEP * moments.mean);
    result->t95_by_deviation = changes[1] / (2 * SLOPE_STEP * moments.deviation);
}

static void keep_working(const double *delays, size_t trials, DelayDistribution *result) {
    double *kept = NEW(double, trials);
    size_t *numbers = NEW(size_t, trials);
    for (size_t trial = 0; trial < trials; trial++) {
        if (!isnan(delays[trial])) {
            kept[result->working] = delays[trial];
            numbers[result->working++] = trial;
        }
    }
    result->delays = NEW(double, result->working);
    result->trials = NEW(size_t, result->working);
    gsl_sort_index(result->trials, kept, 1, result->working);
    for (size_t i = 0; i < result->working; i++) {
        result->delays[i] = kept[result->trials[i]];
        result->trials[i] = numbers[result->trials[i]];
    }
    free(kept);
    free(numbers);
}

bool trial_timer_run(const TrialTimer *timer, const TrialPlan *plan, DelayDistribution *result,
                     Error *error) {
    *result = (DelayDistribution){
        .t95 = NAN, .t95_low = NAN, .t95_high = NAN, .t95_by_mean = NAN, .t95_by_deviation = NAN};
    result->energy = timing_mean_energy(timer->nominal, region_moments(timer, plan).mean);
    double *delays = time_dies(timer, plan, NULL, plan->trials);
    keep_working(delays, plan->trials, result);
    free(delays);
    if (result->working > 0) {
        result->t95 = quantile_of(result->delays, result->working, TIMING_YIELD);
        quantile_interval(result->delays, result->working, TIMING_YIELD, &result->t95_low,
                          &result->t95_high);
    }
    if (result->working > 0 && plan->model == TIMING_LINEAR && plan->counts == COUNTS_GAUSSIAN) {
        find_slopes(timer, plan, result);
    }
    if (!interrupt_check(error)) {
        delay_distribution_free(result);
        return false;
    }
    return true;
}

void delay_distribution_free(DelayDistribution *distribution) {
    free(distribution->delays);
    free(distribution->trials);
    *distribution = (DelayDistribution){0};
}

TimingPath trial_critical_path(const TrialTimer *timer, const TrialPlan *plan, size_t trial) {
    float *units = NEW(float, timer->regions);
    double *counts = NEW(double, timer->regions);
    sample_regions(timer, plan, trial, region_moments(timer, plan), units, counts);
    const TimingPath path = timing_critical_path(timer->nominal, plan->model, counts);
    free(units);
    free(counts);
    return path;
}
