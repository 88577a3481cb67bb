/* The least of a convex lower bound is the true optimum if the two agree there. Where they do not,
 * in lines that ring, every design that the bound leaves in the running is scanned. */
#include <math.h>

#include "repeater/bound.h"
#include "repeater/optimize.h"
#include "repeater/search.h"

static const double ROUNDING = 1e-12;
static const double SIZE_TOLERANCE = 1e-7;
/* The valleys of (12) lie factors of two or more apart. */
static const double SCAN_STEP = 1.08;

typedef struct {
    const RepeaterProblem *problem;
    int count;
    RepeaterDesign best;
    double least;
} Scan;

static double try_size(double size, void *context) {
    Scan *scan = context;
    RepeaterDesign design = repeater_evaluate(scan->problem, scan->count, size);
    double cost = repeater_cost(scan->problem, design);
    if (cost < scan->least) {
        scan->least = cost;
        scan->best = design;
    }
    return cost;
}

static void scan_sizes(Scan *scan, Bound bound) {
    const RepeaterProblem *problem = scan->problem;
    scan->count = bound.count;
    double size = bound.size;
    double limit = fmin(scan->least, try_size(size, scan));
    do {
        size = fmax(size / SCAN_STEP, problem->min_size);
    } while (size > problem->min_size && bound_at(problem, bound.count, size) < limit);

    double before = INFINITY;
    double here = try_size(size, scan);
    for (bool more = true; more;) {
        more = size < problem->max_size &&
               (size <= bound.size || bound_at(problem, bound.count, size) < limit);
        double next = fmin(size * SCAN_STEP, problem->max_size);
        double after = try_size(next, scan);
        if (here <= before && here <= after) {
            search_size(problem, size, SCAN_STEP, SIZE_TOLERANCE, try_size, scan);
        }
        before = here;
        here = after;
        size = next;
    }
}

RepeaterDesign repeater_exact(const RepeaterProblem *problem) {
    Bound least = bound_least(problem);
    Scan scan = {problem, least.count, repeater_evaluate(problem, least.count, least.size), 0};
    scan.least = repeater_cost(problem, scan.best);
    if (scan.least <= least.cost + ROUNDING) {
        return scan.best;
    }
    scan_sizes(&scan, least);
    for (int step = -1; step <= 1; step += 2) {
        Bound bound = least;
        while (bound.count + step >= problem->min_count &&
               bound.count + step <= problem->max_count) {
            bound = bound_for_count(problem, bound.count + step, bound.size);
            if (!(bound.cost < scan.least)) {
                break;
            }
            scan_sizes(&scan, bound);
        }
    }
    return scan.best;
}

RepeaterDesign repeater_fastest(const RepeaterProblem *problem) {
    RepeaterProblem delay_only = *problem;
    delay_only.energy_weight = 0;
    delay_only.delay_weight = 1;
    return repeater_exact(&delay_only);
}
