#include "report/figure.h"

#include <math.h>

#include "report/escape.h"
#include "report/format.h"

/* A curve with more points than this is thinned, to within RESOLUTION of the frame's size. */
enum { FEW_POINTS = 200, CROWD_CELLS = 100, LEGEND_SAMPLE_WIDTH = 8 };
#define RESOLUTION 3e-4

typedef struct {
    double low;
    double high;
} Range;

static bool is_drawable(PlotAxis axis, double value) {
    return fabs(value) < 1e150 && (!axis.logarithmic || value > 1e-150);
}

static void widen(Range *range, double value) {
    *range = (Range){fmin(range->low, value), fmax(range->high, value)};
}

static void choose_axes(Figure *figure) {
    const Plot *plot = figure->plot;
    Range x = {INFINITY, -INFINITY};
    Range y = x;
    size_t left_out = 0;
    for (size_t s = 0; s < plot->series.count; s++) {
        const Trace data = plot->series.items[s].data;
        for (size_t i = 0; i < data.count; i++) {
            if (is_drawable(plot->x, data.x[i]) && is_drawable(plot->y, data.y[i])) {
                widen(&x, data.x[i]);
                widen(&y, data.y[i]);
            } else {
                left_out += !isnan(data.x[i]) && !isnan(data.y[i]);
            }
        }
    }
    if (plot->diagonal) {
        x = y = (Range){fmin(x.low, y.low), fmax(x.high, y.high)};
    }
    figure->x = plot->category_count
                    ? axis_new_named(plot->x.label, plot->categories, plot->category_count)
                    : axis_new(&figure->arena, plot->x, x.low, x.high);
    figure->y = axis_new(&figure->arena, plot->y, y.low, y.high);
    figure->caption =
        left_out == 0
            ? plot->caption
            : arena_format(&figure->arena, "%s (%zu %s off the scale and left out)", plot->caption,
                           left_out, left_out == 1 ? "point is" : "points are");
}

static void add_curve(Figure *figure, Trace data) {
    DrawnCurve curve = {0};
    for (size_t i = 0; i < data.count; i++) {
        if (is_drawable(figure->plot->x, data.x[i]) && is_drawable(figure->plot->y, data.y[i])) {
            vec_push(&curve.points,
                     (FigurePoint){data.x[i] / figure->x.factor, data.y[i] / figure->y.factor});
        } else if (curve.points.count > 0 && !isnan(vec_last(&curve.points)->x)) {
            vec_push(&curve.points, (FigurePoint){NAN, NAN});
        }
    }
    vec_push(&figure->curves, curve);
}

static FigurePoint in_frame(const Figure *figure, FigurePoint point) {
    return (FigurePoint){axis_fraction(&figure->x, point.x), axis_fraction(&figure->y, point.y)};
}

/* One marker for each cell of a fine grid. */
static void thin_markers(const Figure *figure, DrawnCurve *curve) {
    bool *taken = NEW(bool, (CROWD_CELLS + 1) * (CROWD_CELLS + 1));
    size_t kept = 0;
    for (size_t i = 0; i < curve->points.count; i++) {
        const FigurePoint at = in_frame(figure, curve->points.items[i]);
        if (at.x >= 0 && at.x <= 1 && at.y >= 0 && at.y <= 1) {
            bool *cell = &taken[(size_t)(at.x * CROWD_CELLS) * (CROWD_CELLS + 1) +
                                (size_t)(at.y * CROWD_CELLS)];
            if (!*cell) {
                curve->points.items[kept++] = curve->points.items[i];
            }
            *cell = true;
        }
    }
    curve->points.count = kept;
    free(taken);
}

/* The last point that a straight line from `start` can reach while it passes within RESOLUTION of
 * all before it. Each point narrows the cone of such lines. */
