#include "delay/driver_fit.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multimin.h>
#include <math.h>

enum { GATE_POINTS = 9, DRAIN_POINTS = 16, UNKNOWN_COUNT = 4, ITERATION_LIMIT = 2000 };

/* Voltages are shares of Vdd, and currents shares of that with gate and drain at Vdd. */
typedef struct {
    double currents[GATE_POINTS][DRAIN_POINTS];
} Samples;

static double gate_share(size_t index) {
    return 0.5 + 0.5 * (double)index / (GATE_POINTS - 1);
}

static double drain_share(size_t index) {
    return (double)(index + 1) / DRAIN_POINTS;
}

static double device_current(const DriverTable *table, Edge edge, double gate, double drain) {
    double vdd = table->vdd;
    if (edge == EDGE_RISE) {
        return driver_table_at(table, vdd * (1 - gate), vdd * (1 - drain))
            .value.of[TABLE_SUPPLY_CURRENT];
    }
    TableEntry entry = driver_table_at(table, vdd * gate, vdd * drain).value;
    return entry.of[TABLE_SUPPLY_CURRENT] - entry.of[TABLE_CURRENT];
}

static double bounded(const gsl_vector *unknowns, size_t index, double low, double high) {
    return low + (high - low) * (1 + sin(gsl_vector_get(unknowns, index))) / 2;
}

static AlphaPower device_of(const gsl_vector *unknowns) {
    return (AlphaPower){.full_current = bounded(unknowns, 0, 0.5, 1.5),
                        .threshold = bounded(unknowns, 1, 0, 0.8),
                        .alpha = bounded(unknowns, 2, 0.8, 2.5),
                        .saturation_voltage = bounded(unknowns, 3, 0.02, 1)};
}

static double misfit(const gsl_vector *unknowns, void *context) {
    const Samples *samples = context;
    AlphaPower device = device_of(unknowns);
    double sum = 0;
    for (size_t g = 0; g < GATE_POINTS; g++) {
        for (size_t d = 0; d < DRAIN_POINTS; d++) {
            double miss = alpha_power_current(&device, 1, gate_share(g), drain_share(d)) -
                          samples->currents[g][d];
            sum += miss * miss;
        }
    }
    return sum;
}

static bool minimise(Samples *samples, AlphaPower *device) {
    double start[UNKNOWN_COUNT] = {0, 0, -0.5, 0};
    double steps[UNKNOWN_COUNT] = {0.3, 0.3, 0.3, 0.3};
    gsl_vector_view start_view = gsl_vector_view_array(start, UNKNOWN_COUNT);
    gsl_vector_view step_view = gsl_vector_view_array(steps, UNKNOWN_COUNT);
    gsl_multimin_function function = {misfit, UNKNOWN_COUNT, samples};
    gsl_multimin_fminimizer *simplex =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, UNKNOWN_COUNT);
    int status = simplex ? gsl_multimin_fminimizer_set(simplex, &function, &start_view.vector,
                                                       &step_view.vector)
                         : GSL_ENOMEM;
    bool found = false;
    for (int i = 0; status == GSL_SUCCESS && !found && i < ITERATION_LIMIT; i++) {
        status = gsl_multimin_fminimizer_iterate(simplex);
        found = status == GSL_SUCCESS && gsl_multimin_fminimizer_size(simplex) < 1e-5;
    }
    if (found) {
        *device = device_of(gsl_multimin_fminimizer_x(simplex));
    }
    gsl_multimin_fminimizer_free(simplex);
    return found;
}

bool driver_fit_alpha_power(const DriverTable *table, Edge edge, AlphaPower *device, Error *error) {
    double full = device_current(table, edge, 1, 1);
    Samples samples;
    for (size_t g = 0; g < GATE_POINTS; g++) {
        for (size_t d = 0; d < DRAIN_POINTS; d++) {
            samples.currents[g][d] =
                device_current(table, edge, gate_share(g), drain_share(d)) / full;
        }
    }
    if (!(full > 0) || !minimise(&samples, device)) {
        return error_set(error, ERROR_NUMERIC, "no alpha-power law fits the driver's %s",
                         edge == EDGE_FALL ? "pull-down" : "pull-up");
    }
    device->full_current *= full;
    device->threshold *= table->vdd;
    device->saturation_voltage *= table->vdd;
    return true;
}
