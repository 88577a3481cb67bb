/* The plots of an analysis that names none. */
#include <math.h>
#include <string.h>

#include "report/rounding.h"
#include "study/file/sweep_plot.h"

enum { MOST_SWEEP_PLOTS = 6, MOST_GROUPS = 12, FEWEST_PARITY_ROWS = 3 };

/* Values that span this ratio are better seen on a logarithmic axis. */
#define LOGARITHMIC_SPAN 90.0

typedef struct {
    double min;
    double max;
    size_t count;
} Extent;

static Extent extent_of(const Table *table, size_t column) {
    Extent extent = {INFINITY, -INFINITY, 0};
    for (size_t r = 0; r < table->rows.count; r++) {
        const double value = table->rows.items[r]->cells[column].number;
        extent.min = fmin(extent.min, value);
        extent.max = fmax(extent.max, value);
        extent.count += isnan(value) ? 0 : 1;
    }
    return extent;
}

static PlotAxis axis_of(const Table *table, size_t column, const char *label) {
    const Extent extent = extent_of(table, column);
    return (PlotAxis){label, column_unit(table, column),
                      extent.min > 0 && extent.max > LOGARITHMIC_SPAN * extent.min};
}

static size_t count_groups(const Table *table, const Indices *rows, const Indices *columns) {
    RowGroups groups = rows_group(table, rows, columns);
    const size_t count = groups.members.count;
    row_groups_free(&groups);
    return count;
}

/* The swept column with the most values, a number if there is one. */
static size_t longest_sweep(const Table *table, size_t swept_count) {
    Indices rows = indices_below(table->rows.count);
    size_t longest = COLUMN_ABSENT;
    size_t best = 0;
    for (size_t c = 0; c < swept_count; c++) {
        const size_t values = count_groups(table, &rows, &(Indices){&c, 1, 1});
        const size_t score = table->columns.items[c].kind == COLUMN_TEXT ? 1 : values;
        if (values > 1 && score > best) {
            longest = c;
            best = score;
        }
    }
    vec_free(&rows);
    return longest;
}

static size_t simulated_twin(const Table *table, size_t column) {
    char *name = string_format("%s_spice", table->columns.items[column].name);
    const size_t twin = table_find_column(table, name);
    free(name);
    return twin;
}

static void keep_if_drawn(Plots *plots, Plot *plot, SeriesChoice *choice) {
    Error too_many;
    if (series_add(plot, choice, &too_many) && plot->series.count > 0) {
        vec_push(plots, plot);
    } else {
        plot_free(plot);
    }
    series_choice_free(choice);
}

static void add_sweep(Plots *plots, const Table *table, size_t swept_count, size_t x, size_t y,
                      const char *prefix) {
    const char *x_name = table->columns.items[x].name;
    const char *y_name = table->columns.items[y].name;
    SeriesChoice choice = {.table = table, .rows = indices_below(table->rows.count), .x = x};
    for (size_t c = y; c < table->columns.count; c++) {
        const Column *column = &table->columns.items[c];
        if (column_same_stem(y_name, column->name) && !column_is_difference(column)) {
            vec_push(&choice.y, c);
        }
    }
    series_choose_groups(&choice, swept_count);
    if (count_groups(table, &choice.rows, &choice.by) > MOST_GROUPS) {
        choice.by.count = 0;
        choice.style_chosen = true;
        choice.style = SERIES_POINTS;
    }
    Arena arena = {0};
    Plot *plot = plot_new(arena_format(&arena, "%s-sweep-%s", prefix, y_name),
                          arena_format(&arena, "%s against %s", y_name, x_name),
                          axis_of(table, x, x_name), axis_of(table, y, y_name));
    keep_if_drawn(plots, plot, &choice);
    arena_free(&arena);
}

static void add_parity(Plots *plots, const Table *table, size_t y, const char *prefix) {
    const char *name = table->columns.items[y].name;
    SeriesChoice choice = {
        .table = table, .rows = indices_below(table->rows.count), .x = simulated_twin(table, y)};
    vec_push(&choice.y, y);
    Arena arena = {0};
    Plot *plot = plot_new(arena_format(&arena, "%s-parity-%s", prefix, name),
                          arena_format(&arena, "Predicted against simulated %s", name),
                          axis_of(table, y, arena_format(&arena, "%s, SPICE", name)),
                          axis_of(table, y, arena_format(&arena, "%s, model", name)));
    plot->diagonal = true;
    keep_if_drawn(plots, plot, &choice);
    arena_free(&arena);
}

static bool is_result(const Table *table, size_t column) {
    const Column *own = &table->columns.items[column];
    const Extent extent = extent_of(table, column);
    return own->kind != COLUMN_TEXT && !own->name[column_stem_length(own->name)] &&
           extent.max - extent.min > 1e-9 * fabs(extent.max);
}

Plots sweep_default_plots(const Table *table, size_t swept_count, const char *prefix) {
    Plots plots = {0};
    const size_t x = longest_sweep(table, swept_count);
    /* The columns that are compared with a simulation come first. */
    for (int pass = 0; pass < 2 && x != COLUMN_ABSENT; pass++) {
        for (size_t c = swept_count; c < table->columns.count; c++) {
            const bool reconciled = simulated_twin(table, c) != COLUMN_ABSENT;
            if (plots.count < MOST_SWEEP_PLOTS && reconciled == (pass == 0) &&
                is_result(table, c)) {
                add_sweep(&plots, table, swept_count, x, c, prefix);
            }
        }
    }
    size_t parity = COLUMN_ABSENT;
    for (size_t c = swept_count; c < table->columns.count; c++) {
        const size_t twin = simulated_twin(table, c);
        if (twin != COLUMN_ABSENT && extent_of(table, twin).count >= FEWEST_PARITY_ROWS &&
            is_result(table, c) &&
            (parity == COLUMN_ABSENT || strcmp(table->columns.items[c].name, "delay") == 0)) {
            parity = c;
        }
    }
    if (parity != COLUMN_ABSENT) {
        add_parity(&plots, table, parity, prefix);
    }
    return plots;
}