static size_t straight_run_end(const Figure *figure, const DrawnCurve *curve, size_t start) {
    const FigurePoint anchor = in_frame(figure, curve->points.items[start]);
    Range cone = {-INFINITY, INFINITY};
    double reach = 0;
    size_t end = start + 1;
    for (; end < curve->points.count; end++) {
        const FigurePoint at = in_frame(figure, curve->points.items[end]);
        const double distance = hypot(at.x - anchor.x, at.y - anchor.y);
        const double angle = atan2(at.y - anchor.y, at.x - anchor.x);
        if (!(distance > reach - RESOLUTION) ||
            (distance > RESOLUTION && (angle < cone.low || angle > cone.high))) {
            break;
        }
        if (distance > RESOLUTION) {
            const double spread = asin(RESOLUTION / distance);
            cone = (Range){fmax(cone.low, angle - spread), fmin(cone.high, angle + spread)};
        }
        reach = fmax(reach, distance);
    }
    return end - 1 > start ? end - 1 : start + 1;
}

static void thin(const Figure *figure, DrawnCurve *curve) {
    if (curve->points.count <= FEW_POINTS) {
        return;
    }
    if (curve->pen.stroke == STROKE_NONE) {
        thin_markers(figure, curve);
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i < curve->points.count;) {
        const size_t next = straight_run_end(figure, curve, i);
        curve->points.items[kept++] = curve->points.items[i];
        i = next;
    }
    curve->points.count = kept;
}

Figure figure_new(const Plot *plot) {
    Figure figure = {.plot = plot};
    choose_axes(&figure);
    for (size_t s = 0; s < plot->series.count; s++) {
        add_curve(&figure, plot->series.items[s].data);
    }
    figure_choose_pens(&figure);
    for (size_t c = 0; c < figure.curves.count; c++) {
        thin(&figure, &figure.curves.items[c]);
    }
    return figure;
}

void figure_free(Figure *figure) {
    for (size_t c = 0; c < figure->curves.count; c++) {
        vec_free(&figure->curves.items[c].points);
    }
    vec_free(&figure->curves);
    vec_free(&figure->legend);
    vec_free(&figure->x.ticks);
    vec_free(&figure->y.ticks);
    arena_free(&figure->arena);
}

size_t figure_legend_columns(const Figure *figure, size_t line_width) {
    const size_t count = figure->legend.count;
    size_t widest = 0;
    size_t total = 0;
    for (size_t e = 0; e < count; e++) {
        const size_t width = string_width(figure->legend.items[e].label) + LEGEND_SAMPLE_WIDTH;
        widest = width > widest ? width : widest;
        total += width;
    }
    if (count == 0 || total <= line_width || widest > line_width) {
        return count && total <= line_width ? count : 1;
    }
    const size_t lines = (count + line_width / widest - 1) / (line_width / widest);
    return (count + lines - 1) / lines;
}

bool figure_slants_names(const Figure *figure, size_t line_width) {
    for (size_t t = 0; t < figure->x.ticks.count && figure->x.named; t++) {
        if ((string_width(figure->x.ticks.items[t].label) + 3) * figure->x.ticks.count >
            line_width) {
            return true;
        }
    }
    return false;
}

static void add_axis_heading(Text *out, PlotAxis axis) {
    const bool has_unit = *axis.unit && *axis.unit != '%';
    char *heading =
        has_unit ? string_format("%s (%s)", axis.label, axis.unit) : string_copy(axis.label);
    text_add_char(out, ',');
    escape_csv(out, heading);
    free(heading);
}

void plot_add_csv(Text *out, const Plot *plot) {
    text_add(out, "series");
    add_axis_heading(out, plot->x);
    add_axis_heading(out, plot->y);
    text_add_char(out, '\n');
    for (size_t s = 0; s < plot->series.count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        const char *group = series->group ? series->group : "";
        char *name =
            string_format("%s%s%s", group, *group && *series->label ? ", " : "", series->label);
        for (size_t i = 0; i < series->data.count; i++) {
            const double x = series->data.x[i];
            const double y = series->data.y[i];
            escape_csv(out, name);
            text_add_char(out, ',');
            if (x >= 0 && x < (double)plot->category_count) {
                escape_csv(out, plot->categories[(size_t)x]);
            } else if (isfinite(x)) {
                text_add(out, number_format(x, REPORT_STORED_DIGITS).text);
            }
            text_add_char(out, ',');
            text_add(out, isfinite(y) ? number_format(y, REPORT_STORED_DIGITS).text : "");
            text_add_char(out, '\n');
        }
        free(name);
    }
}
