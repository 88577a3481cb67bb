/* Monte Carlo statistical timing: Hills et al., sections II-B and III-A. */
#pragma once

#include "cnfet/tube_count.h"
#include "variation/kernel.h"
#include "variation/timing.h"

/* The unit Gaussians X of (8), which depend only on the seed, the trial and the region. Keeping
 * them saves drawing them again for each process and sizing: 4 bytes a region and trial.
 * Beyond 1 GiB there are none to keep, and the result is NULL. */
typedef struct UnitSamples UnitSamples;

UnitSamples *unit_samples_new(const Design *design, uint64_t seed, size_t trials, size_t jobs);
void unit_samples_free(UnitSamples *samples);

/* The share of working dies that meet T95. */
#define TIMING_YIELD 0.95

typedef struct {
    TubeProcess process;
    CountModel counts;
    TimingModel model;
    size_t trials;
    uint64_t seed;
    size_t jobs;
    TimingKernel kernel;        /* one that kernel_find has */
    const UnitSamples *samples; /* optional; of this seed and at least these trials */
    void (*report)(void *context, size_t trials_done); /* optional */
    void *report_context;
} TrialPlan;

/* What (10)-(12) precompute for a sized design; it holds for every process. */
typedef struct TrialTimer TrialTimer;

/* `nominal` must outlive it, and its graph must have an end. Free with trial_timer_free. */
TrialTimer *trial_timer_new(const NominalTiming *nominal);
void trial_timer_free(TrialTimer *timer);

/* As in the paper, a trial in which some transistor has no tubes (a Gaussian count of 0 or less) is
 * a matter of yield, and is left out. T95 is continuous in the process except where that set
 * changes. Without working trials, the statistics are NAN. */
typedef struct {
    size_t working;
    double *delays; /* of the working trials, ascending */
    size_t *trials; /* their numbers, in that order */
    double t95;     /* the shortest period that 95 % of them meet */
    double t95_low; /* its 95 % confidence interval; NAN with too few trials */
    double t95_high;
    double energy; /* (13), at the mean count */
    /* Of T95 in mu_R and sigma_R, on the same samples (section X-A). NAN unless the model is linear
     * and the counts Gaussian. The energy's slope in mu_R is NominalTiming's; in sigma_R, 0. */
    double t95_by_mean;
    double t95_by_deviation;
} DelayDistribution;

/* Fails only when interrupted. Free with delay_distribution_free after success. */
bool trial_timer_run(const TrialTimer *timer, const TrialPlan *plan, DelayDistribution *result,
                     Error *error);
void delay_distribution_free(DelayDistribution *distribution);

/* The slowest path of one trial, with its counts. Free with timing_path_free. */
TimingPath trial_critical_path(const TrialTimer *timer, const TrialPlan *plan, size_t trial);
