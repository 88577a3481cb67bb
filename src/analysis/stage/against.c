#include "analysis/stage/against.h"

#include <math.h>

#include "base/file.h"
#include "base/quantity.h"
#include "wave/wavefile.h"

const Param against_params[] = {
    {"against", PARAM_FILE,
     .help = "reconcile with this waveform file, from any simulator, instead of with ngspice"},
    {"in-signal", PARAM_TEXT, .fallback = "v(in)",
     .help = "the input in that file; without one, the ramp starts at time 0"},
    {"near-signal", PARAM_TEXT, .fallback = "v(near)", .help = "the near end in that file"},
    {"far-signal", PARAM_TEXT, .fallback = "v(far)", .help = "the far end in that file"},
    {"against-run", PARAM_INTEGER, "", 1, WAVEFILE_RUN_LIMIT,
     .help = "its plot or step, where it has several"},
    {0},
};

/* How far the file's input may be from the flags' before the two are different stages. */
#define INPUT_TOLERANCE 0.05

bool against_check_flags(const Point *point, Error *error) {
    static const char *const deck_flags[] = {"line", "resolution", NULL};
    static const char *const file_flags[] = {"in-signal", "near-signal", "far-signal",
                                             "against-run", NULL};
    return point_given(point, "against")
               ? point_refuse_given(point, deck_flags, "has no effect with --against", error)
               : point_refuse_given(point, file_flags, "needs --against", error);
}

static void shared_file_free(void *file) {
    wavefile_free(file);
    free(file);
}

static bool read_file(const char *path, void *file, Error *error) {
    return wavefile_read(path, file, error);
}

static const FileLoader file_loader = {sizeof(WaveFile), read_file, shared_file_free};

/* An absent signal gives an empty trace, unless it is `needed` or the user named it. */
static bool find_trace(const Point *point, const char *flag, bool needed, const WaveFile *file,
                       const WaveSet *waves, Trace *trace, Error *error) {
    Error absence = {0};
    const Signal *signal = wavefile_signal(file, waves, point_text(point, flag), &absence);
    *trace = signal ? (Trace){waves->signals.items[0].values, signal->values, waves->length}
                    : (Trace){0};
    if (!signal && (needed || point_given(point, flag))) {
        *error = absence;
        return error_prefix(error, "--%s", flag);
    }
    return true;
}

static Trace trace_from(Trace trace, double time) {
    while (trace.count > 2 && trace.x[1] <= time) {
        trace = (Trace){trace.x + 1, trace.y + 1, trace.count - 1};
    }
    return trace;
}

/* Finds the first input edge in the stage's direction, and drops what came before it. */
static bool align(const Stage *stage, Trace input, Row *row, StageTraces *traces, Error *error) {
    const CrossDirection direction = stage->edge == EDGE_FALL ? CROSS_RISING : CROSS_FALLING;
    const double middle = trace_crossing(input, stage->driver.vdd / 2, direction, -INFINITY);
    if (isnan(middle)) {
        return error_set(error, ERROR_INPUT,
                         "its input never %s through Vdd/2; check --edge and --vdd",
                         stage->edge == EDGE_FALL ? "rises" : "falls");
    }
    const double start = middle - stage->ramp / 2;
    const double ramp = (trace_crossing(input, stage_output_level(stage, 0.2), direction, start) -
                         trace_crossing(input, stage_output_level(stage, 0.8), direction, start)) /
                        0.6;
    if (!(fabs(ramp / stage->ramp - 1) <= INPUT_TOLERANCE)) {
        row_mismatch(row, "the file's input is no ramp of %s to %s; check --ramp and --vdd",
                     quantity_format(stage->ramp, "s", 3).text,
                     quantity_format(stage->driver.vdd, "V", 3).text);
    }
    traces->input_crossing = middle;
    traces->near = trace_from(traces->near, start);
    traces->far = trace_from(traces->far, start);
    return true;
}

bool against_measure(Task *task, const Stage *stage, Row *row, StageTraces *traces, Error *error) {
    const Point *point = task_point(task);
    const WaveFile *file = task_load(task, &file_loader, point_text(point, "against"), error);
    const WaveSet *waves =
        file ? wavefile_run(file, (size_t)point_integer(point, "against-run"), error) : NULL;
    Trace input;
    if (!waves || !find_trace(point, "in-signal", false, file, waves, &input, error) ||
        !find_trace(point, "near-signal", false, file, waves, &traces->near, error) ||
        !find_trace(point, "far-signal", traces->near.count == 0, file, waves, &traces->far,
                    error)) {
        return false;
    }
    row_note(row, "simulated values are from %s", path_base_name(file->path));
    traces->input_crossing = stage->ramp / 2;
    if (input.count == 0) {
        row_note(row, "the file has no input, so the ramp is taken to start at time 0");
    }
    if ((input.count > 0 && !align(stage, input, row, traces, error)) ||
        !stage_measure_timing(stage, traces, row, error)) {
        return error_prefix(error, "%s", file->path);
    }
    if (traces->far.count > 0 && isnan(row_number(row, "slew_spice"))) {
        row_mismatch(row, "the waveform is truncated");
    }
    const Signal *charge = wavefile_match(waves, "v(q_line)");
    if (charge && traces->near.count > 0) {
        const Trace meter = {waves->signals.items[0].values, charge->values, waves->length};
        const double time = traces->input_crossing + row_number(row, "gate_delay_spice");
        row_set(row, "ceff_spice", trace_at(meter, time) / (stage->driver.vdd / 2));
    }
    return true;
}
