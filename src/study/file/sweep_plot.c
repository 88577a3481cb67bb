#include "study/file/sweep_plot.h"

#include <math.h>
#include <string.h>

#include "report/rounding.h"

enum { LEGEND_DIGITS = 5, MOST_MARKED_POINTS = 30 };

typedef struct {
    double x;
    double y;
    size_t place;
} Sample;

static bool varies(const Table *table, const Indices *rows, size_t column) {
    const Indices one = {&column, 1, 1};
    RowGroups groups = rows_group(table, rows, &one);
    const bool several = groups.members.count > 1;
    row_groups_free(&groups);
    return several;
}

void series_choose_groups(SeriesChoice *choice, size_t swept_count) {
    for (size_t c = 0; c < swept_count; c++) {
        if (c != choice->x && !indices_hold(&choice->y, c) &&
            varies(choice->table, &choice->rows, c)) {
            vec_push(&choice->by, c);
        }
    }
}

void series_choice_free(SeriesChoice *choice) {
    vec_free(&choice->rows);
    vec_free(&choice->y);
    vec_free(&choice->by);
}

static const char *name_of(const Table *table, size_t column) {
    return table->columns.items[column].name;
}

static bool share_stem(const Table *table, const Indices *columns) {
    for (size_t i = 1; i < columns->count; i++) {
        if (!column_same_stem(name_of(table, columns->items[0]),
                              name_of(table, columns->items[i]))) {
            return false;
        }
    }
    return true;
}

const char *series_axis_label(Arena *arena, const Table *table, const Indices *columns) {
    if (columns->count == 1) {
        return arena_string(arena, name_of(table, columns->items[0]));
    }
    Names stems = {0};
    Text label = {0};
    for (size_t i = 0; i < columns->count; i++) {
        const Column *column = &table->columns.items[columns->items[i]];
        const size_t length =
            column_is_difference(column) ? strlen(column->name) : column_stem_length(column->name);
        const size_t known = stems.list.count;
        if (names_add(&stems, column->name, length) == known) {
            text_printf(&label, "%s%.*s", known ? ", " : "", (int)length, column->name);
        }
    }
    const char *result = arena_string(arena, text_string(&label));
    text_free(&label);
    names_free(&stems);
    return result;
}

static double position_of(Plot *plot, const Cell *cell) {
    if (!cell->text) {
        return cell->number;
    }
    size_t place = 0;
    while (place < plot->category_count && strcmp(plot->categories[place], cell->text) != 0) {
        place++;
    }
    if (place == PLOT_SERIES_LIMIT) {
        return INFINITY;
    }
    if (!plot->categories) {
        plot->categories = arena_new(&plot->arena, PLOT_SERIES_LIMIT, sizeof *plot->categories);
    }
    if (place == plot->category_count) {
        plot->categories[plot->category_count++] = arena_string(&plot->arena, cell->text);
    }
    return (double)place;
}

static int compare_samples(const void *a, const void *b) {
    const Sample *left = a;
    const Sample *right = b;
    if (left->x != right->x) {
        return left->x < right->x ? -1 : 1;
    }
    return (left->place > right->place) - (left->place < right->place);
}

/* What a column is among its kin: "model", "SPICE" or "published". */
static const char *role_of(const Column *column) {
    const char *suffix = column->name + column_stem_length(column->name);
    if (!*suffix || column_is_difference(column)) {
        return "model";
    }
    if (strcmp(suffix, "_spice") == 0) {
        return "SPICE";
    }
    return strcmp(suffix, "_published") == 0 ? "published" : "published SPICE";
}

static SeriesStyle choose_style(const Plot *plot, const SeriesChoice *choice, size_t column,
                                const Sample *samples, size_t count) {
    if (choice->style_chosen) {
        return choice->style;
    }
    bool has_points = false;
    for (size_t i = 0; i < choice->y.count; i++) {
        has_points |=
            strcmp(role_of(&choice->table->columns.items[choice->y.items[i]]), "model") != 0;
    }
    bool repeats = false;
    for (size_t i = 1; i < count; i++) {
        repeats |= samples[i].x == samples[i - 1].x;
    }
    const bool is_model = strcmp(role_of(&choice->table->columns.items[column]), "model") == 0;
    if (repeats || count == 1 || plot->category_count || plot->diagonal ||
        (!is_model && choice->y.count > 1)) {
        return SERIES_POINTS;
    }
    return (has_points && choice->y.count > 1) || count > MOST_MARKED_POINTS ? SERIES_LINE
                                                                             : SERIES_LINE_POINTS;
}

static void add_part(Text *label) {
    text_add(label, label->length ? ", " : "");
}

static const char *group_label(Plot *plot, const SeriesChoice *choice, const Row *row,
                               size_t column) {
    const Table *table = choice->table;
    Text label = {0};
    text_add(&label, choice->label ? choice->label : "");
    if (!share_stem(table, &choice->y)) {
        const Column *own = &table->columns.items[column];
        add_part(&label);
        text_add_bytes(&label, own->name,
                       column_is_difference(own) ? strlen(own->name)
                                                 : column_stem_length(own->name));
    }
    for (size_t i = 0; i < choice->by.count; i++) {
        const Column *by = &table->columns.items[choice->by.items[i]];
        add_part(&label);
        if (by->kind != COLUMN_TEXT) {
            text_printf(&label, "%s = ", by->name);
        }
        cell_describe(&label, by, &row->cells[choice->by.items[i]], LEGEND_DIGITS);
    }
    const char *result = arena_string(&plot->arena, text_string(&label));
    text_free(&label);
    return result;
}

static bool add_one(Plot *plot, const SeriesChoice *choice, const Indices *rows, size_t column,
                    Error *error) {
    Sample *samples = NEW(Sample, rows->count);
    size_t count = 0;
    bool any = false;
    bool ok = true;
    for (size_t i = 0; i < rows->count && ok; i++) {
        const Cell *cells = choice->table->rows.items[rows->items[i]]->cells;
        const double x = position_of(plot, &cells[choice->x]);
        ok = !isinf(x) || error_set(error, ERROR_INPUT, "beyond the limit of %d named positions",
                                    PLOT_SERIES_LIMIT);
        if (isfinite(x)) {
            samples[count++] = (Sample){x, cells[column].number, i};
            any |= !isnan(cells[column].number);
        }
    }
    if (ok && any && plot->series.count == PLOT_SERIES_LIMIT) {
        ok = error_set(error, ERROR_INPUT, "beyond the limit of %d series; narrow `by` or `where`",
                       PLOT_SERIES_LIMIT);
    }
    if (ok && any) {
        qsort(samples, count, sizeof *samples, compare_samples);
        double *x = NEW(double, 2 * count);
        for (size_t i = 0; i < count; i++) {
            x[i] = samples[i].x;
            x[count + i] = samples[i].y;
        }
        plot_add_series(plot, role_of(&choice->table->columns.items[column]),
                        choose_style(plot, choice, column, samples, count),
                        (Trace){x, x + count, count});
        vec_last(&plot->series)->group =
            group_label(plot, choice, choice->table->rows.items[rows->items[0]], column);
        free(x);
    }
    free(samples);
    return ok;
}

bool series_add(Plot *plot, const SeriesChoice *choice, Error *error) {
    RowGroups groups = rows_group(choice->table, &choice->rows, &choice->by);
    bool ok = true;
    for (size_t g = 0; g < groups.members.count && ok; g++) {
        for (size_t i = 0; i < choice->y.count && ok; i++) {
            ok = add_one(plot, choice, &groups.members.items[g], choice->y.items[i], error);
        }
    }
    row_groups_free(&groups);
    return ok;
}
