#include "analysis/device/curves.h"

#include <math.h>
#include <stdio.h>

#include "base/quantity.h"

enum { PLOT_STEPS = 50, SAMPLES_PER_MARK = 5 };

static double gate_of(const CellSet *set, size_t curve) {
    return set->tech.vdd * (double)curve / (DEVICE_CURVES - 1);
}

/* Curve DEVICE_CURVES is the one whose gate is swept. */
static double model_at(const CellSet *set, size_t curve, double swept) {
    return curve < DEVICE_CURVES ? cnfet_current(&set->device, 0, gate_of(set, curve), swept)
                                 : cnfet_current(&set->device, 0, swept, set->tech.vdd);
}

bool curves_find(const WaveSet *waves, DeviceCurves *curves, Error *error) {
    bool ok = waveset_trace(waves, "i(vt)", &curves->transfer, error);
    for (size_t i = 0; ok && i < DEVICE_CURVES; i++) {
        char names[2][16];
        snprintf(names[0], sizeof names[0], "i(vn%zu)", i);
        snprintf(names[1], sizeof names[1], "i(vp%zu)", i);
        ok = waveset_trace(waves, names[0], &curves->n[i], error) &&
             waveset_trace(waves, names[1], &curves->p[i], error);
    }
    return ok;
}

static double worst_on(const CellSet *set, size_t curve, Trace trace) {
    double worst = 0;
    for (size_t i = 1; i < trace.count; i++) {
        worst = fmax(worst, fabs(model_at(set, curve, trace.x[i]) / trace.y[i] - 1));
    }
    return worst;
}

double curves_worst_error(const CellSet *set, const DeviceCurves *curves) {
    double worst = worst_on(set, DEVICE_CURVES, curves->transfer);
    for (size_t i = 0; i < DEVICE_CURVES; i++) {
        worst = fmax(worst, fmax(worst_on(set, i, curves->n[i]), worst_on(set, i, curves->p[i])));
    }
    return worst;
}

static void add_curve(Plot *plot, const CellSet *set, size_t index, Trace simulated) {
    if (!plot) {
        return;
    }
    const double pitch = set->device.tube_pitch;
    const size_t first = plot->series.count;
    Curve curve = {0};
    for (int i = 0; i <= PLOT_STEPS; i++) {
        const double swept = set->tech.vdd * i / PLOT_STEPS;
        curve_add(&curve, swept, model_at(set, index, swept) / pitch);
    }
    plot_add_curve(plot, "model", SERIES_LINE, &curve);
    for (size_t i = 0; i < simulated.count; i += SAMPLES_PER_MARK) {
        curve_add(&curve, simulated.x[i], simulated.y[i] / pitch);
    }
    plot_add_curve(plot, "SPICE", SERIES_POINTS, &curve);
    for (size_t s = first; index < DEVICE_CURVES && s < plot->series.count; s++) {
        plot->series.items[s].group =
            arena_format(&plot->arena, "Vgs %s", quantity_format(gate_of(set, index), "V", 3).text);
    }
}

void curves_plot(Task *task, const CellSet *set, const DeviceCurves *simulated) {
    const DeviceCurves curves = simulated ? *simulated : (DeviceCurves){0};
    Plot *output = task_add_plot(task, "output", "Output curves", (PlotAxis){"Vds", "V"},
                                 (PlotAxis){"Drain current", "A/m"});
    for (size_t i = 2; i < DEVICE_CURVES; i++) {
        add_curve(output, set, i, curves.n[i]);
    }
    add_curve(task_add_plot(task, "transfer", "Transfer curve, with the drain at the supply",
                            (PlotAxis){"Vgs", "V"}, (PlotAxis){"Drain current", "A/m", true}),
              set, DEVICE_CURVES, curves.transfer);
}
