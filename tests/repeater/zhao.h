/* The problems of Zhao et al., for tests. */
#pragma once

#include <gsl/gsl_rng.h>

#include "repeater/problem.h"
#include "wire/wire.h"

/* `node` is 14 or 7. */
const WireTech *zhao_tech(int node);
RepeaterProblem zhao_problem(int node, const WireSpec *spec);

/* Any node, material, width, length and weights of the paper; a quarter have 15 times the kinetic
 * inductance, and a quarter 100 kOhm contacts. */
RepeaterProblem zhao_random_problem(gsl_rng *random);
