/* Repeater insertion after Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and
 * Carbon Nanotube-Based Nanointerconnects" (2019), (12)-(15).
 *
 * A wire is cut into k equal segments, each with contacts of its own. Each is driven by a repeater
 * of h unit gates and ends at the input of another. The paper has no further load at the far end.
 */
#pragma once

#include "tech/wire_tech.h"
#include "wire/line.h"

enum { REPEATER_COUNT_LIMIT = 10000, REPEATER_SIZE_LIMIT = 100000 };

typedef struct {
    Line line; /* of the whole length; has resistance and capacitance */
    RepeaterTech gate;
    double load; /* at the far end, beside the receiving repeater */
    double vdd;
    double energy_weight; /* p */
    double delay_weight;  /* q */
    int min_count;        /* equal bounds fix k or h */
    int max_count;
    double min_size;
    double max_size;
} RepeaterProblem;

typedef struct {
    int count;   /* k */
    double size; /* h */
    double delay;
    double energy; /* from the supply, for one rising and one falling edge */
} RepeaterDesign;

/* Energy times delay at 1 V, without a load, for any k and h from 1 to their limits. */
RepeaterProblem repeater_problem(Line line, RepeaterTech gate);

/* Delay by (12) and energy by (14). */
RepeaterDesign repeater_evaluate(const RepeaterProblem *problem, int count, double size);

/* The logarithm of the figure of merit (15). Less is better. */
double repeater_cost(const RepeaterProblem *problem, RepeaterDesign design);
/* How far one figure of merit lies above another, as a fraction of that. */
double repeater_excess(const RepeaterProblem *problem, RepeaterDesign design, RepeaterDesign best);

/* The nearest design within the bounds. */
RepeaterDesign repeater_nearest(const RepeaterProblem *problem, double count, double size);

/* The Elmore delay of the mean segment is constant + inverse/h + linear*h. */
typedef struct {
    double constant;
    double inverse;
    double linear;
} ElmoreTerms;

ElmoreTerms repeater_elmore_terms(const RepeaterProblem *problem, int count);

static inline double elmore_at(ElmoreTerms terms, double size) {
    return terms.constant + terms.inverse / size + terms.linear * size;
}

/* (12) is never less than this share of the Elmore delay, which is its limit without inductance. */
#define ELMORE_SHARE 0.74
