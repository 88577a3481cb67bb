#include "delay/transient.h"

#include "base/interrupt.h"
#include "delay/port_solve.h"

/* A probe has arrived within this share of Vdd of its final voltage, well past a slew's end. */
#define ARRIVAL_BAND 0.05
#define SETTLED_BAND 0.002
#define STEP_SAFETY 0.8
#define STEP_GROWTH_LIMIT 4.0
#define STEP_SHRINK_LIMIT 0.1

enum { CORNER_LIMIT = 3 * TRANSIENT_PORT_LIMIT, STEPS_BETWEEN_INTERRUPT_CHECKS = 64 };

Stimulus stimulus_ramp(double vdd, double ramp, Edge edge) {
    return (Stimulus){
        .start = edge == EDGE_FALL ? 0 : vdd, .end = edge == EDGE_FALL ? vdd : 0, .ramp = ramp};
}

static double stimulus_at(const Stimulus *input, double time) {
    if (input->response) {
        return input->start + response_at(input->response, input->channel, time);
    }
    return time >= input->ramp ? input->end
                               : input->start + (input->end - input->start) * time / input->ramp;
}

/* A voltage whose smoothness limits the step. */
typedef struct {
    double value;
    double slope;
} Watched;

typedef struct {
    Watched voltage;
    Watched input;
    double final_voltage; /* as a change from rest */
    double final_leakage;
    bool ends_low;
    double charge;
    double crowbar;
} PortHistory;

typedef struct {
    const Transient *transient;
    const LinearLoad *load;
    double time;
    double corners[CORNER_LIMIT]; /* where a current's slope jumps, so that a step should end */
    size_t corner_count;
    double input_end;
    Port ports[TRANSIENT_PORT_LIMIT];
    PortHistory history[TRANSIENT_PORT_LIMIT];
    Complex currents[TRANSIENT_PORT_LIMIT];
    Watched *probes;
    Complex *probe_voltages;
    bool *arrived;
    size_t arrived_count;
} Solver;

static double crowbar_current(const PortHistory *history, const DriverState *state) {
    return history->ends_low ? state->supply_current : state->supply_current - state->current;
}

static void add_corners(Solver *solver, const Stimulus *input) {
    if (input->response) {
        solver->input_end = fmax(solver->input_end, input->response->arrival);
        return;
    }
    solver->input_end = fmax(solver->input_end, input->ramp);
    solver->corners[solver->corner_count++] = input->ramp;
    const Driver *driver = solver->transient->driver;
    if (driver->kind == DRIVER_ALPHA_POWER) {
        double share = driver->device[EDGE_FALL].threshold / driver->vdd;
        solver->corners[solver->corner_count++] = share * input->ramp;
        solver->corners[solver->corner_count++] = (1 - share) * input->ramp;
    }
}

static void start_port(Solver *solver, size_t index) {
    const Driver *driver = solver->transient->driver;
    const Stimulus *input = &solver->transient->inputs[index];
    bool starts_high = input->start < driver->vdd / 2;
    bool ends_low = input->end > driver->vdd / 2;
    double rest = driver_rest_voltage(driver, starts_high ? EDGE_FALL : EDGE_RISE);
    double final = driver_rest_voltage(driver, ends_low ? EDGE_RISE : EDGE_FALL);
    solver->ports[index] =
        (Port){.rest = rest, .stored_charge = driver_state(driver, input->start, rest).charge};
    PortHistory *history = &solver->history[index];
    *history = (PortHistory){
        .input.value = input->start, .final_voltage = final - rest, .ends_low = ends_low};
    DriverState settled = driver_state(driver, input->end, final);
    history->final_leakage = crowbar_current(history, &settled);
    add_corners(solver, input);
}

/* The step to take next: up to a corner, and without leaving a sliver before it. */
static double fit_step(const Solver *solver, double wanted) {
    double room = INFINITY;
    for (size_t i = 0; i < solver->corner_count; i++) {
        double distance = solver->corners[i] - solver->time;
        if (distance > 1e-9 * solver->corners[i] && distance < room) {
            room = distance;
        }
    }
    return 1.1 * wanted >= room ? room : 2 * wanted > room ? room / 2 : wanted;
}

