#include "study/regress/drift.h"

#include <math.h>
#include <string.h>

#include "report/rounding.h"
#include "study/file/rows.h"

/* Predictions repeat to round-off, except that some rest on a simulated characterisation.
 * Simulations move with the time steps that ngspice takes. */
#define PREDICTED_TOLERANCE 1e-4
#define SIMULATED_TOLERANCE 1e-3
/* This fraction of a column's largest value is noise about zero. */
#define NOISE_FLOOR 1e-9

enum { MOVED_DIGITS = 6 };

typedef struct {
    size_t stored; /* the same column there, or COLUMN_ABSENT */
    Tolerance tolerance;
    bool chosen; /* by the study */
    double floor;
} ColumnPair;

typedef struct {
    const StudyPart *part;
    const Table *stored;
    ColumnPair *columns;
    Verdict *verdict;
    size_t notes_changed;
} Comparison;

static Tolerance default_tolerance(const StudyPart *part, const Column *column) {
    if (column->kind == COLUMN_INTEGER || string_ends_with(column->name, "_published")) {
        return (Tolerance){0};
    }
    const bool derived = table_find_column(part->outcome.table, column->name) == COLUMN_ABSENT;
    const bool simulated = derived || string_ends_with(column->name, "_spice");
    return (Tolerance){simulated ? SIMULATED_TOLERANCE : PREDICTED_TOLERANCE};
}

static void pair_columns(Comparison *comparison) {
    const StudyPart *part = comparison->part;
    const Table *table = part->table;
    for (size_t c = 0; c < table->columns.count; c++) {
        const Column *column = &table->columns.items[c];
        ColumnPair *pair = &comparison->columns[c];
        pair->stored = table_find_column(comparison->stored, column->name);
        pair->tolerance = default_tolerance(part, column);
        if (pair->stored == COLUMN_ABSENT) {
            verdict_add(comparison->verdict, EVENT_NOTICE, true, part->id,
                        "column %s is new, and is not compared until --update", column->name);
            continue;
        }
        for (size_t r = 0; r < comparison->stored->rows.count && column->kind != COLUMN_INTEGER;
             r++) {
            const double value = comparison->stored->rows.items[r]->cells[pair->stored].number;
            pair->floor = fmax(pair->floor, NOISE_FLOOR * fabs(value));
        }
    }
    for (size_t t = 0; t < part->tolerances.count; t++) {
        ColumnPair *pair = &comparison->columns[part->tolerances.items[t].column];
        pair->tolerance = part->tolerances.items[t].tolerance;
        pair->chosen = true;
        pair->floor = 0;
    }
    for (size_t c = 0; c < comparison->stored->columns.count; c++) {
        const char *name = comparison->stored->columns.items[c].name;
        if (table_find_column(table, name) == COLUMN_ABSENT) {
            verdict_add(comparison->verdict, EVENT_MISSING, false, part->id, "column %s is missing",
                        name)
                ->column = arena_string(&comparison->verdict->arena, name);
        }
    }
}

/* How far, as a fraction, the column of that name may move in this row; NAN if there is none. */
static double relative_room(const Comparison *comparison, const Row *row, const char *name) {
    const size_t column = table_find_column(row->table, name);
    if (column == COLUMN_ABSENT) {
        return NAN;
    }
    const ColumnPair *pair = &comparison->columns[column];
    const double size = fabs(row->cells[column].number);
    return pair->floor / size + pair->tolerance.amount / (pair->tolerance.absolute ? size : 1);
}

/* A relative difference lies near zero, so it may move by as much as its two operands allow. */
static Tolerance difference_tolerance(const Comparison *comparison, const Row *row, size_t column) {
    const char *name = row->table->columns.items[column].name;
    const int stem = (int)column_stem_length(name);
    char *predicted = string_format("%.*s", stem, name);
    char *simulated = string_format("%.*s_spice", stem, name);
    const double room = fmax(relative_room(comparison, row, predicted), PREDICTED_TOLERANCE) +
                        fmax(relative_room(comparison, row, simulated), SIMULATED_TOLERANCE);
    free(predicted);
    free(simulated);
    return (Tolerance){room * (1 + fabs(row->cells[column].number)), true};
}

static const char *name_row(const Comparison *comparison, const Table *table, size_t row) {
    Text name = {0};
    row_describe(&name, table, comparison->part->swept_count, row);
    const char *result = arena_string(&comparison->verdict->arena, text_string(&name));
    text_free(&name);
    return result;
}

static void report_cell(const Comparison *comparison, size_t row, size_t column, const Cell *before,
                        Tolerance tolerance) {
    const Table *table = comparison->part->table;
    const Column *kind = &table->columns.items[column];
    const Cell *now = &table->rows.items[row]->cells[column];
    Text change = {0};
    cell_describe(&change, kind, before, MOVED_DIGITS);
    text_add(&change, " to ");
    cell_describe(&change, kind, now, MOVED_DIGITS);
    const double step = now->number - before->number;
    if (!isnan(step)) {
        const bool absolute = tolerance.absolute || before->number == 0;
        const NumberText size = absolute ? quantity_format(step, kind->unit, 3)
                                         : quantity_format(step / fabs(before->number), "%", 3);
        text_printf(&change, " (%s%s, tolerance %s)", step > 0 ? "+" : "", size.text,
                    tolerance_format(tolerance, kind->unit).text);
    }
    const char *row_name = name_row(comparison, table, row);
    Event *event = verdict_add(comparison->verdict, EVENT_MOVED, false, comparison->part->id,
                               "%s: %s moved from %s", row_name, kind->name, text_string(&change));
    event->row = row_name;
    event->column = arena_string(&comparison->verdict->arena, kind->name);
    event->stored = before->number;
    event->current = now->number;
    text_free(&change);
}

