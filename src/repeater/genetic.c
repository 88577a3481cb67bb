/* A real-coded genetic algorithm: tournaments of two, blend crossover, Gaussian mutation and one
 * elite. Zhao compares with a genetic algorithm but gives none of its settings. */
#include <gsl/gsl_randist.h>
#include <string.h>

#include "base/random.h"
#include "repeater/optimize.h"
#include "repeater/population.h"

enum { GENERATIONS = 400 };
static const double BLEND_REACH = 0.5; /* beyond either parent, as a share of their distance */
static const double MUTATION_RATE = 0.3;
static const double MUTATION_SPREAD = 0.5; /* in ln k and ln h */

static const Candidate *tournament(const Candidate *population, gsl_rng *random) {
    const Candidate *a = &population[gsl_rng_uniform_int(random, POPULATION_SIZE)];
    const Candidate *b = &population[gsl_rng_uniform_int(random, POPULATION_SIZE)];
    return a->cost < b->cost ? a : b;
}

static Candidate breed(const Candidate *population, SearchSpace *space, gsl_rng *random) {
    const Candidate *mother = tournament(population, random);
    const Candidate *father = tournament(population, random);
    bool mutates = gsl_rng_uniform(random) < MUTATION_RATE;
    Candidate child;
    for (int i = 0; i < DIMENSIONS; i++) {
        double blend = gsl_ran_flat(random, -BLEND_REACH, 1 + BLEND_REACH);
        child.position[i] = mother->position[i] +
                            blend * (father->position[i] - mother->position[i]) +
                            (mutates ? gsl_ran_gaussian_ziggurat(random, MUTATION_SPREAD) : 0);
    }
    space_judge(space, &child);
    return child;
}

RepeaterDesign repeater_genetic(const RepeaterProblem *problem, uint64_t seed) {
    gsl_rng *random = random_stream(seed, "repeater genetic", 0);
    SearchSpace space = space_new(problem);
    Candidate population[POPULATION_SIZE];
    for (int i = 0; i < POPULATION_SIZE; i++) {
        population[i] = space_draw(&space, random);
    }
    for (int generation = 0; generation < GENERATIONS; generation++) {
        Candidate children[POPULATION_SIZE] = {space.best};
        for (int i = 1; i < POPULATION_SIZE; i++) {
            children[i] = breed(population, &space, random);
        }
        memcpy(population, children, sizeof population);
    }
    gsl_rng_free(random);
    return space_design(&space, &space.best);
}
