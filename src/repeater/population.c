#include "repeater/population.h"

#include <math.h>

SearchSpace space_new(const RepeaterProblem *problem) {
    return (SearchSpace){problem,
                         {log(problem->min_count), log(problem->min_size)},
                         {log(problem->max_count), log(problem->max_size)},
                         {.cost = INFINITY}};
}

RepeaterDesign space_design(const SearchSpace *space, const Candidate *candidate) {
    return repeater_nearest(space->problem, exp(candidate->position[0]),
                            exp(candidate->position[1]));
}

void space_judge(SearchSpace *space, Candidate *candidate) {
    for (int i = 0; i < DIMENSIONS; i++) {
        double x = candidate->position[i];
        candidate->position[i] = x < space->low[i]    ? space->low[i]
                                 : x > space->high[i] ? space->high[i]
                                                      : x;
    }
    candidate->cost = repeater_cost(space->problem, space_design(space, candidate));
    if (candidate->cost < space->best.cost) {
        space->best = *candidate;
    }
}

Candidate space_draw(SearchSpace *space, gsl_rng *random) {
    Candidate candidate;
    for (int i = 0; i < DIMENSIONS; i++) {
        candidate.position[i] =
            space->low[i] + gsl_rng_uniform(random) * (space->high[i] - space->low[i]);
    }
    space_judge(space, &candidate);
    return candidate;
}
