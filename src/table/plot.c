#include "table/plot.h"

#include <string.h>

static const char *keep(Plot *plot, const char *string) {
    return arena_string(&plot->arena, string ? string : "");
}

static const double *keep_samples(Plot *plot, const double *samples, size_t count) {
    double *copy = arena_new(&plot->arena, count, sizeof *copy);
    return count > 0 ? memcpy(copy, samples, count * sizeof *copy) : copy;
}

Plot *plot_new(const char *name, const char *caption, PlotAxis x, PlotAxis y) {
    Plot *plot = NEW(Plot, 1);
    plot->name = keep(plot, name);
    plot->caption = keep(plot, caption);
    plot->x = (PlotAxis){keep(plot, x.label), keep(plot, x.unit), x.logarithmic};
    plot->y = (PlotAxis){keep(plot, y.label), keep(plot, y.unit), y.logarithmic};
    return plot;
}

void plot_add_series(Plot *plot, const char *label, SeriesStyle style, Trace data) {
    if (plot) {
        const Trace copy = {keep_samples(plot, data.x, data.count),
                            keep_samples(plot, data.y, data.count), data.count};
        vec_push(&plot->series, (PlotSeries){keep(plot, label), style, copy});
    }
}

void plot_free(Plot *plot) {
    if (plot) {
        vec_free(&plot->series);
        arena_free(&plot->arena);
        free(plot);
    }
}

void curve_add(Curve *curve, double x, double y) {
    vec_push(&curve->x, x);
    vec_push(&curve->y, y);
}

void plot_add_curve(Plot *plot, const char *label, SeriesStyle style, Curve *curve) {
    if (curve->x.count > 0) {
        plot_add_series(plot, label, style,
                        (Trace){curve->x.items, curve->y.items, curve->x.count});
    }
    vec_free(&curve->x);
    vec_free(&curve->y);
}
