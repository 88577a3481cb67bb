/* A figure as SVG, in pixels with y downwards. */
#include <math.h>

#include "base/constants.h"
#include "report/escape.h"
#include "report/figure.h"

#define WIDTH 560.0
#define FRAME_HEIGHT 290.0
#define TOP 10.0
#define RIGHT_MARGIN 18.0
#define CHARACTER 7.3 /* the mean width of one, in the widest likely font */
#define LINE 19.0
#define SAMPLE 26.0
#define INK "#222"

typedef struct {
    Text *out;
    const Figure *figure;
    double left;
    double width;
    double title_y;
    bool slanted;
} Canvas;

static double x_at(const Canvas *canvas, double value) {
    return canvas->left + canvas->width * axis_fraction(&canvas->figure->x, value);
}

static double y_at(const Canvas *canvas, double value) {
    return TOP + FRAME_HEIGHT * (1 - axis_fraction(&canvas->figure->y, value));
}

static double widest_label(const Axis *axis) {
    double widest = 0;
    for (size_t t = 0; t < axis->ticks.count; t++) {
        const char *label = axis->ticks.items[t].label;
        widest = fmax(widest, label ? CHARACTER * 1.08 * (double)string_width(label) : 0);
    }
    return widest;
}

static void add_label(Text *out, double x, double y, const char *anchor, int angle,
                      const char *text) {
    text_printf(out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\"", x, y, anchor);
    if (angle) {
        text_printf(out, " transform=\"rotate(%d %.1f %.1f)\"", angle, x, y);
    }
    text_add_char(out, '>');
    escape_markup(out, text);
    text_add(out, "</text>\n");
}

static void add_axes(const Canvas *canvas) {
    const Figure *figure = canvas->figure;
    const double bottom = TOP + FRAME_HEIGHT;
    Text grid = {0};
    Text marks = {0};
    for (size_t t = 0; t < figure->x.ticks.count; t++) {
        const Tick tick = figure->x.ticks.items[t];
        const double x = x_at(canvas, tick.value);
        text_printf(&marks, "M%.1f %.1fv%d", x, bottom, tick.label ? 5 : 3);
        if (tick.label) {
            text_printf(&grid, "M%.1f %.1fV%.1f", x, TOP, bottom);
            add_label(canvas->out, x, bottom + (canvas->slanted ? 15 : 19),
                      canvas->slanted ? "end" : "middle", canvas->slanted ? -45 : 0, tick.label);
        }
    }
    for (size_t t = 0; t < figure->y.ticks.count; t++) {
        const Tick tick = figure->y.ticks.items[t];
        const double y = y_at(canvas, tick.value);
        text_printf(&marks, "M%.1f %.1fh%d", canvas->left, y, tick.label ? -5 : -3);
        if (tick.label) {
            text_printf(&grid, "M%.1f %.1fh%.1f", canvas->left, y, canvas->width);
            add_label(canvas->out, canvas->left - 8, y + 4.5, "end", 0, tick.label);
        }
    }
    add_label(canvas->out, canvas->left + canvas->width / 2, canvas->title_y, "middle", 0,
              figure->x.title);
    add_label(canvas->out, canvas->left - widest_label(&figure->y) - 17, TOP + FRAME_HEIGHT / 2,
              "middle", -90, figure->y.title);
    text_printf(canvas->out,
                "<path d=\"%s\" stroke=\"#e4e4e4\" fill=\"none\"/>\n"
                "<path d=\"%sM%.1f %.1fh%.1fV%.1fH%.1fz\" stroke=\"" INK "\" fill=\"none\"/>\n",
                text_string(&grid), text_string(&marks), canvas->left, TOP, canvas->width, bottom,
                canvas->left);
    if (figure->plot->diagonal) {
        text_printf(canvas->out, "<path d=\"M%.1f %.1fl%.1f %.1f\" stroke=\"#888\"/>\n",
                    canvas->left, bottom, canvas->width, -FRAME_HEIGHT);
    }
    text_free(&grid);
    text_free(&marks);
}

static void start_line(Text *out, Pen pen) {
    static const char *const patterns[] = {
        [STROKE_SOLID] = "",
        [STROKE_DASHED] = " stroke-dasharray=\"6 4\"",
        [STROKE_DOTTED] = " stroke-dasharray=\"1.8 2.8\"",
    };
    text_printf(out, "<path fill=\"none\" stroke=\"#%s\" stroke-linejoin=\"round\" %s%s d=\"",
                figure_colour(pen.colour),
                pen.broad ? "stroke-width=\"4\" stroke-opacity=\".4\"" : "stroke-width=\"1.6\"",
                patterns[pen.stroke]);
}

static void start_markers(Text *out, Pen pen) {
    const char *colour = figure_colour(pen.colour);
    const bool open = pen.hollow || pen.marker == MARKER_CROSS;
    text_printf(out, "<path stroke=\"#%s\" stroke-width=\"%s\" fill=\"%s%s\" d=\"", colour,
                open ? "1.3" : ".6", open ? "none" : "#", open ? "" : colour);
}

