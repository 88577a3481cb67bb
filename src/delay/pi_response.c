/* Section 4.2.1 of A. Gupta's thesis on the delay of SWCNT bundle interconnects (2016).
 *
 * Its printed solutions are corrupt, so each region is solved afresh. In all of them the driver
 * sinks J(t) + G v from the near end: J alone in saturation, G alone in the linear region, and both
 * for a resistor. As in the thesis, the transistor that turns off is neglected. The slow ramp's
 * third region takes k_l from (4.13); the k_l printed beside (4.18) would cancel the gate drive. */
#include "delay/pi_response.h"

#include <math.h>

/* Nearer to the threshold than this drive, the series (4.7) is over 20 % off at full drive. */
static const double LEAST_EXPANSION_DRIVE = 1.0 / 6;

/* Voltages and currents are divided by Vdd throughout. */
typedef struct {
    double conductance;
    double current[3]; /* a polynomial in the time since the region began */
} Region;

typedef struct {
    PiModel load;
    PiResponse *response;
    ClosedForm branch; /* the current from the far capacitor to the near one */
} Solver;

/* Solves (4.5), (4.6), (4.9), (4.12) or (4.16) by Cramer's rule, from the state reached. */
static void begin_region(Solver *solver, double start, Region region) {
    const PiModel *pi = &solver->load;
    PiResponse *response = solver->response;
    const double g = region.conductance;
    const double near_charge = pi->near * transition_at(&response->near, start);
    const double far_charge = pi->far * transition_at(&response->far, start);
    const double flux = pi->inductance * closed_form_at(&solver->branch, start);

    const Poles poles = poles_of((const double[]){
        g,
        pi->near + pi->far * (1 + pi->resistance * g),
        pi->far * (pi->resistance * pi->near + pi->inductance * g),
        pi->far * pi->inductance * pi->near,
    });
    ClosedForm near = {.start = start,
                       .count = poles.count,
                       .source = {region.current[0], region.current[1], region.current[2]}};
    ClosedForm far = near;
    ClosedForm branch = near;
    for (size_t i = 0; i < poles.count; i++) {
        const double complex s = poles.pole[i];
        const double complex weight = poles.weight[i];
        const double complex series = pi->resistance + s * pi->inductance;
        const double complex near_shunt = s * pi->near + g;
        const double complex far_shunt = s * pi->far;
        near.pole[i] = far.pole[i] = branch.pole[i] = s;
        near.forced[i] = -weight * (series * far_shunt + 1);
        far.forced[i] = -weight;
        branch.forced[i] = weight * far_shunt;
        near.initial[i] = weight * (flux * far_shunt + far_charge) - near_charge * near.forced[i];
        far.initial[i] =
            weight * (far_charge * (series * near_shunt + 1) + near_charge - flux * near_shunt);
        branch.initial[i] =
            weight * ((flux * near_shunt - near_charge) * far_shunt + far_charge * near_shunt);
    }
    response->near.piece[response->near.count++] = near;
    response->far.piece[response->far.count++] = far;
    solver->branch = branch;
}

static void solve_resistor(const Stage *stage, Solver *solver) {
    const double g = 1 / driver_on_resistance(&stage->driver, stage->edge);
    begin_region(solver, 0, (Region){g, {-g, g / stage->ramp}});
    begin_region(solver, stage->ramp, (Region){g});
}

/* The transistor that turns on, against time. */
typedef struct {
    double full_current;
    double saturation_voltage;
    double alpha;
    double turn_on; /* t_1 */
    double ramp;
} Transistor;

static double drive_at(const Transistor *transistor, double time) {
    return fmin(1, (time - transistor->turn_on) / (transistor->ramp - transistor->turn_on));
}

static double saturation_voltage_at(const void *context, double time) {
    const Transistor *transistor = context;
    return transistor->saturation_voltage * pow(drive_at(transistor, time), transistor->alpha / 2);
}

static Region linear_region(const Transistor *transistor, double time) {
    const double drive = drive_at(transistor, time);
    return (Region){transistor->full_current / transistor->saturation_voltage *
                    pow(drive, transistor->alpha / 2)};
}

/* (4.7): drive^alpha to second order about `centre`, multiplied out in powers of time. */
static Region ramping_region(const Transistor *transistor, double centre) {
    const double alpha = transistor->alpha;
    const double current = transistor->full_current * pow(centre, alpha);
    const double until_centre = centre * (transistor->ramp - transistor->turn_on);
    return (Region){0,
                    {current * (alpha - 1) * (alpha - 2) / 2,
                     current * alpha * (2 - alpha) / until_centre,
                     current * alpha * (alpha - 1) / 2 / (until_centre * until_centre)}};
}

static bool solve_transistor(const Stage *stage, Solver *solver, Error *error) {
    const double vdd = stage->driver.vdd;
    const AlphaPower device = driver_device(&stage->driver, stage->edge);
    const Transistor transistor = {device.full_current / vdd, device.saturation_voltage / vdd,
                                   device.alpha, stage->ramp * device.threshold / vdd, stage->ramp};
    const Threshold saturation = {saturation_voltage_at, &transistor};
    PiResponse *response = solver->response;

    double centre = drive_at(&transistor, stage->ramp / 2);
    if (centre < LEAST_EXPANSION_DRIVE) {
        centre = 0.5;
        response->moved_centre = device.alpha != 1 && device.alpha != 2;
    }
    begin_region(solver, transistor.turn_on, ramping_region(&transistor, centre));
    double linear_from = closed_form_falls_to(&response->near.piece[0], saturation, stage->ramp);
    response->slow_ramp = !isnan(linear_from);
    if (response->slow_ramp) {
        const double mean_input_time = (linear_from + stage->ramp) / 2; /* (4.17) */
        begin_region(solver, linear_from, linear_region(&transistor, mean_input_time));
        linear_from = stage->ramp;
    } else {
        begin_region(solver, stage->ramp, (Region){0, {transistor.full_current}});
        const double drained = (solver->load.near + solver->load.far) / transistor.full_current;
        linear_from =
            closed_form_falls_to(&response->near.piece[1], saturation, stage->ramp + 2 * drained);
        if (isnan(linear_from)) {
            return error_set(error, ERROR_NUMERIC, "the driver never leaves saturation");
        }
    }
    begin_region(solver, linear_from, linear_region(&transistor, stage->ramp));
    return true;
}

bool pi_response_solve(const Stage *stage, PiModel load, PiResponse *response, Error *error) {
    *response = (PiResponse){0};
    load.near += driver_output_capacitance(&stage->driver);
    Solver solver = {.load = load, .response = response};
    if (stage->driver.kind == DRIVER_RESISTOR) {
        solve_resistor(stage, &solver);
        return true;
    }
    return solve_transistor(stage, &solver, error);
}
