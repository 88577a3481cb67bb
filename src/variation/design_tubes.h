/* What a sized design asks of its tubes: where its transistors lie, and its noise constraints. */
#pragma once

#include "circuit/sizing.h"
#include "variation/constraints.h"
#include "variation/yield.h"

size_t design_region_count(const Design *design);

/* Free with active_map_free. */
ActiveMap design_active_map(const SizedDesign *sized);

/* Adds (15)-(25) of Hills et al. for every gate pair and every sensitised case of its load. A stage
 * input fed by a port, a macro or a constant is in no pair. Fails on a T matrix whose thresholds do
 * not rise with nP / nN; the caller frees the set either way. */
bool design_add_constraints(const SizedDesign *sized, double required_margin, ConstraintSet *set,
                            Error *error);

/* The least noise margin of any gate pair at nominal counts; NAN without pairs. */
double design_nominal_margin(const SizedDesign *sized);

/* The largest fit error among the T matrices of its stages. */
double design_noise_fit_error(const SizedDesign *sized);
