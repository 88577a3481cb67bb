/* 50,000 exact repeater designs against Zhao's particle swarm, on the paper's range of wires. */
#include <gsl/gsl_randist.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "base/memory.h"
#include "base/random.h"
#include "repeater/optimize.h"
#include "wire/wire.h"

/* The swarm's work is the same for every design, so it is timed on a part. */
enum { DESIGNS = 50000, SWARM_DESIGNS = 500 };

static double processor_seconds(void) {
    return (double)clock() / CLOCKS_PER_SEC;
}

static bool read_tech(const char *name, WireTech *tech, Error *error) {
    char *path = wire_tech_find(name, error);
    bool ok = path && wire_tech_read(path, tech, error);
    free(path);
    return ok;
}

static bool draw_problems(RepeaterProblem *problems, Error *error) {
    WireTech techs[2];
    bool ok =
        read_tech("itrs14-global", &techs[0], error) && read_tech("itrs7-global", &techs[1], error);
    gsl_rng *random = random_stream(1, "repeater bench", 0);
    for (size_t i = 0; ok && i < DESIGNS; i++) {
        const WireTech *tech = &techs[gsl_rng_uniform_int(random, 2)];
        WireMaterial material = (WireMaterial)gsl_rng_uniform_int(random, 3);
        WireSpec spec = wire_spec_default(tech, material, gsl_ran_flat(random, 1e-4, 1e-2));
        double widest = material == WIRE_MWCNT ? 40e-9 : 1e-6;
        spec.width *= pow(widest / spec.width, gsl_rng_uniform(random));
        spec.contact_resistance = gsl_ran_flat(random, 0, 1e5);
        spec.kinetic_scale = gsl_rng_uniform_int(random, 4) == 0 ? 15 : 1;
        Wire wire;
        ok = wire_compute(tech, &spec, &wire, error);
        problems[i] = repeater_problem(wire.line, tech->repeater);
        problems[i].energy_weight = (double)gsl_rng_uniform_int(random, 2);
    }
    gsl_rng_free(random);
    return ok;
}

static void race(const RepeaterProblem *problems) {
    RepeaterDesign *exact = NEW(RepeaterDesign, DESIGNS);
    double start = processor_seconds();
    for (size_t i = 0; i < DESIGNS; i++) {
        exact[i] = repeater_exact(&problems[i]);
    }
    double exact_time = processor_seconds() - start;

    double worst[2] = {0, 0};
    start = processor_seconds();
    for (size_t i = 0; i < SWARM_DESIGNS; i++) {
        RepeaterDesign design = repeater_swarm(&problems[i], i);
        worst[0] = fmax(worst[0], repeater_excess(&problems[i], design, exact[i]));
    }
    double swarm_time = (processor_seconds() - start) * DESIGNS / SWARM_DESIGNS;
    for (size_t i = 0; i < SWARM_DESIGNS; i++) {
        RepeaterDesign design = repeater_genetic(&problems[i], i);
        worst[1] = fmax(worst[1], repeater_excess(&problems[i], design, exact[i]));
    }
    printf("exact: %d designs in %.3f s of CPU\n", DESIGNS, exact_time);
    printf("pso:   %.0f s for as many, scaled from %d\n", swarm_time, SWARM_DESIGNS);
    printf("exact is %.0f times faster than pso\n", swarm_time / exact_time);
    printf("worst figure of merit above exact, of %d: pso %.2g %%, ga %.2g %%\n", SWARM_DESIGNS,
           100 * worst[0], 100 * worst[1]);
    free(exact);
}

int main(void) {
    RepeaterProblem *problems = NEW(RepeaterProblem, DESIGNS);
    Error error;
    bool ok = draw_problems(problems, &error);
    if (ok) {
        race(problems);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    free(problems);
    return ok ? EXIT_DONE : EXIT_RUN_FAILED;
}