/* The jump in slope from the last step to this one, times the step: of third order in it. */
static double watched_error(const Watched *watched, double early, double end, double step) {
    Parabola change = radau_parabola(early - watched->value, end - watched->value);
    return fabs(change.linear - step * watched->slope);
}

static void watched_advance(Watched *watched, double early, double end, double step) {
    Parabola change = radau_parabola(early - watched->value, end - watched->value);
    *watched = (Watched){end, parabola_end_slope(change) / step};
}

static double larger(double a, double b) {
    return a > b ? a : b;
}

/* Returns the step's error in volts, which is not finite when the drivers found no solution. */
static double try_step(Solver *solver, double step) {
    const Transient *transient = solver->transient;
    const LinearLoad *load = solver->load;
    const double offsets[2] = {RADAU_EARLY * step, step};
    for (size_t p = 0; p < load->port_count; p++) {
        const Watched *voltage = &solver->history[p].voltage;
        for (size_t i = 0; i < 2; i++) {
            solver->ports[p].input[i] =
                stimulus_at(&transient->inputs[p], solver->time + offsets[i]);
            solver->ports[p].voltage[i] = voltage->value + voltage->slope * offsets[i];
        }
    }
    Thevenin thevenin;
    load->look_in(load->model, step, &thevenin);
    if (!ports_solve(transient->driver, &thevenin, step, transient->tolerance, solver->ports,
                     load->port_count, solver->currents)) {
        return INFINITY;
    }
    double error = load->respond(load->model, solver->currents, solver->probe_voltages);
    for (size_t p = 0; p < load->port_count; p++) {
        const Port *port = &solver->ports[p];
        const PortHistory *history = &solver->history[p];
        error = larger(error,
                       watched_error(&history->voltage, port->voltage[0], port->voltage[1], step));
        if (transient->inputs[p].response) {
            error =
                larger(error, watched_error(&history->input, port->input[0], port->input[1], step));
        }
    }
    for (size_t i = 0; i < load->probe_count; i++) {
        Complex voltage = solver->probe_voltages[i];
        error = larger(error, watched_error(&solver->probes[i], radau_early(voltage),
                                            radau_end(voltage), step));
    }
    return error;
}

static void advance_port(Solver *solver, size_t index, double step, double *early, double *end) {
    Port *port = &solver->ports[index];
    PortHistory *history = &solver->history[index];
    watched_advance(&history->voltage, port->voltage[0], port->voltage[1], step);
    watched_advance(&history->input, port->input[0], port->input[1], step);
    port->stored_charge = port->state[1].charge;

    Complex integrator = complex_inverse(radau_frequency(step));
    Complex crowbar = radau_pack(crowbar_current(history, &port->state[0]),
                                 crowbar_current(history, &port->state[1]));
    const Complex channels[PORT_CHANNEL_COUNT] = {
        [PORT_VOLTAGE] = radau_pack(port->voltage[0], port->voltage[1]),
        [PORT_CHARGE] = history->charge + integrator * solver->currents[index],
        [PORT_CROWBAR] = history->crowbar + integrator * (crowbar - history->final_leakage),
    };
    history->charge = radau_end(channels[PORT_CHARGE]);
    history->crowbar = radau_end(channels[PORT_CROWBAR]);
    for (PortChannel channel = 0; channel < PORT_CHANNEL_COUNT; channel++) {
        early[port_channel(index, channel)] = radau_early(channels[channel]);
        end[port_channel(index, channel)] = radau_end(channels[channel]);
    }
}

static double probe_final_voltage(const Solver *solver, size_t probe) {
    size_t ports = solver->load->port_count;
    return solver->history[ports > 1 ? probe % ports : 0].final_voltage;
}

