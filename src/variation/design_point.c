#include "variation/design_point.h"

#include <math.h>

#define MISS_UNIT 0.05

Knobs knobs_of_process(const TubeProcess *process) {
    return (Knobs){{process->idc, process->metallic, process->semiconducting_removal}};
}

TubeProcess knobs_apply(const TubeProcess *process, Knobs knobs) {
    TubeProcess result = *process;
    result.idc = knobs.at[KNOB_IDC];
    result.metallic = knobs.at[KNOB_METALLIC];
    result.semiconducting_removal = knobs.at[KNOB_REMOVAL];
    return result;
}

bool knobs_equal(Knobs a, Knobs b) {
    return a.at[KNOB_IDC] == b.at[KNOB_IDC] && a.at[KNOB_METALLIC] == b.at[KNOB_METALLIC] &&
           a.at[KNOB_REMOVAL] == b.at[KNOB_REMOVAL];
}

Knobs knobs_improvement(Knobs initial, Knobs final) {
    Knobs improvement = {{0}};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        if (initial.at[knob] > 0) {
            improvement.at[knob] = 1 - final.at[knob] / initial.at[knob];
        }
    }
    return improvement;
}

double knobs_sum(Knobs knobs) {
    return knobs.at[KNOB_IDC] + knobs.at[KNOB_METALLIC] + knobs.at[KNOB_REMOVAL];
}

Metric metric_product(Metric a, Metric b) {
    Metric product = {.value = a.value * b.value};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        product.gradient.at[knob] = a.gradient.at[knob] * b.value + a.value * b.gradient.at[knob];
    }
    return product;
}

/* From the partial derivatives in IDC and in the semiconducting share. */
static Knobs chain_to_knobs(const TubeProcess *process, double by_idc, double by_share) {
    return (Knobs){{by_idc, -by_share * (1 - process->semiconducting_removal),
                    -by_share * (1 - process->metallic)}};
}

Metric metric_region_mean(const TubeProcess *process, double region_width) {
    return (Metric){tube_moments(process, region_width).mean,
                    chain_to_knobs(process, 0, region_width / process->spacing)};
}

Metric metric_region_deviation(const TubeProcess *process, double region_width) {
    const double deviation = tube_moments(process, region_width).deviation;
    const double share = tube_semiconducting_share(process);
    const double factor = region_width / process->spacing / (2 * deviation);
    return (Metric){deviation, chain_to_knobs(process, factor * share * share,
                                              factor * (1 + 2 * share * (process->idc - 1)))};
}

Metric design_point_edp95(const DesignPoint *point) {
    return metric_product(point->energy, point->t95);
}

Metric design_point_enp(const DesignPoint *point) {
    return metric_product(point->energy, point->pnmv);
}

static double decades_over(double probability, double limit) {
    return probability == limit ? 0 : log10(probability) - log10(limit);
}

static double raw_miss(const Goals *goals, Goal goal, const DesignPoint *point) {
    switch (goal) {
    case GOAL_PENALTY:
        return (point->delay_penalty - goals->max_penalty) / MISS_UNIT;
    case GOAL_BENEFIT:
        return goals->min_edp_benefit > 0
                   ? (goals->min_edp_benefit - point->edp_benefit) / MISS_UNIT
                   : -INFINITY;
    case GOAL_PNMV:
        return decades_over(point->pnmv.value, goals->max_pnmv);
    case GOAL_ENERGY:
        return (point->energy_cost - goals->max_energy_cost) / MISS_UNIT;
    default:
        return decades_over(point->yield_loss, goals->max_yield_loss);
    }
}

double goal_miss(const Goals *goals, Goal goal, const DesignPoint *point) {
    const double miss = raw_miss(goals, goal, point);
    return isnan(miss) ? INFINITY : miss;
}

Goal goal_worst(const Goals *goals, const DesignPoint *point) {
    Goal worst = 0;
    for (Goal goal = 1; goal < GOAL_COUNT; goal++) {
        if (goal_miss(goals, goal, point) > goal_miss(goals, worst, point)) {
            worst = goal;
        }
    }
    return worst;
}

bool goals_met(const Goals *goals, const DesignPoint *point) {
    return goal_miss(goals, goal_worst(goals, point), point) <= 0;
}
