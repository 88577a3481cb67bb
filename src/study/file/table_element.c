/* <table>: chosen rows and columns of the results, with their headings, units and digits. */
#include <stdio.h>
#include <string.h>

#include "study/file/element.h"

enum { ACROSS_LIMIT = 64, ACROSS_DIGITS = 6 };

typedef struct {
    const Element *element;
    const Table *results;
    Indices rows;
    Indices columns;
    VEC(ColumnStyle) styles; /* one for each of `columns` */
    StyledTable shown;
} Layout;

/* "kOhm" is printed as "kΩ", and "um" as "µm". */
static void spell_unit(const char *typed, DisplayUnit *unit) {
    Text symbol = {0};
    for (const char *c = typed; *c; c++) {
        if (string_starts_with(c, "Ohm") || string_starts_with(c, "ohm")) {
            text_add(&symbol, "\u03a9");
            c += 2;
        } else if (*c == 'u' && (c == typed || strchr("*/", c[-1]))) {
            text_add(&symbol, "µ");
        } else if (*c == '*') {
            text_add(&symbol, "·");
        } else {
            text_add_char(&symbol, *c);
        }
    }
    snprintf(unit->symbol, sizeof unit->symbol, "%s", text_string(&symbol));
    text_free(&symbol);
}

static bool parse_unit(const char *typed, const Column *column, DisplayUnit *unit, Error *error) {
    if (column->kind == COLUMN_TEXT || column->kind == COLUMN_INTEGER) {
        return error_set(error, ERROR_INPUT, "%s takes no unit", column->name);
    }
    spell_unit(typed, unit);
    unit->factor = 1;
    if (strcmp(typed, column->unit) == 0 && strcmp(typed, "%") != 0) {
        return true;
    }
    char *one = string_format("1 %s", typed);
    char *zero = string_format("0 %s", typed);
    double offset = 0;
    const bool ok = quantity_parse(one, column->unit, &unit->factor, error) &&
                    quantity_parse(zero, column->unit, &offset, error) && offset == 0;
    free(one);
    free(zero);
    return ok || error_set(error, ERROR_INPUT, "%s cannot be shown in '%s', being in '%s'",
                           column->name, typed, column->unit);
}

static int read_digits(const xmlNode *node, int fallback) {
    const char *digits = xml_attribute(node, "digits");
    return digits ? (int)strtol(digits, NULL, 10) : fallback;
}

static bool read_column(Layout *layout, const xmlNode *node, int digits, Error *error) {
    const Element child = {layout->element->study, layout->element->part, node};
    const char *unit = element_attribute(&child, "unit");
    Indices family = {0};
    bool ok = column_find_list(layout->results, element_attribute(&child, "name"), &family, error);
    for (size_t i = 0; i < family.count && ok; i++) {
        const Column *column = &layout->results->columns.items[family.items[i]];
        const bool same_unit =
            strcmp(column->unit, column_unit(layout->results, family.items[0])) == 0;
        ColumnStyle style = {.heading = i == 0 ? element_attribute(&child, "heading") : NULL,
                             .digits = read_digits(node, digits)};
        ok = !unit || !same_unit || parse_unit(unit, column, &style.unit, error);
        size_t place = 0;
        while (place < layout->columns.count && layout->columns.items[place] != family.items[i]) {
            place++;
        }
        if (place == layout->columns.count) {
            vec_push(&layout->columns, family.items[i]);
            vec_push(&layout->styles, style);
        }
        layout->styles.items[place] = style;
    }
    vec_free(&family);
    return ok || error_prefix(error, "<column> on line %zu", xml_line(node));
}

static bool read_columns(Layout *layout, Error *error) {
    const xmlNode *node = layout->element->node;
    const char *listed = element_attribute(layout->element, "columns");
    const int digits = read_digits(node, 0);
    if (!listed && !xml_child(node, "column")) {
        layout->columns = indices_below(layout->results->columns.count);
    } else if (listed && !column_find_list(layout->results, listed, &layout->columns, error)) {
        return false;
    }
    for (size_t c = 0; c < layout->columns.count; c++) {
        vec_push(&layout->styles, (ColumnStyle){.digits = digits});
    }
    for (const xmlNode *child = xml_child(node, "column"); child;
         child = xml_next(child, "column")) {
        if (!read_column(layout, child, digits, error)) {
            return false;
        }
    }
    return layout->columns.count > 0 || error_set(error, ERROR_INPUT, "it has no columns");
}

static void add_column(Table *table, Column column, const char *name) {
    column.name = name;
    column.kind = column.kind == COLUMN_RECONCILED ? COLUMN_NUMBER : column.kind;
    table_add_column(table, &column);
}

static void build_plain(Layout *layout) {
    Table *table = layout->shown.table;
    ColumnStyle *styles =
        arena_new(&layout->element->part->arena, layout->columns.count, sizeof *styles);
    for (size_t c = 0; c < layout->columns.count; c++) {
        const Column *column = &layout->results->columns.items[layout->columns.items[c]];
        add_column(table, *column, column->name);
        styles[c] = layout->styles.items[c];
    }
    for (size_t i = 0; i < layout->rows.count; i++) {
        row_copy(table, layout->results->rows.items[layout->rows.items[i]], layout->columns.items,
                 layout->columns.count);
    }
    layout->shown.style.columns = styles;
}

/* A table whose last columns repeat for each value of one swept column. */
typedef struct {
    Indices across; /* that column alone */
    Indices down;   /* the other swept columns shown */
    Indices values; /* the rest, as places in the layout */
    RowGroups lines;
    RowGroups positions;
} Pivot;

