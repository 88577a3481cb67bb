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
