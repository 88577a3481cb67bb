/* A figure for pgfplots, which sets it in the document's own fonts. Its coordinates are inline,
 * so the file can be \input from any folder. */
#include <math.h>

#include "base/quantity.h"
#include "report/escape.h"
#include "report/figure.h"

/* In characters of \footnotesize on the article class's line. */
enum { LEGEND_WIDTH = 68, AXIS_WIDTH = 58, COORDINATE_DIGITS = 9 };

static void add_ticks(Text *out, char name, const Axis *axis, bool major) {
    text_printf(out, major ? "  %ctick={" : "  minor %ctick={", name);
    const char *separator = "";
    for (size_t t = 0; t < axis->ticks.count; t++) {
        if ((axis->ticks.items[t].label != NULL) == major) {
            text_printf(out, "%s%s", separator,
                        number_format(axis->ticks.items[t].value, COORDINATE_DIGITS).text);
            separator = ",";
        }
    }
    text_add(out, "},\n");
}

static void add_axis(Text *out, char name, const Axis *axis) {
    text_printf(out, "  %cmode=%s, %cmin=%s, ", name, axis->logarithmic ? "log" : "normal", name,
                number_format(axis->min, COORDINATE_DIGITS).text);
    text_printf(out, "%cmax=%s,\n  %clabel={", name,
                number_format(axis->max, COORDINATE_DIGITS).text, name);
    escape_latex(out, axis->title);
    text_add(out, "},\n");
    add_ticks(out, name, axis, true);
    if (axis->logarithmic) {
        add_ticks(out, name, axis, false);
    }
    text_printf(out, "  %cticklabels={", name);
    for (size_t t = 0; t < axis->ticks.count; t++) {
        if (axis->ticks.items[t].label) {
            text_add_char(out, '{');
            escape_latex(out, axis->ticks.items[t].label);
            text_add(out, "},");
        }
    }
    text_add(out, "},\n");
}

static void add_pen(Text *out, Pen pen) {
    static const char *const strokes[] = {"only marks", "solid", "dashed", "densely dotted"};
    static const struct {
        const char *filled;
        const char *hollow;
        double size;
    } marks[] = {
        [MARKER_NONE] = {"none", "none", 0},
        [MARKER_CIRCLE] = {"*", "o", 1.6},
        [MARKER_SQUARE] = {"square*", "square", 1.45},
        [MARKER_TRIANGLE] = {"triangle*", "triangle", 2.2},
        [MARKER_DIAMOND] = {"diamond*", "diamond", 2.3},
        [MARKER_PENTAGON] = {"pentagon*", "pentagon", 1.9},
        [MARKER_CROSS] = {"x", "x", 3},
    };
    text_printf(out, "cntspice%zu, %s, %s, mark=%s", pen.colour, strokes[pen.stroke],
                pen.broad ? "line width=2.2pt, opacity=0.4" : "line width=0.8pt",
                pen.hollow ? marks[pen.marker].hollow : marks[pen.marker].filled);
    if (pen.marker != MARKER_NONE) {
        text_printf(out, ", mark size=%.2fpt, mark options={solid, line width=0.6pt}",
                    marks[pen.marker].size * (pen.small ? 0.5 : 1) * (pen.hollow ? 1.45 : 1));
    }
}

static void add_curve(Text *out, const DrawnCurve *curve) {
    if (curve->points.count == 0) {
        return;
    }
    text_add(out, "\\addplot[forget plot, ");
    add_pen(out, curve->pen);
    text_add(out, "] coordinates {");
    for (size_t i = 0; i < curve->points.count; i++) {
        const FigurePoint point = curve->points.items[i];
        text_printf(out, "%s(%s,", i % 4 ? " " : "\n  ",
                    isnan(point.x) ? "nan" : number_format(point.x, COORDINATE_DIGITS).text);
        text_printf(out, "%s)",
                    isnan(point.x) ? "nan" : number_format(point.y, COORDINATE_DIGITS).text);
    }
    text_add(out, "};\n");
}

static void add_options(Text *out, const Figure *figure) {
    text_add(out, figure->plot->diagonal ? "  width=0.55\\linewidth, height=0.55\\linewidth,"
                                         : "  width=0.78\\linewidth, height=0.47\\linewidth,");
    text_add(out,
             " scale only axis,\n"
             "  tick align=outside, tick pos=left, scaled ticks=false, unbounded coords=jump,\n"
             "  grid=major, major grid style={black!10}, tick style={black, thin},\n"
             "  xlabel near ticks, ylabel near ticks,\n"
             "  label style={font=\\small}, tick label style={font=\\footnotesize},\n");
    add_axis(out, 'x', &figure->x);
    add_axis(out, 'y', &figure->y);
    if (figure_slants_names(figure, AXIS_WIDTH)) {
        text_add(out, "  xticklabel style={rotate=45, anchor=east},\n");
    }
    text_printf(out,
                "  legend columns=%zu, legend cell align=left,\n"
                "  legend style={at={(0.5,1.03)}, anchor=south, draw=none, font=\\footnotesize,\n"
                "    /tikz/every even column/.append style={column sep=0.7em}},\n",
                figure_legend_columns(figure, LEGEND_WIDTH));
}

void figure_add_latex(Text *out, const Figure *figure) {
    text_add(out, "% Needs \\usepackage{pgfplots}.\n\\begin{figure}[htbp]\n\\centering\n");
    for (size_t colour = 0; colour <= FIGURE_INK; colour++) {
        text_printf(out, "\\definecolor{cntspice%zu}{HTML}{%s}%%\n", colour, figure_colour(colour));
    }
    text_add(out, "\\begin{tikzpicture}\n\\begin{axis}[\n");
    add_options(out, figure);
    text_add(out, "]\n");
    /* pgfplots drops the ranges of an axis without data, so there is always this line. */
    text_printf(out, "\\addplot[forget plot, %s] coordinates {(%s,",
                figure->plot->diagonal ? "black!45" : "draw=none",
                number_format(figure->x.min, COORDINATE_DIGITS).text);
    text_printf(out, "%s) ", number_format(figure->y.min, COORDINATE_DIGITS).text);
    text_printf(out, "(%s,%s)};\n", number_format(figure->x.max, COORDINATE_DIGITS).text,
                number_format(figure->y.max, COORDINATE_DIGITS).text);
    for (size_t c = 0; c < figure->curves.count; c++) {
        add_curve(out, &figure->curves.items[c]);
    }
    for (size_t e = 0; e < figure->legend.count; e++) {
        text_add(out, "\\addlegendimage{");
        add_pen(out, figure->legend.items[e].pen);
        text_add(out, "}\n\\addlegendentry{");
        escape_latex(out, figure->legend.items[e].label);
        text_add(out, "}\n");
    }
    text_add(out, "\\end{axis}\n\\end{tikzpicture}\n\\caption{");
    escape_latex(out, figure->caption);
    text_add(out, "}\\label{fig:");
    escape_label(out, figure->plot->name);
    text_add(out, "}\n\\end{figure}\n");
}
