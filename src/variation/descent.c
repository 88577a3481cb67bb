#include "variation/descent.h"

#include <math.h>

/* Leaves the end within 1/64 of a step of the constraint. */
enum { BISECTIONS = 6 };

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

/* Of the goals that the descent is there to meet, the first that is missed; else GOAL_COUNT. */
static Goal first_missed(const DescentRules *rules, const DesignPoint *point) {
    for (Goal goal = GOAL_PENALTY; goal <= GOAL_PNMV; goal++) {
        if (misses(rules, goal, point)) {
            return goal;
        }
    }
    return GOAL_COUNT;
}

static bool performs(const DescentRules *rules, const DesignPoint *point) {
    return first_missed(rules, point) == GOAL_COUNT;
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

/* Moves the end of the path, which performs, towards the point before it, which does not. */
static bool bisect(const Evaluator *evaluator, const DescentRules *rules, Fidelity fidelity,
                   Descent *descent, Error *error) {
    DesignPoint *tight = vec_last(&descent->path);
    Knobs loose = tight[-1].knobs;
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
            descent->binding = performs(rules, &point) ? GOAL_YIELD : first_missed(rules, &point);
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
    *descent = (Descent){.binding = GOAL_COUNT};
    Knobs knobs = start;
    DesignPoint point;
    do {
        if (!evaluator->analyse(evaluator->context, upsizings, knobs, fidelity, &point, error)) {
            vec_free(&descent->path);
            return false;
        }
        vec_push(&descent->path, point);
        descent->binding = performs(rules, &point) ? descent->binding : first_missed(rules, &point);
        knobs = next_knobs(rules, &point);
    } while (!performs(rules, &point) && !misses(rules, GOAL_ENERGY, &point) &&
             !knobs_equal(knobs, point.knobs) && descent->path.count <= DESCENT_STEP_LIMIT);

    if (rules->bisect && descent->path.count > 1 && performs(rules, &point) &&
        !bisect(evaluator, rules, fidelity, descent, error)) {
        vec_free(&descent->path);
        return false;
    }
    descent->end = judge_end(rules, descent);
    return true;
}
