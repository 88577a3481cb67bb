#include "delay/stage.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

StageResult stage_result_empty(void) {
    return (StageResult){.ceff = NAN, .gate_delay = NAN, .delay = NAN, .slew = NAN, .energy = NAN};
}

void stage_result_note(StageResult *result, const char *format, ...) {
    size_t used = strlen(result->note);
    if (used > 0) {
        snprintf(result->note + used, sizeof result->note - used, "; ");
        used = strlen(result->note);
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result->note + used, sizeof result->note - used, format, arguments);
    va_end(arguments);
}

void stage_result_free(StageResult *result) {
    vec_free(&result->samples);
}

bool stage_predict(const StageMethod *method, const Stage *stage, bool with_samples,
                   StageResult *result, Error *error) {
    *result = stage_result_empty();
    if (!method->solve(stage, with_samples, result, error)) {
        stage_result_free(result);
        return false;
    }
    return true;
}

double stage_output_level(const Stage *stage, double progress) {
    return stage->driver.vdd * (stage->edge == EDGE_RISE ? progress : 1 - progress);
}

double stage_input_voltage(const Stage *stage, double time) {
    const double progress = time >= stage->ramp ? 1 : fmax(time, 0) / stage->ramp;
    return stage_output_level(stage, 1 - progress);
}

double stage_capacitance(const Stage *stage) {
    return stage->line.capacitance + stage->load;
}

/* How fast an inverter's net current grows once its input is half way, over Vdd. */
static double current_rate(const Stage *stage) {
    const AlphaPower device = driver_device(&stage->driver, stage->edge);
    return 2 * device.full_current / (stage->driver.vdd - device.threshold) / stage->ramp;
}

double stage_lumped_edge_time(const Stage *stage, double capacitance) {
    return stage->driver.kind == DRIVER_RESISTOR ? stage->ramp
                                                 : sqrt(2 * capacitance / current_rate(stage));
}

/* The swing is done when that current feeds the line, as a wave or by diffusion. */
double stage_edge_time(const Stage *stage) {
    const Driver *driver = &stage->driver;
    if (driver->kind == DRIVER_RESISTOR) {
        return stage->ramp;
    }
    const Line *line = &stage->line;
    const double rate = current_rate(stage);
    const double wave = sqrt(line->capacitance / line->inductance) / rate;
    const double diffusion = cbrt(4 * line->capacitance / (line->resistance * rate * rate));
    const double own = stage_lumped_edge_time(stage, driver_output_capacitance(driver));
    return fmin(stage->ramp / 4, fmax(own, fmin(wave, diffusion)));
}
