#include "variation/design_space.h"

#include <math.h>

#include "base/interrupt.h"
#include "base/random.h"
#include "variation/design_tubes.h"
#include "variation/pnmv.h"

enum { PNMV_SAMPLES = 1 << 14 };

/* What depends on k_SelUpsize but not on the process. */
typedef struct {
    size_t upsizings;
    SizedDesign *sized;
    NominalTiming *nominal;
    TrialTimer *timer;
    bool has_tube_demands; /* the last two are made when first needed */
    ConstraintBlocks blocks;
    ActiveMap active;
} Sizing;

struct DesignSpace {
    DesignSpaceSettings settings;
    UnitSamples *samples;
    Sizing sizing; /* the latest */
};

DesignSpace *design_space_new(const DesignSpaceSettings *settings) {
    DesignSpace *space = NEW(DesignSpace, 1);
    space->settings = *settings;
    space->samples =
        unit_samples_new(settings->graph->design, settings->seed, settings->trials, settings->jobs);
    return space;
}

static void sizing_free(Sizing *sizing) {
    if (sizing->sized != NULL) {
        active_map_free(&sizing->active);
        constraint_blocks_free(&sizing->blocks);
        trial_timer_free(sizing->timer);
        nominal_timing_free(sizing->nominal);
        sized_design_free(sizing->sized);
    }
    *sizing = (Sizing){0};
}

void design_space_free(DesignSpace *space) {
    if (space != NULL) {
        sizing_free(&space->sizing);
        unit_samples_free(space->samples);
        free(space);
    }
}

const NominalTiming *design_space_nominal(DesignSpace *space, size_t upsizings) {
    Sizing *sizing = &space->sizing;
    if (sizing->sized == NULL || sizing->upsizings != upsizings) {
        const DesignSpaceSettings *settings = &space->settings;
        sizing_free(sizing);
        sizing->upsizings = upsizings;
        sizing->sized = sized_design_new(settings->graph->design, settings->cells, upsizings);
        sizing->nominal = nominal_timing_new(settings->graph, sizing->sized);
        sizing->timer = trial_timer_new(sizing->nominal);
    }
    return sizing->nominal;
}

static bool find_tube_demands(DesignSpace *space, Error *error) {
    Sizing *sizing = &space->sizing;
    if (sizing->has_tube_demands) {
        return true;
    }
    ConstraintSet set = {0};
    if (design_add_constraints(sizing->sized, space->settings.required_margin, &set, error)) {
        sizing->blocks = constraint_blocks_new(&set, design_region_count(sizing->sized->design));
        sizing->active = design_active_map(sizing->sized);
        sizing->has_tube_demands = true;
    }
    constraints_free(&set);
    return sizing->has_tube_demands;
}

static double region_width(const DesignSpace *space) {
    return space->settings.cells->tech.region_width;
}

/* The processing parameters act only through mu_R and sigma_R. */
static Metric through_region(const DesignSpace *space, const TubeProcess *process, double value,
                             double by_mean, double by_deviation) {
    const Metric mean = metric_region_mean(process, region_width(space));
    const Metric deviation = metric_region_deviation(process, region_width(space));
    Metric metric = {.value = value};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        metric.gradient.at[knob] =
            by_mean * mean.gradient.at[knob] +
            (by_deviation == 0 ? 0 : by_deviation * deviation.gradient.at[knob]);
    }
    return metric;
}

static bool run_trials(const DesignSpace *space, const TubeProcess *process, TimingModel model,
                       CountModel counts, uint64_t seed, Metric *t95, Error *error) {
    const DesignSpaceSettings *settings = &space->settings;
    const TrialPlan plan = {.process = *process,
                            .counts = counts,
                            .model = model,
                            .trials = settings->trials,
                            .seed = seed,
                            .jobs = settings->jobs,
                            .samples = seed == settings->seed ? space->samples : NULL};
    DelayDistribution delays;
    if (!interrupt_check(error) || !trial_timer_run(space->sizing.timer, &plan, &delays, error)) {
        return false;
    }
    *t95 = through_region(space, process, delays.t95, delays.t95_by_mean, delays.t95_by_deviation);
    delay_distribution_free(&delays);
    return true;
}

static bool time_point(DesignSpace *space, size_t upsizings, Knobs knobs, TimingModel model,
                       uint64_t seed, DesignPoint *point, Error *error) {
    const NominalTiming *nominal = design_space_nominal(space, upsizings);
    const TubeProcess process = knobs_apply(&space->settings.process, knobs);
    const double mean = tube_moments(&process, region_width(space)).mean;
    *point =
        (DesignPoint){.upsizings = upsizings, .knobs = knobs, .pnmv = {NAN}, .yield_loss = NAN};
    if (!run_trials(space, &process, model, space->settings.counts, seed, &point->t95, error)) {
        return false;
    }
    point->energy = through_region(space, &process, timing_mean_energy(nominal, mean),
                                   nominal->energy_slope, 0);
    const TradeoffPoint *reference = &space->settings.reference;
    point->delay_penalty = point->t95.value / reference->delay - 1;
    point->energy_cost = point->energy.value / reference->energy - 1;
    point->edp_benefit = reference->energy * reference->delay / design_point_edp95(point).value;
    return true;
}

bool design_space_time(DesignSpace *space, size_t upsizings, Knobs knobs, TimingModel model,
                       DesignPoint *point, Error *error) {
    return time_point(space, upsizings, knobs, model, space->settings.seed, point, error);
}

static Metric noise_metric(const DesignSpace *space, const TubeProcess *process, uint64_t seed) {
    const PnmvSettings settings = {*process, region_width(space), PNMV_SAMPLES, seed,
                                   space->settings.jobs};
    const UnionEstimate gaussian = pnmv_gaussian(&space->sizing.blocks, &settings);
    const double value = space->settings.counts == COUNTS_DISCRETE
                             ? pnmv_discrete(&space->sizing.blocks, &settings).probability
                             : gaussian.probability;
    if (gaussian.slope == 0) {
        return (Metric){.value = value};
    }
    const TubeMoments region = tube_moments(process, region_width(space));
    const double by_mean = gaussian.slope * (value / gaussian.probability) / region.deviation;
    return through_region(space, process, value, by_mean,
                          -by_mean * region.mean / region.deviation);
}

bool design_space_analyse(DesignSpace *space, size_t upsizings, Knobs knobs, Fidelity fidelity,
                          DesignPoint *point, Error *error) {
    const DesignSpaceSettings *settings = &space->settings;
    const bool validating = fidelity == FIDELITY_VALIDATION;
    const uint64_t seed = validating ? random_key(settings->seed, "validation", 0) : settings->seed;
    if (!time_point(space, upsizings, knobs, validating ? TIMING_NONLINEAR : TIMING_LINEAR, seed,
                    point, error) ||
        !find_tube_demands(space, error)) {
        return false;
    }
    const TubeProcess process = knobs_apply(&settings->process, knobs);
    if (validating || settings->counts == COUNTS_DISCRETE) {
        Metric linear;
        if (!run_trials(space, &process, TIMING_LINEAR, COUNTS_GAUSSIAN, settings->seed, &linear,
                        error)) {
            return false;
        }
        point->t95.gradient = linear.gradient;
    }
    point->pnmv = noise_metric(space, &process, seed);
    point->yield_loss = yield_loss(&space->sizing.active, &process);
    return interrupt_check(error);
}
