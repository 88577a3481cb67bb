/* A design point of Hills et al.: processing parameters and a sizing, with what they achieve, and
 * the goals that it is judged by. */
#pragma once

#include "cnfet/tube_count.h"

/* The processing parameters that the search moves. The ideal value of each is zero. */
typedef enum { KNOB_IDC, KNOB_METALLIC, KNOB_REMOVAL, KNOB_COUNT } Knob;

typedef struct {
    double at[KNOB_COUNT];
} Knobs;

Knobs knobs_of_process(const TubeProcess *process);
TubeProcess knobs_apply(const TubeProcess *process, Knobs knobs);
bool knobs_equal(Knobs a, Knobs b);

/* (38): how far each parameter has come from its initial value; and their sum (39). */
Knobs knobs_improvement(Knobs initial, Knobs final);
double knobs_sum(Knobs knobs);

typedef struct {
    double value;
    Knobs gradient;
} Metric;

Metric metric_product(Metric a, Metric b);

/* mu_R and sigma_R as functions of the processing parameters. Without variation the deviation has
 * no finite gradient. */
Metric metric_region_mean(const TubeProcess *process, double region_width);
Metric metric_region_deviation(const TubeProcess *process, double region_width);

typedef struct {
    size_t upsizings; /* k_SelUpsize */
    Knobs knobs;
    Metric energy;
    Metric t95;
    Metric pnmv;
    double yield_loss; /* one minus the count-limited yield */
    /* These three refer to the EDP-optimal nominal point. */
    double delay_penalty;
    double energy_cost;
    double edp_benefit; /* its EDP over EDP95 */
} DesignPoint;

Metric design_point_edp95(const DesignPoint *point); /* (32), (35) */
Metric design_point_enp(const DesignPoint *point);   /* (33), (36) */

typedef enum { GOAL_PENALTY, GOAL_BENEFIT, GOAL_PNMV, GOAL_ENERGY, GOAL_YIELD, GOAL_COUNT } Goal;

typedef struct {
    double max_penalty;
    double min_edp_benefit; /* 0 for none */
    double max_pnmv;
    double max_energy_cost;
    double max_yield_loss;
} Goals;

/* Positive when the goal is missed. One unit is five points of penalty, benefit or energy, or a
 * factor of ten in a probability. */
double goal_miss(const Goals *goals, Goal goal, const DesignPoint *point);
Goal goal_worst(const Goals *goals, const DesignPoint *point);
bool goals_met(const Goals *goals, const DesignPoint *point);
