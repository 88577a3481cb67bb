#include "delay/crosstalk.h"

#include <math.h>

#include "delay/line_model.h"

enum { VICTIM, AGGRESSOR, PORT_COUNT };

/* In mode m the aggressors are at x and the victim at MODE_SHAPE[m] x. */
static const double MODE_SHAPE[2] = {M_SQRT2, -M_SQRT2};

typedef struct {
    LinearLoad modes[2];
} CoupledLines;

static double voltage_share(size_t mode, size_t port) {
    return port == VICTIM ? MODE_SHAPE[mode] : 1;
}

static double current_share(size_t mode, size_t port) {
    return 0.5 / voltage_share(mode, port);
}

static void look_in(void *model, double step, Thevenin *thevenin) {
    const CoupledLines *lines = model;
    *thevenin = (Thevenin){0};
    for (size_t m = 0; m < 2; m++) {
        Thevenin mode;
        lines->modes[m].look_in(lines->modes[m].model, step, &mode);
        for (size_t p = 0; p < PORT_COUNT; p++) {
            thevenin->open_voltage[p] += voltage_share(m, p) * mode.open_voltage[0];
            for (size_t q = 0; q < PORT_COUNT; q++) {
                thevenin->impedance[p][q] +=
                    voltage_share(m, p) * current_share(m, q) * mode.impedance[0][0];
            }
        }
    }
}

static double respond(void *model, const Complex *currents, Complex *probes) {
    const CoupledLines *lines = model;
    double hidden_error = 0;
    probes[VICTIM] = probes[AGGRESSOR] = 0;
    for (size_t m = 0; m < 2; m++) {
        const Complex current = current_share(m, VICTIM) * currents[VICTIM] +
                                current_share(m, AGGRESSOR) * currents[AGGRESSOR];
        Complex far = 0;
        hidden_error += M_SQRT2 * lines->modes[m].respond(lines->modes[m].model, &current, &far);
        probes[VICTIM] += MODE_SHAPE[m] * far;
        probes[AGGRESSOR] += far;
    }
    return hidden_error;
}

static void advance(void *model) {
    const CoupledLines *lines = model;
    for (size_t m = 0; m < 2; m++) {
        lines->modes[m].advance(lines->modes[m].model);
    }
}

static Stimulus held(Stimulus input) {
    input.end = input.start;
    return input;
}

CrosstalkInputs crosstalk_switching(const Stage *stage, Pattern pattern) {
    const Stimulus own = stimulus_ramp(stage->driver.vdd, stage->ramp, stage->edge);
    const Stimulus opposite = {own.end, own.start, own.ramp};
    return (CrosstalkInputs){own, pattern == PATTERN_QUIET  ? held(own)
                                  : pattern == PATTERN_LIKE ? own
                                                            : opposite};
}

CrosstalkInputs crosstalk_glitch(const Stage *stage) {
    const Stimulus own = stimulus_ramp(stage->driver.vdd, stage->ramp, stage->edge);
    return (CrosstalkInputs){held(own), own};
}

static bool solve_level(const Stage *stage, const CrosstalkInputs *inputs, int level,
                        Response *response, Error *error) {
    LineModel *models[2];
    CoupledLines lines;
    for (size_t m = 0; m < 2; m++) {
        Line mode = stage->line;
        mode.capacitance -= MODE_SHAPE[m] * mode.coupling;
        models[m] =
            line_model_new(&mode, stage->load,
                           refine_degree(line_model_degree(&mode, stage_edge_time(stage)), level));
        lines.modes[m] = line_model_as_load(models[m]);
    }
    const LinearLoad load = {&lines, PORT_COUNT, PORT_COUNT, look_in, respond, advance};
    const Transient transient = {&stage->driver,
                                 {[VICTIM] = inputs->victim, [AGGRESSOR] = inputs->aggressor},
                                 refine_tolerance(level),
                                 .settle = true};
    const bool ok = transient_solve(&transient, &load, response, error);
    free(models[0]);
    free(models[1]);
    return ok;
}

/* Replaces the results with those of `response`, and says whether they have stopped changing. */
static bool measure(const Swing *swing, bool switches, const Response *response,
                    CrosstalkResult *result) {
    const size_t far = probe_channel(PORT_COUNT, VICTIM);
    const CrosstalkResult before = *result;
    if (!switches) {
        result->noise = fabs(response_peak(response, far, swing->edge == EDGE_FALL ? -1 : 1));
        return refine_other_change(before.noise, result->noise) <= 0.25;
    }
    result->gate_delay = swing_timing(swing, response, port_channel(VICTIM, PORT_VOLTAGE)).delay;
    result->far = swing_timing(swing, response, far);
    return refine_delay_change(swing, before.far.delay, result->far.delay) <= 1 &&
           refine_delay_change(swing, before.gate_delay, result->gate_delay) <= 2 &&
           refine_other_change(before.far.slew, result->far.slew) <= 1;
}

bool crosstalk_solve(const Stage *stage, const CrosstalkInputs *inputs, CrosstalkResult *result,
                     Error *error) {
    *result = (CrosstalkResult){NAN, NAN, {NAN, NAN}};
    const Swing swing = swing_of_ramp(&stage->driver, stage->ramp, stage->edge);
    const bool switches = inputs->victim.start != inputs->victim.end;
    Response response = {0};
    bool ok = true;
    for (int level = 0; ok && !result->converged && level <= REFINE_LEVEL_LIMIT; level++) {
        ok = solve_level(stage, inputs, level, &response, error);
        result->converged = ok && measure(&swing, switches, &response, result);
    }
    if (ok) {
        swing_sample(&swing, &response, probe_channel(PORT_COUNT, VICTIM), &result->samples);
    }
    response_free(&response);
    return ok;
}
