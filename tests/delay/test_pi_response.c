/* The closed-form regions against Runge-Kutta integration of the same equations. */
#include <math.h>

#include "delay/pi_response.h"
#include "support/testing.h"

enum { NEAR, CURRENT, FAR, STATE_SIZE, STEPS = 60000 };

typedef struct {
    Stage stage;
    PiModel pi;
    double linear_from; /* INFINITY while the transistor is saturated */
} Circuit;

static double drive_of(const Circuit *circuit, double gate) {
    const double threshold = circuit->stage.driver.device[0].threshold;
    return (gate - threshold) / (circuit->stage.driver.vdd - threshold);
}

/* Gupta (4.2), (4.7) and (4.17). */
static double driver_current(const Circuit *circuit, double time, double near) {
    const Driver *driver = &circuit->stage.driver;
    const AlphaPower device = driver->device[0];
    const double ramp = circuit->stage.ramp;
    const double gate = driver->vdd * fmin(time / ramp, 1);
    if (driver->kind == DRIVER_RESISTOR) {
        return (near - (driver->vdd - gate)) / driver->resistance;
    }
    if (time >= circuit->linear_from) {
        const double mean_gate = driver->vdd * (circuit->linear_from / ramp + 1) / 2;
        const double drive = time >= ramp ? 1 : drive_of(circuit, mean_gate);
        return device.full_current / device.saturation_voltage * pow(drive, device.alpha / 2) *
               near;
    }
    if (gate < device.threshold || time >= ramp) {
        return time >= ramp ? device.full_current : 0;
    }
    const double centre = drive_of(circuit, driver->vdd / 2);
    const double offset = drive_of(circuit, gate) / centre - 1;
    return device.full_current * pow(centre, device.alpha) *
           (1 + device.alpha * offset + device.alpha * (device.alpha - 1) / 2 * offset * offset);
}

static void slopes(const Circuit *circuit, double time, const double *state, double *slope) {
    const PiModel *pi = &circuit->pi;
    const double drop = state[FAR] - state[NEAR];
    const double current = pi->inductance > 0 ? state[CURRENT] : drop / pi->resistance;
    slope[NEAR] = (current - driver_current(circuit, time, state[NEAR])) / pi->near;
    slope[CURRENT] = pi->inductance > 0 ? (drop - pi->resistance * current) / pi->inductance : 0;
    slope[FAR] = -current / pi->far;
}

static void advance(const Circuit *circuit, double time, double step, double *state) {
    static const double AT[] = {0, 0.5, 0.5, 1};
    static const double WEIGHT[] = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
    double slope[STATE_SIZE] = {0};
    double sum[STATE_SIZE] = {0};
    for (int stage = 0; stage < 4; stage++) {
        double trial[STATE_SIZE];
        for (int i = 0; i < STATE_SIZE; i++) {
            trial[i] = state[i] + AT[stage] * step * slope[i];
        }
        slopes(circuit, time + AT[stage] * step, trial, slope);
        for (int i = 0; i < STATE_SIZE; i++) {
            sum[i] += WEIGHT[stage] * slope[i];
        }
    }
    for (int i = 0; i < STATE_SIZE; i++) {
        state[i] += step * sum[i];
    }
}

static PiResponse check_against_integration(Driver driver, double ramp, PiModel pi, double end) {
    Circuit circuit = {{.driver = driver, .ramp = ramp}, pi, INFINITY};
    PiResponse response;
    Error error;
    require_ok(pi_response_solve(&circuit.stage, pi, &response, &error), error);
    double state[STATE_SIZE] = {driver.vdd, 0, driver.vdd};
    for (int step = 1; step <= STEPS; step++) {
        const double time = end * step / STEPS;
        advance(&circuit, end * (step - 1) / STEPS, end / STEPS, state);
        const AlphaPower device = driver.device[0];
        const double drive = fmax(0, drive_of(&circuit, driver.vdd * fmin(time / ramp, 1)));
        if (state[NEAR] <= device.saturation_voltage * pow(drive, device.alpha / 2)) {
            circuit.linear_from = fmin(circuit.linear_from, time);
        }
        if (step % 600 == 0) {
            assert_near(driver.vdd * transition_at(&response.near, time), state[NEAR], 5e-5);
            assert_near(driver.vdd * transition_at(&response.far, time), state[FAR], 5e-5);
        }
    }
    return response;
}

static Driver inverter(double alpha) {
    return driver_alpha_power((AlphaPower){1.4e-3, 0.23, alpha, 0.22}, 0.8);
}

static void fast_and_slow_ramps(void **state) {
    (void)state;
    const PiModel pi = {0.5185e-12, 1420, 0.873e-9, 2.593e-12};
    assert_false(check_against_integration(inverter(1), 0.1e-9, pi, 1.5e-9).slow_ramp);
    assert_false(check_against_integration(inverter(1.3), 0.1e-9, pi, 1.5e-9).slow_ramp);
    assert_true(check_against_integration(inverter(1), 1e-9, pi, 2e-9).slow_ramp);
    assert_true(check_against_integration(inverter(1.3), 1e-9, pi, 2e-9).slow_ramp);
}

static void complex_roots_and_no_inductance(void **state) {
    (void)state;
    check_against_integration(inverter(1.2), 50e-12, (PiModel){0.1e-12, 50, 40e-9, 0.5e-12}, 2e-9);
    check_against_integration(inverter(2), 0.4e-9, (PiModel){0.1e-12, 900, 0, 0.5e-12}, 2e-9);
    check_against_integration(driver_resistor(80, 1), 0.2e-9,
                              (PiModel){0.1e-12, 50, 40e-9, 0.5e-12}, 2e-9);
}

static void repeated_roots(void **state) {
    (void)state;
    /* R^2 = 4L (1/C1 + 1/C2) damps the saturated regions critically. */
    check_against_integration(inverter(1), 0.1e-9, (PiModel){1e-12, 400, 20e-9, 1e-12}, 3e-9);
    /* The characteristic polynomial is (1 + s * 1 ns)^3 times 0.5 mS. */
    const PiModel triple = {0.25e-12, 8000, 8e-6, 0.25e-12};
    const Poles poles = poles_of((const double[]){1, 3e-9, 3e-18, 1e-27});
    for (size_t i = 0; i < 3; i++) {
        assert_close(creal(poles.pole[i]), -1e9, 1e-3);
    }
    ClosedForm impulse = {.count = 3};
    for (size_t i = 0; i < 3; i++) {
        impulse.pole[i] = poles.pole[i];
        impulse.initial[i] = poles.weight[i];
    }
    assert_close(closed_form_at(&impulse, 2e-9), 1e9 * 2 * exp(-2), 1e-6);
    check_against_integration(driver_resistor(2000, 1), 1e-9, triple, 10e-9);
}

static void roots_far_apart_keep_their_digits(void **state) {
    (void)state;
    /* (1 + s)(1 + 1e-3 s)(1 + 1e-14 s) */
    const Poles poles = poles_of((const double[]){1, 1.001 + 1e-14, 1e-3 + 1.001e-14, 1e-17});
    assert_close(creal(poles.pole[0]), -1e14, 1e-9);
    assert_close(creal(poles.pole[1]), -1e3, 1e-9);
    assert_close(creal(poles.pole[2]), -1, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fast_and_slow_ramps),
        cmocka_unit_test(complex_roots_and_no_inductance),
        cmocka_unit_test(repeated_roots),
        cmocka_unit_test(roots_far_apart_keep_their_digits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
