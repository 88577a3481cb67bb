#include "analysis/stage/measure.h"

#include <math.h>

enum { SIGNAL_TIME, SIGNAL_NEAR, SIGNAL_FAR };

static double first_crossing(const Stage *stage, Trace trace, double progress) {
    return trace_crossing(trace, stage_output_level(stage, progress),
                          stage->edge == EDGE_RISE ? CROSS_RISING : CROSS_FALLING, -INFINITY);
}

static bool measure_delay(const Stage *stage, Trace trace, const char *end, double from,
                          double *delay, Error *error) {
    *delay = trace.count > 0 ? first_crossing(stage, trace, 0.5) - from : NAN;
    if (trace.count > 0 && isnan(*delay)) {
        return error_set(error, ERROR_SIMULATION, "the %s end never %s through %g V", end,
                         stage->edge == EDGE_RISE ? "rises" : "falls", stage->driver.vdd / 2);
    }
    return true;
}

bool stage_measure_timing(const Stage *stage, const StageTraces *traces, Row *row, Error *error) {
    double gate_delay = NAN;
    double delay = NAN;
    if (!measure_delay(stage, traces->near, "near", traces->input_crossing, &gate_delay, error) ||
        !measure_delay(stage, traces->far, "far", traces->input_crossing, &delay, error)) {
        return false;
    }
    row_set(row, "gate_delay_spice", gate_delay);
    row_set(row, "wire_delay_spice", delay - gate_delay);
    row_set(row, "delay_spice", delay);
    if (traces->far.count > 0) {
        const double slew = first_crossing(stage, traces->far, STAGE_SLEW_END) -
                            first_crossing(stage, traces->far, STAGE_SLEW_START);
        row_set(row, "slew_spice", slew);
        if (isnan(slew)) {
            row_note(row, "the simulated far end does not cover 10-90 %%, so it has no slew");
        }
    }
    return true;
}

bool stage_measure_ceff(const Stage *stage, const WaveSet *waves, Row *row, Error *error) {
    Trace near;
    Trace charge;
    if (!waveset_trace(waves, "v(near)", &near, error) ||
        !waveset_trace(waves, "v(q_line)", &charge, error)) {
        return false;
    }
    row_set(row, "ceff_spice",
            trace_at(charge, first_crossing(stage, near, 0.5)) / (stage->driver.vdd / 2));
    return true;
}

bool stage_measure_energy(const Stage *stage, bool rings_on, const WaveSet *waves, Row *row,
                          Error *error) {
    Trace line;
    Trace supply;
    if (!waveset_trace(waves, "v(q_line)", &line, error) ||
        !waveset_trace(waves, "v(q_supply)", &supply, error)) {
        return false;
    }
    const double vdd = stage->driver.vdd;
    const double moved = line.y[line.count - 1];
    const double lost = supply.y[supply.count - 1] - (stage->edge == EDGE_RISE ? moved : 0);
    row_set(row, "energy_spice",
            vdd * (lost + (rings_on ? stage_capacitance(stage) * vdd : moved)));
    return true;
}

static Trace predicted_trace(const WaveSet *predicted, size_t signal) {
    return (Trace){predicted->signals.items[SIGNAL_TIME].values,
                   predicted->signals.items[signal].values, predicted->length};
}

static void compare_end(Trace predicted, Trace simulated, const char *rms, const char *worst,
                        Row *row) {
    if (predicted.count > 0 && simulated.count > 0) {
        const TraceDifference difference = trace_difference(predicted, simulated);
        row_set(row, rms, difference.rms);
        row_set(row, worst, fabs(difference.worst));
    }
}

void stage_compare_waves(const WaveSet *predicted, const StageTraces *traces, Row *row) {
    compare_end(predicted_trace(predicted, SIGNAL_NEAR), traces->near, "near_rms", "near_worst",
                row);
    compare_end(predicted_trace(predicted, SIGNAL_FAR), traces->far, "far_rms", "far_worst", row);
}

WaveSet stage_sample_waves(const StageSamples *samples, double shift) {
    WaveSet waves = {.length = samples->count};
    double *time = waveset_add(&waves, "time", "s");
    double *near = waveset_add(&waves, "v(near)", "V");
    double *far = waveset_add(&waves, "v(far)", "V");
    for (size_t i = 0; i < waves.length; i++) {
        time[i] = samples->items[i].time + shift;
        near[i] = samples->items[i].near;
        far[i] = samples->items[i].far;
    }
    return waves;
}

static void plot_trace(Plot *plot, const char *label, SeriesStyle style, Trace trace) {
    if (trace.count > 0) {
        plot_add_series(plot, label, style, trace);
    }
}

void stage_plot_waves(Plot *plot, const WaveSet *predicted, const StageTraces *traces) {
    plot_trace(plot, "near end, simulated", SERIES_LINE, traces->near);
    plot_trace(plot, "far end, simulated", SERIES_LINE, traces->far);
    plot_trace(plot, "near end, predicted", SERIES_DASHED, predicted_trace(predicted, SIGNAL_NEAR));
    plot_trace(plot, "far end, predicted", SERIES_DASHED, predicted_trace(predicted, SIGNAL_FAR));
}
