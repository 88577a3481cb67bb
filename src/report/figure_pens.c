/* Colours, strokes and markers, and the legend that explains them. Markers differ along with
 * colours, so that a figure survives a black-and-white printer. */
#include <string.h>

#include "base/names.h"
#include "report/figure.h"

enum { SHAPES = MARKER_PENTAGON, CROWD = 120, MOST_MARKERS_ON_A_LINE = 60 };

const char *figure_colour(size_t colour) {
    static const char *const palette[FIGURE_COLOURS + 1] = {"0072B2", "D55E00", "009E73", "CC79A7",
                                                            "E69F00", "56B4E9", "777777", "222222"};
    return palette[colour];
}

/* The series sorted two ways: by group, which picks the colour, and by label, which picks the
 * style. Without groups, each series is one. */
typedef struct {
    Names groups;
    Names labels;
    size_t *group_of;
    size_t *label_of;
    bool grouped;
} Sorting;

static Sorting sort_series(const Plot *plot) {
    const size_t count = plot->series.count;
    Sorting sorting = {.group_of = NEW(size_t, count + 1), .label_of = NEW(size_t, count + 1)};
    for (size_t s = 0; s < count; s++) {
        const PlotSeries *series = &plot->series.items[s];
        const char *group = series->group ? series->group : "";
        sorting.group_of[s] = names_add(&sorting.groups, group, strlen(group));
        sorting.label_of[s] = names_add(&sorting.labels, series->label, strlen(series->label));
    }
    sorting.grouped = sorting.groups.list.count > 1;
    for (size_t s = 0; s < count && !sorting.grouped; s++) {
        sorting.group_of[s] = sorting.label_of[s];
    }
    return sorting;
}

static bool has_markers(SeriesStyle style) {
    return style == SERIES_POINTS || style == SERIES_LINE_POINTS;
}

/* How many labels before this series' own have its style too, and so must look different. */
static size_t count_look_alikes(const Plot *plot, const Sorting *sorting, size_t series) {
    const SeriesStyle style = plot->series.items[series].style;
    size_t count = 0;
    for (size_t s = 0, next_label = 0; next_label < sorting->label_of[series]; s++) {
        if (sorting->label_of[s] == next_label) {
            const SeriesStyle other = plot->series.items[s].style;
            count += other == style || (has_markers(other) && has_markers(style));
            next_label++;
        }
    }
    return count;
}

static Pen choose_pen(const Figure *figure, const Sorting *sorting, size_t series) {
    const SeriesStyle style = figure->plot->series.items[series].style;
    const size_t group = sorting->group_of[series];
    const size_t points = figure->curves.items[series].points.count;
    const size_t variant = count_look_alikes(figure->plot, sorting, series);
    Pen pen = {.colour = group % FIGURE_COLOURS, .small = points > CROWD};
    if (style != SERIES_POINTS) {
        const size_t pattern = (style == SERIES_DASHED) + (sorting->grouped ? variant : 0) +
                               2 * (group / FIGURE_COLOURS);
        pen.stroke = (Stroke)(STROKE_SOLID + pattern % 3);
    }
    if (style == SERIES_POINTS || points == 1 ||
        (style == SERIES_LINE_POINTS && points <= MOST_MARKERS_ON_A_LINE)) {
        pen.marker = (Marker)(MARKER_CIRCLE + (sorting->grouped ? group : variant) % SHAPES);
        pen.marker = sorting->grouped && variant % 3 == 2 ? MARKER_CROSS : pen.marker;
        pen.hollow = variant % 2 == 1 && (sorting->grouped || style == SERIES_POINTS);
    }
    return pen;
}

static void broaden_under_dashes(Figure *figure, const Sorting *sorting) {
    for (size_t s = 0; s < figure->curves.count && sorting->grouped; s++) {
        Pen *pen = &figure->curves.items[s].pen;
        for (size_t other = 0; other < figure->curves.count; other++) {
            pen->broad |= pen->stroke == STROKE_SOLID && pen->marker == MARKER_NONE &&
                          sorting->group_of[other] == sorting->group_of[s] &&
                          figure->curves.items[other].pen.stroke == STROKE_DASHED;
        }
    }
}

static Pen group_pen(const Figure *figure, const Sorting *sorting, size_t group) {
    Pen merged = {.colour = group % FIGURE_COLOURS};
    for (size_t s = figure->curves.count; s-- > 0;) {
        const Pen pen = figure->curves.items[s].pen;
        if (sorting->group_of[s] == group) {
            merged.stroke =
                pen.stroke && merged.stroke != STROKE_SOLID ? pen.stroke : merged.stroke;
            merged.marker = pen.marker ? pen.marker : merged.marker;
            merged.hollow = pen.marker ? pen.hollow : merged.hollow;
        }
    }
    return merged;
}

static void add_entry(Figure *figure, Pen pen, const char *label) {
    if (*label) {
        pen.small = false;
        vec_push(&figure->legend, (LegendEntry){pen, arena_string(&figure->arena, label)});
    }
}

static void make_legend(Figure *figure, const Sorting *sorting) {
    for (size_t g = 0; g < sorting->groups.list.count && sorting->grouped; g++) {
        add_entry(figure, group_pen(figure, sorting, g), sorting->groups.list.items[g]);
    }
    for (size_t s = 0, label = 0; s < figure->curves.count && sorting->labels.list.count > 1; s++) {
        if (sorting->label_of[s] == label) {
            Pen pen = figure->curves.items[s].pen;
            pen.colour = sorting->grouped ? FIGURE_INK : pen.colour;
            add_entry(figure, pen, sorting->labels.list.items[label++]);
        }
    }
}

void figure_choose_pens(Figure *figure) {
    Sorting sorting = sort_series(figure->plot);
    for (size_t s = 0; s < figure->curves.count; s++) {
        figure->curves.items[s].pen = choose_pen(figure, &sorting, s);
    }
    broaden_under_dashes(figure, &sorting);
    make_legend(figure, &sorting);
    names_free(&sorting.groups);
    names_free(&sorting.labels);
    free(sorting.group_of);
    free(sorting.label_of);
}
