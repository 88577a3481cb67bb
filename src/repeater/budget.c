/* Energy grows with k * h alone, so each count is best at the least size that meets the budget. */
#include <math.h>

#include "repeater/optimize.h"
#include "repeater/search.h"

static const double SCAN_STEP = 1.05;
static const double SIZE_TOLERANCE = 1e-10;
static const double FRONT_REACH = 3;

typedef struct {
    const RepeaterProblem *problem;
    int count;
    double budget;
} Trial;

static double lateness(double size, void *context) {
    const Trial *trial = context;
    return repeater_evaluate(trial->problem, trial->count, size).delay - trial->budget;
}

/* No smaller size meets the budget even without inductance; infinite if none does. */
static double size_floor(const Trial *trial) {
    ElmoreTerms terms = repeater_elmore_terms(trial->problem, trial->count);
    double spare = trial->budget / (ELMORE_SHARE * trial->count) - terms.constant;
    double discriminant = spare * spare - 4 * terms.inverse * terms.linear;
    if (spare <= 0 || discriminant < 0) {
        return INFINITY;
    }
    return fmax(2 * terms.inverse / (spare + sqrt(discriminant)), trial->problem->min_size);
}

/* NAN when no size from `size` on meets the budget. */
static double least_size(Trial *trial, double size) {
    RepeaterProblem one_count = *trial->problem;
    one_count.min_count = one_count.max_count = trial->count;
    RepeaterDesign fastest = repeater_fastest(&one_count);
    if (fastest.delay > trial->budget) {
        return NAN;
    }
    double late = size = fmin(size, fastest.size);
    while (lateness(size, trial) > 0) {
        late = size;
        size = fmin(size * SCAN_STEP, fastest.size);
    }
    return search_boundary(late, size, SIZE_TOLERANCE, lateness, trial);
}

RepeaterDesign repeater_within_budget(const RepeaterProblem *problem, double budget) {
    RepeaterDesign best = repeater_fastest(problem);
    if (best.delay >= budget) {
        return best;
    }
    Trial trial = {problem, problem->min_count, budget};
    for (; trial.count <= problem->max_count; trial.count++) {
        double to_beat = best.count * best.size / trial.count;
        if (to_beat < problem->min_size) {
            break;
        }
        double size = size_floor(&trial);
        size = size < to_beat ? least_size(&trial, size) : NAN;
        if (size < to_beat) {
            best = repeater_evaluate(problem, trial.count, size);
        }
    }
    return best;
}

size_t repeater_front(const RepeaterProblem *problem, size_t count, RepeaterDesign *designs) {
    designs[0] = repeater_fastest(problem);
    double smallest = repeater_evaluate(problem, problem->min_count, problem->min_size).delay;
    double reach = fmin(FRONT_REACH, smallest / designs[0].delay);
    size_t found = 1;
    for (size_t i = 1; i < count; i++) {
        /* Energy falls as the root of the delay given up, so these are about evenly spaced. */
        double progress = (double)i / (double)(count - 1);
        double budget = designs[0].delay * pow(reach, progress * progress);
        RepeaterDesign design = repeater_within_budget(problem, budget);
        if (design.energy < designs[found - 1].energy) {
            designs[found++] = design;
        }
    }
    return found;
}