static void add_marker(Text *out, Pen pen, double x, double y) {
    /* Regular polygons of about equal area. */
    static const struct {
        int corners;
        double radius;
        double turn;
    } shapes[] = {
        [MARKER_SQUARE] = {4, 1.25, 0.5},
        [MARKER_TRIANGLE] = {3, 1.4, 0},
        [MARKER_DIAMOND] = {4, 1.3, 0},
        [MARKER_PENTAGON] = {5, 1.15, 0},
    };
    const double size = (pen.small ? 1.7 : 3.1) * (pen.hollow ? 1.35 : 1);
    if (pen.marker == MARKER_CIRCLE) {
        text_printf(out, "M%.1f %.1fa%.1f %.1f 0 1 0 .01 0z", x, y - size, size, size);
    } else if (pen.marker == MARKER_CROSS) {
        text_printf(out, "M%.1f %.1fl8 8m0 -8l-8 8", x - 4, y - 4);
    } else {
        for (int corner = 0; corner < shapes[pen.marker].corners; corner++) {
            const double angle =
                2 * PI * (corner + shapes[pen.marker].turn) / shapes[pen.marker].corners;
            const double radius = size * shapes[pen.marker].radius;
            text_printf(out, "%c%.1f %.1f", corner ? 'L' : 'M', x + radius * sin(angle),
                        y - radius * cos(angle));
        }
        text_add_char(out, 'z');
    }
}

static void add_curve_line(const Canvas *canvas, const DrawnCurve *curve) {
    start_line(canvas->out, curve->pen);
    char command = 'M';
    for (size_t i = 0; i < curve->points.count; i++) {
        const FigurePoint point = curve->points.items[i];
        if (!isnan(point.x)) {
            text_printf(canvas->out, "%c%.2f %.2f", command, x_at(canvas, point.x),
                        y_at(canvas, point.y));
        }
        command = isnan(point.x) ? 'M' : 'L';
    }
    text_add(canvas->out, "\"/>\n");
}

static void add_curve_markers(const Canvas *canvas, const DrawnCurve *curve) {
    start_markers(canvas->out, curve->pen);
    for (size_t i = 0; i < curve->points.count; i++) {
        const FigurePoint point = curve->points.items[i];
        if (!isnan(point.x)) {
            add_marker(canvas->out, curve->pen, x_at(canvas, point.x), y_at(canvas, point.y));
        }
    }
    text_add(canvas->out, "\"/>\n");
}

static void add_legend_entry(Text *out, LegendEntry entry, double x, double y) {
    if (entry.pen.stroke != STROKE_NONE) {
        start_line(out, entry.pen);
        text_printf(out, "M%.1f %.1fh%.1f\"/>\n", x, y - 4.5, SAMPLE);
    }
    if (entry.pen.marker != MARKER_NONE) {
        start_markers(out, entry.pen);
        add_marker(out, entry.pen, x + SAMPLE / 2, y - 4.5);
        text_add(out, "\"/>\n");
    }
    add_label(out, x + SAMPLE + 6, y, "start", 0, entry.label);
}

static void add_legend(const Canvas *canvas, size_t columns) {
    const Figure *figure = canvas->figure;
    double *starts = NEW(double, columns + 1);
    for (size_t c = 0; c < columns; c++) {
        for (size_t e = c; e < figure->legend.count; e += columns) {
            const double text = CHARACTER * (double)string_width(figure->legend.items[e].label);
            starts[c + 1] = fmax(starts[c + 1], starts[c] + SAMPLE + text + 20);
        }
    }
    const double centred = canvas->left + (canvas->width - starts[columns]) / 2;
    const double left = fmax(2, fmin(centred, WIDTH - starts[columns]));
    for (size_t e = 0; e < figure->legend.count; e++) {
        const size_t line = e / columns;
        add_legend_entry(canvas->out, figure->legend.items[e], left + starts[e % columns],
                         canvas->title_y + 6 + LINE * (double)(line + 1));
    }
    free(starts);
}

void figure_add_svg(Text *out, const Figure *figure) {
    const size_t line_width = (size_t)(WIDTH / CHARACTER);
    Canvas canvas = {out, figure, .left = widest_label(&figure->y) + 34};
    canvas.width = WIDTH - canvas.left - RIGHT_MARGIN;
    if (figure->plot->diagonal) {
        canvas.left += (canvas.width - FRAME_HEIGHT) / 2;
        canvas.width = FRAME_HEIGHT;
    }
    canvas.slanted = figure_slants_names(figure, (size_t)(canvas.width / CHARACTER));
    canvas.title_y =
        TOP + FRAME_HEIGHT + (canvas.slanted ? 34 + 0.75 * widest_label(&figure->x) : 39);
    const size_t columns = figure_legend_columns(figure, line_width);
    const size_t lines = (figure->legend.count + columns - 1) / columns;
    const double height = canvas.title_y + 14 + LINE * (double)lines;
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%.0f\" "
                "height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\" font-size=\"13\" fill=\"" INK "\" "
                "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n<title>",
                WIDTH, height, WIDTH, height);
    escape_markup(out, figure->caption);
    text_add(out, "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    add_axes(&canvas);
    for (size_t c = 0; c < figure->curves.count; c++) {
        if (figure->curves.items[c].pen.stroke != STROKE_NONE) {
            add_curve_line(&canvas, &figure->curves.items[c]);
        }
    }
    for (size_t c = 0; c < figure->curves.count; c++) {
        if (figure->curves.items[c].pen.marker != MARKER_NONE) {
            add_curve_markers(&canvas, &figure->curves.items[c]);
        }
    }
    add_legend(&canvas, columns);
    text_add(out, "</svg>\n");
}
