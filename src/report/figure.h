/* A plot laid out for drawing, so that its SVG and its pgfplots form look alike. */
#pragma once

#include "base/text.h"
#include "report/axis.h"

enum { FIGURE_COLOURS = 7, FIGURE_INK = FIGURE_COLOURS };

typedef enum { STROKE_NONE, STROKE_SOLID, STROKE_DASHED, STROKE_DOTTED } Stroke;

typedef enum {
    MARKER_NONE,
    MARKER_CIRCLE,
    MARKER_SQUARE,
    MARKER_TRIANGLE,
    MARKER_DIAMOND,
    MARKER_PENTAGON,
    MARKER_CROSS,
} Marker;

typedef struct {
    size_t colour;
    Stroke stroke;
    Marker marker;
    bool hollow;
    bool broad; /* pale and wide, to lie under a dashed line of its colour */
    bool small; /* of a crowd of markers */
} Pen;

typedef struct {
    double x; /* in the axes' units; NAN breaks the line */
    double y;
} FigurePoint;

typedef struct {
    Pen pen;
    VEC(FigurePoint) points;
} DrawnCurve;

typedef struct {
    Pen pen;
    const char *label;
} LegendEntry;

typedef struct {
    const Plot *plot;
    const char *caption; /* the plot's, and what had to be left out */
    Axis x;
    Axis y;
    VEC(DrawnCurve) curves; /* one for each series, without the points that print could not show */
    VEC(LegendEntry) legend;
    Arena arena;
} Figure;

/* It borrows the plot. Free with figure_free. */
Figure figure_new(const Plot *plot);
void figure_free(Figure *figure);

/* "0072B2": the Okabe-Ito palette, which colour-blind readers can tell apart, then the ink. */
const char *figure_colour(size_t colour);
/* How many legend entries fit side by side in a line of that many characters. */
size_t figure_legend_columns(const Figure *figure, size_t line_width);
/* Whether the names on the x axis must be slanted to fit such a line. */
bool figure_slants_names(const Figure *figure, size_t line_width);

/* Chooses the pens of the curves and the legend. */
void figure_choose_pens(Figure *figure);

/* An <svg> element, fit for a file of its own or for a page. */
void figure_add_svg(Text *out, const Figure *figure);
/* A LaTeX figure for \input, drawn by pgfplots. */
void figure_add_latex(Text *out, const Figure *figure);
/* Every sample, in SI: series, x, y. */
void plot_add_csv(Text *out, const Plot *plot);