static void add_pivot_columns(Layout *layout, const Pivot *pivot) {
    Arena *arena = &layout->element->part->arena;
    const Column *across = &layout->results->columns.items[pivot->across.items[0]];
    Table *table = layout->shown.table;
    ColumnStyle *styles = arena_new(
        arena, pivot->down.count + pivot->values.count * pivot->positions.members.count + 1,
        sizeof *styles);
    for (size_t c = 0; c < layout->columns.count; c++) {
        const Column *column = &layout->results->columns.items[layout->columns.items[c]];
        if (indices_hold(&pivot->down, layout->columns.items[c])) {
            styles[table->columns.count] = layout->styles.items[c];
            add_column(table, *column, column->name);
        }
    }
    Text position = {0};
    for (size_t v = 0; v < pivot->values.count; v++) {
        const size_t place = pivot->values.items[v];
        const Column *column = &layout->results->columns.items[layout->columns.items[place]];
        for (size_t p = 0; p < pivot->positions.members.count; p++) {
            const Row *row =
                layout->results->rows.items[pivot->positions.members.items[p].items[0]];
            text_clear(&position);
            if (across->kind != COLUMN_TEXT && !*across->unit) {
                text_printf(&position, "%s=", across->name);
            }
            cell_describe(&position, across, &row->cells[pivot->across.items[0]], ACROSS_DIGITS);
            ColumnStyle style = layout->styles.items[place];
            style.group = style.heading ? style.heading : arena_string(arena, column->name);
            style.heading = arena_string(arena, text_string(&position));
            styles[table->columns.count] = style;
            add_column(table, *column, arena_format(arena, "%s@%s", column->name, style.heading));
        }
    }
    text_free(&position);
    layout->shown.style.columns = styles;
}

static bool add_pivot_line(Layout *layout, const Pivot *pivot, const Indices *members,
                           Error *error) {
    Table *table = layout->shown.table;
    Row *line = row_copy(table, layout->results->rows.items[members->items[0]], pivot->down.items,
                         pivot->down.count);
    const size_t width = pivot->positions.members.count;
    bool filled[ACROSS_LIMIT] = {false};
    for (size_t m = 0; m < members->count; m++) {
        const Row *row = layout->results->rows.items[members->items[m]];
        const size_t position = (size_t)(row_groups_find(&pivot->positions, row, &pivot->across) -
                                         pivot->positions.members.items);
        if (filled[position]) {
            return error_set(error, ERROR_INPUT,
                             "row %zu falls into a cell that is taken; show the other swept "
                             "columns, or fix them with `where`",
                             members->items[m] + 1);
        }
        filled[position] = true;
        for (size_t v = 0; v < pivot->values.count; v++) {
            line->cells[pivot->down.count + v * width + position] =
                row->cells[layout->columns.items[pivot->values.items[v]]];
        }
        line->status = row->status > line->status ? row->status : line->status;
        if (*row->note) {
            row_note(line, "%s", row->note);
        }
    }
    line->decks.count = 0;
    return true;
}

static bool build_pivot(Layout *layout, const char *name, Error *error) {
    size_t across = 0;
    if (!column_find(layout->results, name, &across, error)) {
        return error_prefix(error, "across");
    }
    Pivot pivot = {0};
    vec_push(&pivot.across, across);
    bool leading = true;
    for (size_t c = 0; c < layout->columns.count; c++) {
        const size_t column = layout->columns.items[c];
        const bool swept = column < layout->element->part->swept_count;
        leading &= swept || layout->results->columns.items[column].kind == COLUMN_TEXT;
        if (column != across && (swept || (leading && c + 1 < layout->columns.count))) {
            vec_push(&pivot.down, column);
        } else if (column != across) {
            vec_push(&pivot.values, c);
        }
    }
    pivot.lines = rows_group(layout->results, &layout->rows, &pivot.down);
    pivot.positions = rows_group(layout->results, &layout->rows, &pivot.across);
    bool ok = pivot.positions.members.count <= ACROSS_LIMIT ||
              error_set(error, ERROR_INPUT, "beyond the limit of %d values across", ACROSS_LIMIT);
    if (ok) {
        add_pivot_columns(layout, &pivot);
    }
    for (size_t l = 0; l < pivot.lines.members.count && ok; l++) {
        ok = add_pivot_line(layout, &pivot, &pivot.lines.members.items[l], error);
    }
    row_groups_free(&pivot.lines);
    row_groups_free(&pivot.positions);
    vec_free(&pivot.across);
    vec_free(&pivot.down);
    vec_free(&pivot.values);
    return ok;
}

bool table_element_apply(const Element *element, Error *error) {
    Layout layout = {.element = element, .results = element->part->table};
    const char *across = element_attribute(element, "across");
    const char *id = NULL;
    bool ok = element_id(element, &element->study->table_ids, &id, error) &&
              read_columns(&layout, error) &&
              element_rows(element, element->part, &layout.rows, error);
    layout.shown.table = table_new(id, element_attribute(element, "caption"));
    layout.shown.table->has_status = layout.results->has_status;
    layout.shown.style.label = element_attribute(element, "label");
    if (ok && across) {
        ok = build_pivot(&layout, across, error);
    } else if (ok) {
        build_plain(&layout);
    }
    if (ok && layout.rows.count > 0) {
        vec_push(&element->part->tables, layout.shown);
    } else {
        table_free(layout.shown.table);
    }
    vec_free(&layout.rows);
    vec_free(&layout.columns);
    vec_free(&layout.styles);
    return ok;
}
