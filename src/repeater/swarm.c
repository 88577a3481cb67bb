/* Zhao's particle swarm, (16)-(21), with the paper's settings. The speed limit, and the rebound
 * from a bound, are ours. */
#include <math.h>

#include "base/random.h"
#include "repeater/optimize.h"
#include "repeater/population.h"

enum { ITERATIONS = 1000 };
static const double LEARNING_FACTOR = 2; /* c1 and c2 */
static const double FIRST_INERTIA = 0.9;
static const double LAST_INERTIA = 0.4;
static const double SPEED_LIMIT = 0.2; /* of the range, in one iteration */

typedef struct {
    Candidate now;
    Candidate best;
    double velocity[DIMENSIONS];
} Particle;

static void fly(Particle *particle, SearchSpace *space, double inertia, gsl_rng *random) {
    for (int i = 0; i < DIMENSIONS; i++) {
        double x = particle->now.position[i];
        double own = gsl_rng_uniform(random) * (particle->best.position[i] - x);
        double social = gsl_rng_uniform(random) * (space->best.position[i] - x);
        double velocity = inertia * particle->velocity[i] + LEARNING_FACTOR * (own + social);
        double limit = SPEED_LIMIT * (space->high[i] - space->low[i]);
        velocity = fabs(velocity) > limit ? copysign(limit, velocity) : velocity;
        x += velocity;
        particle->now.position[i] = x;
        particle->velocity[i] = x < space->low[i] || x > space->high[i] ? -velocity : velocity;
    }
    space_judge(space, &particle->now);
    if (particle->now.cost < particle->best.cost) {
        particle->best = particle->now;
    }
}

RepeaterDesign repeater_swarm(const RepeaterProblem *problem, uint64_t seed) {
    gsl_rng *random = random_stream(seed, "repeater swarm", 0);
    SearchSpace space = space_new(problem);
    Particle swarm[POPULATION_SIZE] = {0};
    for (int i = 0; i < POPULATION_SIZE; i++) {
        swarm[i].now = swarm[i].best = space_draw(&space, random);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        double inertia = FIRST_INERTIA - (FIRST_INERTIA - LAST_INERTIA) * iteration / ITERATIONS;
        for (int i = 0; i < POPULATION_SIZE; i++) {
            fly(&swarm[i], &space, inertia, random);
        }
    }
    gsl_rng_free(random);
    return space_design(&space, &space.best);
}
