/* What a figure shows; report/ decides how it looks. */
#pragma once

#include "base/vec.h"
#include "wave/trace.h"

typedef enum { SERIES_LINE, SERIES_DASHED, SERIES_POINTS, SERIES_LINE_POINTS } SeriesStyle;

typedef struct {
    const char *label;
    const char *unit; /* as in base/quantity.h; values are in SI */
    bool logarithmic;
} PlotAxis;

typedef struct {
    const char *label;
    SeriesStyle style;
    Trace data; /* drawn in the order given, so x may go back; NAN breaks the line */
    /* Optional. Series of one group share a colour, and the legend then lists groups and labels
     * apart: "300 K", "400 K"; "model", "SPICE". It must last as long as the plot. */
    const char *group;
} PlotSeries;

typedef struct {
    const char *name; /* fit for a file name */
    const char *caption;
    PlotAxis x;
    PlotAxis y;
    VEC(PlotSeries) series;
    const char **categories; /* optional names for x = 0, 1, ...; they too must last */
    size_t category_count;
    bool diagonal; /* draws y = x on equal axes */
    Arena arena;
} Plot;

/* Strings and samples are copied. Free with plot_free. */
Plot *plot_new(const char *name, const char *caption, PlotAxis x, PlotAxis y);
/* Does nothing to a NULL plot, which stands for a figure that nobody asked for. */
void plot_add_series(Plot *plot, const char *label, SeriesStyle style, Trace data);
void plot_free(Plot *plot);

/* A series in the making. Start from {0}. */
typedef struct {
    VEC(double) x;
    VEC(double) y;
} Curve;

void curve_add(Curve *curve, double x, double y);

/* As plot_add_series, for a curve that has points. Empties the curve, for a NULL plot too. */
void plot_add_curve(Plot *plot, const char *label, SeriesStyle style, Curve *curve);
