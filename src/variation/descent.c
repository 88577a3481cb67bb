#include "variation/descent.h"

#include <math.h>

/* Leaves the end within 1/64 of a step of the constraint. */
enum { BISECTIONS = 6 };

static bool knobs_equal(Knobs a, Knobs b) {
    return a.at[KNOB_IDC] == b.at[KNOB_IDC] && a.at[KNOB_METALLIC] == b.at[KNOB_METALLIC] &&
           a.at[KNOB_REMOVAL] == b.at[KNOB_REMOVAL];
}

/* Steps are relative, so the gradient is taken in the logarithms of the parameters. */
Knobs descent_step(const DescentRules *rules, Knobs knobs, Metric objective) {
    Knobs gains = {{0}};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        const double gain = rules->weights.at[knob] * knobs.at[knob] * objective.gradient.at[knob];
        if (gain > 0 && isfinite(gain) && knobs.at[knob] > rules->limits.at[knob]) {
            gains.at[knob] = gain;
        }
    }
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        if (gains.at[knob] > 0) {
            const double improvement = rules->step * (gains.at[knob] / knobs_sum(gains));
            knobs.at[knob] = fmax(knobs.at[knob] * (1 - improvement), rules->limits.at[knob]);
        }
    }
    return knobs;
}

static bool misses(const DescentRules *rules, Goal goal, const DesignPoint *point) {
    return goal_miss(&rules->goals, goal, point) > 0;
}

/* The goals that better processing is there to meet. */
static bool performs(const DescentRules *rules, const DesignPoint *point) {
    return !misses(rules, GOAL_PENALTY, point) && !misses(rules, GOAL_BENEFIT, point) &&
           !misses(rules, GOAL_PNMV, point);
}

/* Energy rises as more tubes survive, which can cancel the gain in a product such as EDP95. When
 * that blocks every parameter, the step follows the quantity that the goal is on. */
static Knobs next_knobs(const DescentRules *rules, const DesignPoint *point) {
    const bool slow = misses(rules, GOAL_PENALTY, point);
    const bool timing = slow || misses(rules, GOAL_BENEFIT, point);
    const Knobs next = descent_step(rules, point->knobs,
                                    timing ? design_point_edp95(point) : design_point_enp(point));
    if (!knobs_equal(next, point->knobs) || (timing && !slow)) {
        return next;
    }
    return descent_step(rules, point->knobs, timing ? point->t95 : point->pnmv);
}

/* Moves `tight`, which performs, towards `loose`, which does not. */
static bool bisect(const Evaluator *evaluator, const DescentRules *rules, Fidelity fidelity,
                   Knobs loose, DesignPoint *tight, Error *error) {
    const bool keep_yield = !misses(rules, GOAL_YIELD, tight);
    for (int i = 0; i < BISECTIONS; i++) {
        Knobs middle;
        for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
            middle.at[knob] = (loose.at[knob] + tight->knobs.at[knob]) / 2;
        }
        DesignPoint point;
        if (!evaluator->analyse(evaluator->context, tight->upsizings, middle, fidelity, &point,
                                error)) {
            return false;
        }
        if (performs(rules, &point) && !(keep_yield && misses(rules, GOAL_YIELD, &point))) {
            *tight = point;
        } else {
            loose = middle;
        }
    }
    return true;
}

static DescentEnd judge_end(const DescentRules *rules, const Descent *descent) {
    const DesignPoint *last = vec_last(&descent->path);
    if (misses(rules, GOAL_ENERGY, last)) {
        return DESCENT_OUT_OF_ENERGY;
    }
    if (!performs(rules, last)) {
        return descent->path.count > DESCENT_STEP_LIMIT ? DESCENT_OUT_OF_STEPS : DESCENT_AT_LIMITS;
    }
    return misses(rules, GOAL_YIELD, last) ? DESCENT_SHORT_OF_YIELD : DESCENT_ACCEPTED;
}

bool descent_run(const Evaluator *evaluator, const DescentRules *rules, size_t upsizings,
                 Knobs start, Fidelity fidelity, Descent *descent, Error *error) {
    *descent = (Descent){0};
    Knobs knobs = start;
    DesignPoint point;
    do {
        if (!evaluator->analyse(evaluator->context, upsizings, knobs, fidelity, &point, error)) {
            vec_free(&descent->path);
            return false;
        }
        vec_push(&descent->path, point);
        knobs = next_knobs(rules, &point);
    } while (!performs(rules, &point) && !misses(rules, GOAL_ENERGY, &point) &&
             !knobs_equal(knobs, point.knobs) && descent->path.count <= DESCENT_STEP_LIMIT);

    DesignPoint *last = vec_last(&descent->path);
    if (rules->bisect && descent->path.count > 1 && performs(rules, last) &&
        !bisect(evaluator, rules, fidelity, last[-1].knobs, last, error)) {
        vec_free(&descent->path);
        return false;
    }
    descent->end = judge_end(rules, descent);
    return true;
}
