/* A lower bound on the cost that is convex in (ln k, ln h) and nearly always equals it.
 *
 * (12) is flight * g(elmore / (2 flight)), where the Elmore delay and the squared time of flight
 * are posynomials in k and h. Beyond the dip of g, ln g rises with ln(damping), is convex, and has
 * a slope below 1. Holding g at its dip for less damping therefore makes the cost convex. */
#pragma once

#include "repeater/problem.h"

typedef struct {
    int count;
    double size;
    double cost; /* as repeater_cost */
} Bound;

/* The bound at one design; at the best size for a count, sought from `size`; and at its least. */
double bound_at(const RepeaterProblem *problem, int count, double size);
Bound bound_for_count(const RepeaterProblem *problem, int count, double size);
Bound bound_least(const RepeaterProblem *problem);
