/* The paper sweeps a grid in SPICE. Here the contact takes what the gate pitch leaves, the
 * flat-band voltage is the lowest that leakage allows plus a margin, and a simplex moves the rest.
 */
#include "cell/fo4.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multimin.h>
#include <math.h>

#include "base/interrupt.h"

enum { GATE, EXTENSION, MARGIN, VARIABLE_COUNT, ITERATION_LIMIT = 300 };
#define INFEASIBLE 1e3
#define MARGIN_VOLTS 0.1

static bool leaks_too_much(const CnfetTech *tech) {
    Cnfet device;
    Error ignored;
    return !cnfet_from_design(&tech->device, &device, &ignored) ||
           cnfet_current(&device, 0, 0, tech->vdd) / device.tube_pitch > tech->leakage_limit;
}

static CnfetTech tech_at(CnfetTech tech, const gsl_vector *at) {
    CnfetDesign *design = &tech.device;
    design->gate_length *= exp(gsl_vector_get(at, GATE));
    design->extension_length *= exp(gsl_vector_get(at, EXTENSION));
    design->contact_length = tech.gate_pitch - design->gate_length - 2 * design->extension_length;
    double leaky = -1;
    double tight = 1;
    while (tight - leaky > 1e-9) {
        design->flat_band_voltage = (leaky + tight) / 2;
        *(leaks_too_much(&tech) ? &leaky : &tight) = design->flat_band_voltage;
    }
    design->flat_band_voltage = tight + MARGIN_VOLTS * pow(gsl_vector_get(at, MARGIN), 2);
    return tech;
}

static double log_product(const gsl_vector *at, void *start) {
    CellSet set = {.tech = tech_at(*(const CnfetTech *)start, at)};
    Fo4 fo4;
    Error ignored;
    return set.tech.device.contact_length > 0 &&
                   cnfet_from_design(&set.tech.device, &set.device, &ignored) &&
                   fo4_predict(&set, &fo4, &ignored)
               ? log(fo4.delay * fo4.energy)
               : INFEASIBLE;
}

bool fo4_optimize(CnfetTech *tech, Error *error) {
    double origin[VARIABLE_COUNT] = {0};
    double steps[VARIABLE_COUNT] = {-0.15, 0.15, 0.2};
    const gsl_vector_view start = gsl_vector_view_array(origin, VARIABLE_COUNT);
    const gsl_vector_view reach = gsl_vector_view_array(steps, VARIABLE_COUNT);
    gsl_multimin_function function = {log_product, VARIABLE_COUNT, tech};
    gsl_multimin_fminimizer *search =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, VARIABLE_COUNT);
    int status = gsl_multimin_fminimizer_set(search, &function, &start.vector, &reach.vector);
    bool converged = false;
    for (int i = 0; i < ITERATION_LIMIT && status == GSL_SUCCESS && !converged; i++) {
        status = interrupt_requested() ? GSL_FAILURE : gsl_multimin_fminimizer_iterate(search);
        converged = status == GSL_SUCCESS && gsl_multimin_fminimizer_size(search) < 0.005;
    }
    converged = converged && gsl_multimin_fminimizer_minimum(search) < INFEASIBLE;
    if (converged) {
        *tech = tech_at(*tech, gsl_multimin_fminimizer_x(search));
    }
    gsl_multimin_fminimizer_free(search);
    return interrupt_check(error) &&
           (converged || error_set(error, ERROR_NUMERIC, "the device search did not converge"));
}
