#include "table/table.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

Table *table_new(const char *name, const char *caption) {
    Table *table = NEW(Table, 1);
    table->name = arena_string(&table->arena, name);
    table->caption = arena_string(&table->arena, caption ? caption : "");
    return table;
}

void table_free(Table *table) {
    if (!table) {
        return;
    }
    for (size_t i = 0; i < table->rows.count; i++) {
        vec_free(&table->rows.items[i]->decks);
    }
    vec_free(&table->rows);
    vec_free(&table->columns);
    names_free(&table->column_names);
    arena_free(&table->arena);
    free(table);
}

/* A repeated name, as a user's file may hold, gains "_2" and so on. */
static void add_one(Table *table, const char *name, ColumnKind kind, const char *unit,
                    const char *help) {
    const char *unique = name;
    for (size_t copy = 2; table_find_column(table, unique) != COLUMN_ABSENT; copy++) {
        unique = arena_format(&table->arena, "%s_%zu", name,
                              copy == 2 ? copy : table->columns.count + copy - 2);
    }
    const size_t number = names_add(&table->column_names, unique, strlen(unique));
    vec_push(&table->columns, (Column){table->column_names.list.items[number], kind,
                                       arena_string(&table->arena, unit ? unit : ""),
                                       arena_string(&table->arena, help ? help : "")});
}

void table_add_column(Table *table, const Column *column) {
    assert(table->rows.count == 0);
    const char *name = column->name;
    add_one(table, name, column->kind, column->unit, column->help);
    if (column->kind == COLUMN_RECONCILED) {
        Arena *arena = &table->arena;
        add_one(table, arena_format(arena, "%s_spice", name), COLUMN_NUMBER, column->unit,
                arena_format(arena, "%s, simulated", name));
        add_one(table, arena_format(arena, "%s_error", name), COLUMN_NUMBER, "%",
                arena_format(arena, "(%s - %s_spice)/|%s_spice|", name, name, name));
    }
}

size_t table_find_column(const Table *table, const char *name) {
    return names_find(&table->column_names, name, strlen(name));
}

Row *table_add_row(Table *table) {
    Row *row = arena_new(&table->arena, 1, sizeof *row);
    row->table = table;
    row->note = "";
    row->cells = arena_new(&table->arena, table->columns.count, sizeof *row->cells);
    for (size_t i = 0; i < table->columns.count; i++) {
        row->cells[i].number = NAN;
    }
    vec_push(&table->rows, row);
    return row;
}

static Cell *cell_of(const Row *row, const char *column) {
    const size_t index = table_find_column(row->table, column);
    if (index == COLUMN_ABSENT) {
        fprintf(stderr, "cntspice: internal error: %s has no column %s\n", row->table->name,
                column);
        abort();
    }
    return &row->cells[index];
}

void row_set(Row *row, const char *column, double value) {
    Cell *cell = cell_of(row, column);
    cell->number = isfinite(value) ? value + 0.0 : NAN;
    cell->text = NULL;
}

void row_set_text(Row *row, const char *column, const char *text) {
    Cell *cell = cell_of(row, column);
    cell->number = NAN;
    cell->text = text && text[0] ? arena_string(&row->table->arena, text) : NULL;
}

double row_number(const Row *row, const char *column) {
    return cell_of(row, column)->number;
}

const char *row_text(const Row *row, const char *column) {
    const char *text = cell_of(row, column)->text;
    return text ? text : "";
}

static void add_note(Row *row, RowStatus status, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void add_note(Row *row, RowStatus status, const char *format, va_list arguments) {
    enum { LONGEST_NOTE = 4000 }; /* thousands of failed decks may report to one row */
    Text fragment = {0};
    text_vprintf(&fragment, format, arguments);
    const bool has_room = strlen(row->note) < LONGEST_NOTE || status > row->status;
    if (has_room && !strstr(row->note, text_string(&fragment))) {
        row->note = arena_format(&row->table->arena, "%s%s%s", row->note, row->note[0] ? "; " : "",
                                 text_string(&fragment));
    }
    text_free(&fragment);
    row->status = status > row->status ? status : row->status;
}

void row_note(Row *row, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_note(row, ROW_OK, format, arguments);
    va_end(arguments);
}

void row_mismatch(Row *row, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_note(row, ROW_MISMATCH, format, arguments);
    va_end(arguments);
}

void row_fail(Row *row, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_note(row, ROW_FAILED, format, arguments);
    va_end(arguments);
}

const char *row_status_name(RowStatus status) {
    static const char *const names[] = {
        [ROW_OK] = "ok", [ROW_MISMATCH] = "mismatch", [ROW_FAILED] = "failed"};
    return names[status];
}
