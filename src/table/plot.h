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
} PlotSeries;

typedef struct {
    const char *name; /* fit for a file name */
    const char *caption;
    PlotAxis x;
    PlotAxis y;
    VEC(PlotSeries) series;
    Arena arena;
} Plot;

/* Strings and samples are copied. Free with plot_free. */
Plot *plot_new(const char *name, const char *caption, PlotAxis x, PlotAxis y);
/* Does nothing to a NULL plot, which stands for a figure that nobody asked for. */
void plot_add_series(Plot *plot, const char *label, SeriesStyle style, Trace data);
void plot_free(Plot *plot);
