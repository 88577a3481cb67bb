#include <math.h>

#include "base/interrupt.h"
#include "repeater/chain.h"
#include "repeater/search.h"

/* The optimum is flat: this much in h is a hundred-thousandth in delay. */
static const double SIZE_TOLERANCE = 0.01;
static const double BUDGET_TOLERANCE = 1e-4;
static const double FIRST_STEP = 1.1;
/* Ranks every design that misses the budget, by its delay, behind all that meet it. */
static const double LATE_PENALTY = 1000;

typedef struct {
    const Chain *chain;
    double budget;
    int count;
    ChainResult best;
    double least;
    double least_of_count;
    bool failed;
    Error *error;
} Refinement;

static double rank(const Refinement *refinement, RepeaterDesign design) {
    if (isnan(refinement->budget)) {
        return repeater_cost(&refinement->chain->problem, design);
    }
    return design.delay > refinement->budget ? LATE_PENALTY + log(design.delay)
                                             : log(design.energy);
}

/* After a failure every design costs infinitely much, which ends the searches. */
static double try_size(double size, void *context) {
    Refinement *refinement = context;
    ChainResult result;
    refinement->failed =
        refinement->failed || !interrupt_check(refinement->error) ||
        !chain_solve(refinement->chain, refinement->count, size, &result, refinement->error);
    if (refinement->failed) {
        return INFINITY;
    }
    double cost = rank(refinement, result.design);
    refinement->least_of_count = fmin(refinement->least_of_count, cost);
    if (cost < refinement->least) {
        refinement->least = cost;
        refinement->best = result;
    }
    return cost;
}

static double try_count(int count, void *context) {
    Refinement *refinement = context;
    refinement->count = count;
    refinement->least_of_count = INFINITY;
    search_size(&refinement->chain->problem, refinement->best.design.size, FIRST_STEP,
                isnan(refinement->budget) ? SIZE_TOLERANCE : BUDGET_TOLERANCE, try_size,
                refinement);
    return refinement->least_of_count;
}

bool chain_refine(const Chain *chain, RepeaterDesign start, double budget, ChainResult *result,
                  Error *error) {
    Refinement refinement = {
        .chain = chain, .budget = budget, .best = {start}, .least = INFINITY, .error = error};
    search_count(&chain->problem, start.count, try_count, &refinement);
    *result = refinement.best;
    return !refinement.failed;
}
