/* Chapter 4 of A. Gupta's thesis on the delay of SWCNT bundle interconnects (2016), and the simpler
 * methods that it reviews. The thesis adds the gate's and the line's delays, so we centre the
 * fitted ramp on the gate's 50 % point, which makes the waveforms agree with that sum. */
#include "delay/classic.h"

#include <math.h>

#include "delay/ismail.h"
#include "delay/pi_response.h"

enum { SAMPLES_PER_END = 200 };

/* The share of the swing at which the waveforms end. */
static const double SETTLED = 1e-3;

static double switching_energy(const Stage *stage) {
    const double vdd = stage->driver.vdd;
    return (stage_capacitance(stage) + driver_output_capacitance(&stage->driver)) * vdd * vdd;
}

/* For alpha between 1 and 2 the series starts with a current the wrong way, which a light load
 * behind a slow ramp cannot absorb. */
#define LIFTED "the thesis's series (4.7) drives the output beyond its rail"

static bool is_lifted(const Transition *near, double half_way) {
    enum { PROBES = 8 };
    const double start = near->piece[0].start;
    bool lifted = false;
    for (int i = 1; i < PROBES; i++) {
        lifted |= transition_at(near, start + (half_way - start) * i / PROBES) > 1.05;
    }
    return lifted;
}

/* (4.19)-(4.29): the charge that the pi model has given up when its near end is half way. */
static bool effective_capacitance(const Stage *stage, StageResult *result, Error *error) {
    double *ceff = &result->ceff;
    const PiModel pi = pi_model_of(&stage->line, stage->load);
    PiResponse response;
    if (!pi_response_solve(stage, pi, &response, error)) {
        return false;
    }
    const double half_way = transition_time(&response.near, 0.5);
    *ceff = pi.near + pi.far * (1 - transition_at(&response.far, half_way)) / 0.5;
    const bool lifted = is_lifted(&response.near, half_way);
    if (isnan(half_way) || !(*ceff > 0)) {
        return error_set(error, ERROR_NUMERIC, "the pi model gives no effective capacitance%s",
                         lifted ? ": " LIFTED : "");
    }
    if (lifted) {
        stage_result_note(result, "unreliable: " LIFTED);
    }
    return true;
}

/* 1/(1 + b1 s + b2 s^2) behind a ramp of that duration from time 0. */
static Transition ramp_response(TransferMoments moments, double duration) {
    const Poles poles = poles_of((const double[]){1, moments.first, moments.second, 0});
    ClosedForm during = {.count = poles.count, .source = {1, -1 / duration}};
    for (size_t i = 0; i < poles.count; i++) {
        during.pole[i] = poles.pole[i];
        during.forced[i] = poles.weight[i];
        during.initial[i] = -poles.weight[i] / poles.pole[i];
    }
    return (Transition){2, {during, closed_form_released(&during, duration)}};
}

static void delay_transition(Transition *transition, double by) {
    for (size_t piece = 0; piece < transition->count; piece++) {
        transition->piece[piece].start += by;
    }
}

static void add_samples(const Stage *stage, const Transition *near, const Transition *far,
                        StageResult *result) {
    const double near_end = fmax(stage->ramp, transition_time(near, SETTLED));
    const double far_settled = transition_time(far, SETTLED);
    const double far_end = fmax(near_end, fmax(far_settled, stage->ramp + 4 * result->delay));
    /* The near end may be over long before the far end, so each has samples of its own. */
    for (size_t i = 0; i <= 2 * SAMPLES_PER_END; i++) {
        const double share = (double)i / SAMPLES_PER_END;
        const double time =
            share <= 1 ? near_end * share : near_end + (far_end - near_end) * pow(share - 1, 2);
        if (i == 0 || time > vec_last(&result->samples)->time) {
            vec_push(&result->samples,
                     (StageSample){time, stage_output_level(stage, 1 - transition_at(near, time)),
                                   stage_output_level(stage, 1 - transition_at(far, time))});
        }
    }
}

typedef enum { LINE_ONE_POLE, LINE_TWO_POLES, LINE_ELMORE } LineModel;

static bool solve_with_ceff(const Stage *stage, LineModel model, bool with_samples,
                            StageResult *result, Error *error) {
    PiResponse gate;
    if (!pi_response_solve(stage, (PiModel){.near = result->ceff}, &gate, error)) {
        return false;
    }
    const double half_way = transition_time(&gate.near, 0.5);
    const double duration =
        (transition_time(&gate.near, 0.2) - transition_time(&gate.near, 0.8)) / 0.6;

    TransferMoments moments = transfer_moments_of(&stage->line, stage->load);
    if (model != LINE_TWO_POLES) {
        moments.second = 0;
    }
    Transition far = ramp_response(moments, duration);
    const double far_half_way = transition_time(&far, 0.5);
    const double wire_delay = model == LINE_ELMORE ? moments.first : far_half_way - duration / 2;

    result->gate_delay = half_way - stage->ramp / 2;
    result->delay = result->gate_delay + wire_delay;
    result->slew =
        transition_time(&far, 1 - STAGE_SLEW_END) - transition_time(&far, 1 - STAGE_SLEW_START);
    result->energy = switching_energy(stage);
    if (!isfinite(result->delay + result->slew)) {
        return error_set(error, ERROR_NUMERIC, "the closed-form waveform does not cross 50 %%");
    }
    if (gate.moved_centre) {
        stage_result_note(result, "Vt is near or above Vdd/2, so (4.7) is expanded at half drive");
    }
    if (model != LINE_TWO_POLES && line_inductance_matters(&stage->line, duration)) {
        stage_result_note(result, "inductance matters by (2.9), and one pole ignores it");
    }
    if (with_samples) {
        delay_transition(&far, half_way + wire_delay - far_half_way);
        add_samples(stage, &gate.near, &far, result);
    }
    return true;
}

bool gupta_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error) {
    return effective_capacitance(stage, result, error) &&
           solve_with_ceff(stage, LINE_ONE_POLE, with_samples, result, error);
}

bool two_pole_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error) {
    return effective_capacitance(stage, result, error) &&
           solve_with_ceff(stage, LINE_TWO_POLES, with_samples, result, error);
}

bool elmore_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error) {
    result->ceff = stage_capacitance(stage);
    return solve_with_ceff(stage, LINE_ELMORE, with_samples, result, error);
}

bool ismail_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error) {
    (void)with_samples;
    (void)error;
    const Driver *driver = &stage->driver;
    double resistance = driver_on_resistance(driver, stage->edge);
    if (driver->kind != DRIVER_RESISTOR) {
        /* The mean of V/Id0 over the first half of the swing. */
        resistance = 0.75 * driver->vdd / driver_device(driver, stage->edge).full_current;
        stage_result_note(result, "the driver is taken as a resistor of 0.75 Vdd/Id0");
    }
    result->delay =
        ismail_delay(&stage->line, resistance, driver_output_capacitance(driver), stage->load);
    result->energy = switching_energy(stage);
    if (stage->ramp > result->delay) {
        stage_result_note(result, "the formula assumes a step, and the ramp outlasts the delay");
    }
    return true;
}
