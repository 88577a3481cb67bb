/* What the swarm and the genetic algorithm share. Both move in (ln k, ln h) and round k; the paper
 * names neither its coordinates nor its bounds. */
#pragma once

#include <gsl/gsl_rng.h>

#include "repeater/problem.h"

enum { POPULATION_SIZE = 50, DIMENSIONS = 2 };

typedef struct {
    double position[DIMENSIONS];
    double cost;
} Candidate;

typedef struct {
    const RepeaterProblem *problem;
    double low[DIMENSIONS];
    double high[DIMENSIONS];
    Candidate best; /* of all that were judged */
} SearchSpace;

SearchSpace space_new(const RepeaterProblem *problem);

/* Moves the candidate within the bounds and sets its cost. */
void space_judge(SearchSpace *space, Candidate *candidate);
Candidate space_draw(SearchSpace *space, gsl_rng *random);
RepeaterDesign space_design(const SearchSpace *space, const Candidate *candidate);