static bool same_text(const Cell *a, const Cell *b) {
    return strcmp(a->text ? a->text : "", b->text ? b->text : "") == 0;
}

static void compare_row(Comparison *comparison, size_t index, const Row *stored) {
    const Table *table = comparison->part->table;
    const Row *row = table->rows.items[index];
    for (size_t c = 0; c < table->columns.count; c++) {
        const ColumnPair *pair = &comparison->columns[c];
        if (pair->stored == COLUMN_ABSENT) {
            continue;
        }
        const Cell *before = &stored->cells[pair->stored];
        const Cell *now = &row->cells[c];
        comparison->verdict->cell_count += !cell_is_empty(before) || !cell_is_empty(now);
        const bool equal =
            isnan(now->number) && isnan(before->number)
                ? same_text(now, before)
                : tolerance_allows((Tolerance){pair->floor, true}, now->number, before->number);
        if (equal) {
            continue;
        }
        const Tolerance tolerance = !pair->chosen && column_is_difference(&table->columns.items[c])
                                        ? difference_tolerance(comparison, row, c)
                                        : pair->tolerance;
        if (!tolerance_allows(tolerance, now->number, before->number)) {
            report_cell(comparison, index, c, before, tolerance);
        }
    }
    if (row->status != stored->status) {
        const char *name = name_row(comparison, table, index);
        Event *event = verdict_add(comparison->verdict, EVENT_MOVED, false, comparison->part->id,
                                   "%s: status moved from %s to %s", name,
                                   row_status_name(stored->status), row_status_name(row->status));
        event->row = name;
        event->column = "status";
    } else if (strcmp(row->note, stored->note) != 0 && comparison->notes_changed++ == 0) {
        verdict_add(comparison->verdict, EVENT_NOTICE, true, comparison->part->id,
                    "%s is the first whose note changed, from '%s' to '%s'",
                    name_row(comparison, table, index), stored->note, row->note);
    }
}

static void report_row(const Comparison *comparison, EventKind kind, const Table *table,
                       size_t row) {
    const char *name = name_row(comparison, table, row);
    verdict_add(comparison->verdict, kind, false, comparison->part->id,
                kind == EVENT_MISSING ? "stored %s is missing" : "%s is extra", name)
        ->row = name;
}

/* Rows pair by their swept values, and in order where several share them. */
static void compare_rows(Comparison *comparison) {
    const Table *table = comparison->part->table;
    Indices keys = {0};
    Indices stored_keys = {0};
    for (size_t c = 0; c < comparison->part->swept_count; c++) {
        if (comparison->columns[c].stored != COLUMN_ABSENT) {
            vec_push(&keys, c);
            vec_push(&stored_keys, comparison->columns[c].stored);
        }
    }
    Indices stored_rows = indices_below(comparison->stored->rows.count);
    RowGroups points = rows_group(comparison->stored, &stored_rows, &stored_keys);
    size_t *taken = NEW(size_t, points.members.count + 1);
    for (size_t r = 0; r < table->rows.count; r++) {
        const Indices *point = row_groups_find(&points, table->rows.items[r], &keys);
        size_t *next = point ? &taken[point - points.members.items] : NULL;
        if (next && *next < point->count) {
            const Row *stored = comparison->stored->rows.items[point->items[(*next)++]];
            /* A failed row is reported once, not for each of its empty cells. */
            if (table->rows.items[r]->status != ROW_FAILED) {
                compare_row(comparison, r, stored);
            }
        } else {
            report_row(comparison, EVENT_EXTRA, table, r);
        }
    }
    for (size_t p = 0; p < points.members.count; p++) {
        for (size_t m = taken[p]; m < points.members.items[p].count; m++) {
            report_row(comparison, EVENT_MISSING, comparison->stored,
                       points.members.items[p].items[m]);
        }
    }
    free(taken);
    row_groups_free(&points);
    vec_free(&stored_rows);
    vec_free(&stored_keys);
    vec_free(&keys);
}

void drift_find(const Study *study, const Baseline *baseline, Verdict *verdict) {
    bool *used = NEW(bool, baseline->count + 1);
    for (size_t p = 0; p < study->parts.count; p++) {
        const StudyPart *part = study->parts.items[p];
        size_t t = 0;
        while (t < baseline->count && strcmp(baseline->items[t]->name, part->id) != 0) {
            t++;
        }
        if (t == baseline->count) {
            verdict_add(verdict, EVENT_EXTRA, false, part->id,
                        "this analysis has no stored results; --update stores them");
            continue;
        }
        used[t] = true;
        Comparison comparison = {part, baseline->items[t],
                                 NEW(ColumnPair, part->table->columns.count + 1), verdict};
        pair_columns(&comparison);
        compare_rows(&comparison);
        free(comparison.columns);
    }
    for (size_t t = 0; t < baseline->count; t++) {
        if (!used[t]) {
            verdict_add(verdict, EVENT_MISSING, false, "", "the stored analysis '%s' is missing",
                        baseline->items[t]->name);
        }
    }
    free(used);
}