static void accept_step(Solver *solver, double step, Response *response) {
    const LinearLoad *load = solver->load;
    load->advance(load->model);
    response_add_row(response, solver->time + RADAU_EARLY * step);
    solver->time += step;
    double *end = response_add_row(response, solver->time);
    double *early = end - (response->channel_count + 1);
    for (size_t p = 0; p < load->port_count; p++) {
        advance_port(solver, p, step, early, end);
    }
    double band = ARRIVAL_BAND * solver->transient->driver->vdd;
    for (size_t i = 0; i < load->probe_count; i++) {
        size_t channel = probe_channel(load->port_count, i);
        early[channel] = radau_early(solver->probe_voltages[i]);
        end[channel] = radau_end(solver->probe_voltages[i]);
        watched_advance(&solver->probes[i], early[channel], end[channel], step);
        double final = probe_final_voltage(solver, i);
        if (!solver->arrived[i] &&
            (final < 0 ? -end[channel] : end[channel]) > fabs(final) - band) {
            solver->arrived[i] = true;
            solver->arrived_count++;
        }
    }
}

static bool has_arrived(const Solver *solver) {
    if (solver->arrived_count < solver->load->probe_count ||
        solver->time < (1 - 1e-9) * solver->input_end) {
        return false;
    }
    for (size_t p = 0; p < solver->load->port_count; p++) {
        const PortHistory *history = &solver->history[p];
        bool moves = history->final_voltage != 0;
        if (moves && history->voltage.value / history->final_voltage < 0.6) {
            return false;
        }
    }
    return true;
}

static bool has_settled(const Solver *solver, const Response *response) {
    /* A waveform that only rings may never pass the test below. */
    enum { LONGEST_IN_ARRIVALS = 8 };
    double band = SETTLED_BAND * solver->transient->driver->vdd;
    for (size_t i = 0; i < solver->load->probe_count; i++) {
        const Watched *probe = &solver->probes[i];
        if (fabs(probe->value - probe_final_voltage(solver, i)) > band ||
            fabs(probe->slope) * response->arrival > 4 * band) {
            return solver->time > LONGEST_IN_ARRIVALS * response->arrival;
        }
    }
    return true;
}

static double step_factor(double error_ratio) {
    double factor = STEP_SAFETY / cbrt(error_ratio);
    return factor > STEP_GROWTH_LIMIT   ? STEP_GROWTH_LIMIT
           : factor > STEP_SHRINK_LIMIT ? factor
                                        : STEP_SHRINK_LIMIT;
}

static bool run(Solver *solver, Response *response, Error *error) {
    const Transient *transient = solver->transient;
    double allowed = transient->tolerance * transient->driver->vdd;
    double wanted = solver->input_end / 4;
    for (size_t tries = 1; tries <= TRANSIENT_STEP_LIMIT; tries++) {
        if (tries % STEPS_BETWEEN_INTERRUPT_CHECKS == 0 && !interrupt_check(error)) {
            return false;
        }
        double step = fit_step(solver, wanted);
        if (!(step > 1e-13 * solver->time)) {
            return error_set(error, ERROR_NUMERIC, "the predicted transient stalls at %g s",
                             solver->time);
        }
        double ratio = try_step(solver, step) / allowed;
        wanted = step * step_factor(ratio);
        if (!(ratio <= 1)) {
            continue;
        }
        accept_step(solver, step, response);
        if (isnan(response->arrival) && has_arrived(solver)) {
            response->arrival = solver->time;
        }
        if (!isnan(response->arrival) && solver->time >= (1 - 1e-9) * transient->until &&
            (!transient->settle || has_settled(solver, response))) {
            return true;
        }
    }
    return error_set(error, ERROR_NUMERIC,
                     "the predicted transient has not settled within the limit of %d time steps",
                     TRANSIENT_STEP_LIMIT);
}

bool transient_solve(const Transient *transient, const LinearLoad *load, Response *response,
                     Error *error) {
    Solver solver = {.transient = transient,
                     .load = load,
                     .probes = NEW(Watched, load->probe_count),
                     .probe_voltages = NEW(Complex, load->probe_count),
                     .arrived = NEW(bool, load->probe_count)};
    for (size_t p = 0; p < load->port_count; p++) {
        start_port(&solver, p);
    }
    response_start(response, probe_channel(load->port_count, load->probe_count), 0);
    bool ok = run(&solver, response, error);
    free(solver.probes);
    free(solver.probe_voltages);
    free(solver.arrived);
    return ok;
}
