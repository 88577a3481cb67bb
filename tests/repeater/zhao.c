#include "repeater/zhao.h"

#include <gsl/gsl_randist.h>
#include <math.h>

#include "support/testing.h"

const WireTech *zhao_tech(int node) {
    static WireTech techs[2];
    WireTech *tech = &techs[node == 7];
    if (tech->name[0] == '\0') {
        Error error;
        const char *name =
            node == 7 ? "models/wires/itrs7-global.xml" : "models/wires/itrs14-global.xml";
        require_ok(wire_tech_read(source_path(name), tech, &error), error);
    }
    return tech;
}

RepeaterProblem zhao_problem(int node, const WireSpec *spec) {
    Wire wire;
    Error error;
    require_ok(wire_compute(zhao_tech(node), spec, &wire, &error), error);
    return repeater_problem(wire.line, zhao_tech(node)->repeater);
}

static double log_uniform(gsl_rng *random, double low, double high) {
    return exp(gsl_ran_flat(random, log(low), log(high)));
}

RepeaterProblem zhao_random_problem(gsl_rng *random) {
    int node = gsl_rng_uniform_int(random, 2) ? 14 : 7;
    WireMaterial material = (WireMaterial)gsl_rng_uniform_int(random, 3);
    WireSpec spec = wire_spec_default(zhao_tech(node), material, log_uniform(random, 2e-5, 1e-2));
    spec.width = log_uniform(random, spec.width, material == WIRE_MWCNT ? 1e-7 : 1e-6);
    spec.kinetic_scale = gsl_rng_uniform_int(random, 4) == 0 ? 15 : 1;
    spec.contact_resistance = gsl_rng_uniform_int(random, 4) == 0 ? 1e5 : 0;
    RepeaterProblem problem = zhao_problem(node, &spec);
    problem.energy_weight = (double)gsl_rng_uniform_int(random, 3) / 2;
    return problem;
}
