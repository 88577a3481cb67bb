#include "report/display.h"

#include <math.h>
#include <string.h>

#include "report/escape.h"
#include "report/rounding.h"

enum { MOST_KEY_COLUMNS = 4 };

static DisplayColumn new_column(Display *display, const char *title, bool numeric) {
    return (DisplayColumn){
        .title = title,
        .heading = title,
        .unit = "",
        .help = "",
        .numeric = numeric,
        .source = COLUMN_ABSENT,
        .cells = arena_new(&display->arena, display->row_count + 1, sizeof(const char *)),
    };
}

static void set_cell(DisplayColumn *column, size_t row, const char *text) {
    const size_t width = string_width(text);
    column->cells[row] = text;
    column->cell_width = width > column->cell_width ? width : column->cell_width;
}

static void add_table_column(Display *display, size_t index, ColumnStyle style) {
    const Table *table = display->table;
    const Column *source = &table->columns.items[index];
    const Rounding rounding = rounding_choose(table, index, style);
    DisplayColumn column = new_column(display, style.heading ? style.heading : source->name,
                                      source->kind != COLUMN_TEXT);
    column.source = index;
    column.help = source->help ? source->help : "";
    column.unit = arena_string(&display->arena, rounding.unit.symbol);
    if (style.group) {
        const char *previous = display->columns.count ? vec_last(&display->columns)->group : NULL;
        column.group = previous && strcmp(previous, style.group) == 0
                           ? previous
                           : arena_string(&display->arena, style.group);
        column.title = arena_format(&display->arena, "%s, %s", style.group, column.heading);
    }
    for (size_t r = 0; r < display->row_count; r++) {
        const Cell *cell = &table->rows.items[r]->cells[index];
        const char *text = cell->text ? cell->text : "";
        if (!cell->text && isfinite(cell->number)) {
            text = arena_string(&display->arena, rounding_apply(rounding, cell->number).text);
        }
        set_cell(&column, r, text);
        display->any_marked |= cell->marked;
    }
    if (column.cell_width > 0 || display->row_count == 0) {
        vec_push(&display->columns, column);
    }
}

/* "_spice_published" becomes "SPICE published". */
static const char *heading_of_suffix(Arena *arena, const char *suffix) {
    if (!*suffix) {
        return "model";
    }
    char *heading = arena_string(arena, suffix + 1);
    for (char *c = heading; (c = strchr(c, '_'));) {
        *c = ' ';
    }
    return string_starts_with(heading, "spice") ? arena_format(arena, "SPICE%s", heading + 5)
                                                : heading;
}

static const char *source_name(const Display *display, size_t column) {
    return display->table->columns.items[display->columns.items[column].source].name;
}

static bool keeps_own_name(const Display *display, size_t column) {
    return display->columns.items[column].title == source_name(display, column);
}

/* Puts `delay`, `delay_spice` and `delay_error` under one heading. */
static void group_by_stem(Display *display) {
    DisplayColumn *columns = display->columns.items;
    for (size_t first = 0, end = 1; first < display->columns.count; first = end++) {
        const char *name = source_name(display, first);
        const size_t stem = column_stem_length(name);
        if (columns[first].group || (name[stem] && !keeps_own_name(display, first))) {
            continue;
        }
        while (end < display->columns.count && keeps_own_name(display, end) &&
               column_same_stem(name, source_name(display, end))) {
            end++;
        }
        const char *group = name[stem] ? arena_substring(&display->arena, name, stem)
                                       : arena_string(&display->arena, columns[first].title);
        for (size_t c = first; c < end && end - first > 1; c++) {
            columns[c].group = group;
            columns[c].heading = heading_of_suffix(&display->arena, source_name(display, c) + stem);
        }
    }
}

static void add_status_columns(Display *display, StatusShown shown) {
    DisplayColumn status = new_column(display, "status", false);
    DisplayColumn note = new_column(display, "note", false);
    bool all_ok = true;
    for (size_t r = 0; r < display->row_count; r++) {
        const Row *row = display->table->rows.items[r];
        const char *mark = "";
        if (*row->note) {
            const size_t place = names_add(&display->notes, row->note, strlen(row->note));
            mark = arena_format(&display->arena, "(%zu)", place + 1);
        }
        set_cell(&status, r, row_status_name(row->status));
        set_cell(&note, r, mark);
        all_ok &= row->status == ROW_OK;
    }
    if (shown == STATUS_ALWAYS || !all_ok || display->columns.count == 0) {
        vec_push(&display->columns, status);
    }
    if (note.cell_width > 0) {
        vec_push(&display->columns, note);
    }
}

Display display_new(const Table *table, TableStyle style, StatusShown status) {
    Display display = {.table = table, .row_count = table->rows.count};
    for (size_t c = 0; c < table->columns.count; c++) {
        add_table_column(&display, c, style.columns ? style.columns[c] : (ColumnStyle){0});
    }
    group_by_stem(&display);
    if (table->has_status) {
        add_status_columns(&display, status);
    }
    return display;
}

void display_free(Display *display) {
    vec_free(&display->columns);
    names_free(&display->notes);
    arena_free(&display->arena);
}

bool display_marked(const Display *display, size_t row, size_t column) {
    const size_t source = display->columns.items[column].source;
    return source != COLUMN_ABSENT && display->table->rows.items[row]->cells[source].marked;
}

size_t display_group_end(const Display *display, size_t column) {
    const char *group = display->columns.items[column].group;
    size_t end = column + 1;
    while (group && end < display->columns.count && display->columns.items[end].group == group) {
        end++;
    }
    return end;
}

static bool tell_rows_apart(const Display *display, size_t key_count) {
    Names seen = {0};
    Text key = {0};
    bool distinct = true;
    for (size_t r = 0; r < display->row_count && distinct; r++) {
        text_clear(&key);
        for (size_t c = 0; c < key_count; c++) {
            text_add(&key, display->columns.items[c].cells[r]);
            text_add_char(&key, '\n');
        }
        distinct = names_add(&seen, text_string(&key), key.length) == r;
    }
    text_free(&key);
    names_free(&seen);
    return distinct;
}

static void prepend_row_numbers(Display *display) {
    DisplayColumn numbers = new_column(display, "row", true);
    for (size_t r = 0; r < display->row_count; r++) {
        set_cell(&numbers, r, arena_format(&display->arena, "%zu", r + 1));
    }
    vec_push(&display->columns, numbers);
    DisplayColumn *columns = display->columns.items;
    memmove(columns + 1, columns, (display->columns.count - 1) * sizeof *columns);
    columns[0] = numbers;
}

static size_t span_width(const Display *display, ColumnWidth *measure, size_t first, size_t end) {
    size_t width = 0;
    for (size_t c = first; c < end; c++) {
        width += measure(display, c);
    }
    return width;
}

static size_t choose_keys(Display *display, ColumnWidth *measure, size_t width) {
    if (display->row_count < 2) {
        return 0;
    }
    for (size_t count = 1; count <= MOST_KEY_COLUMNS && count < display->columns.count; count++) {
        if (display->columns.items[count - 1].group ||
            span_width(display, measure, 0, count) > width / 2) {
            break;
        }
        if (tell_rows_apart(display, count)) {
            return count;
        }
    }
    prepend_row_numbers(display);
    return 1;
}

/* Fills each panel in turn, keeping a group together unless it is too wide on its own. */
static Panels fill_panels(const Display *display, ColumnWidth *measure, size_t key_count,
                          size_t room, size_t most_room) {
    Panels panels = {0};
    size_t used = 0;
    for (size_t c = key_count, end = 0; c < display->columns.count; c = end) {
        const size_t group_end = display_group_end(display, c);
        end = span_width(display, measure, c, group_end) > most_room ? c + 1 : group_end;
        const size_t needed = span_width(display, measure, c, end);
        if (panels.count == 0 || used + needed > room) {
            vec_push(&panels, (Panel){key_count, c, c});
            used = 0;
        }
        vec_last(&panels)->end = end;
        used += needed;
    }
    return panels;
}

Panels display_split(Display *display, ColumnWidth *measure, size_t width) {
    if (span_width(display, measure, 0, display->columns.count) <= width) {
        return fill_panels(display, measure, 0, width, width);
    }
    const size_t key_count = choose_keys(display, measure, width);
    const size_t most_room = width - span_width(display, measure, 0, key_count);
    Panels panels = fill_panels(display, measure, key_count, most_room, most_room);
    /* Narrow them while their number stays, so that the last is no stub. */
    for (size_t room = most_room - 1; room > most_room / 2; room--) {
        Panels narrower = fill_panels(display, measure, key_count, room, most_room);
        if (narrower.count > panels.count) {
            vec_free(&narrower);
            break;
        }
        vec_free(&panels);
        panels = narrower;
    }
    return panels;
}

size_t panel_start(Panel panel) {
    return panel.key_count ? 0 : panel.first;
}

size_t panel_next(Panel panel, size_t column) {
    return column + 1 == panel.key_count ? panel.first : column + 1;
}

size_t panel_group_end(const Display *display, Panel panel, size_t column) {
    const size_t end = display_group_end(display, column);
    return end < panel.end ? end : panel.end;
}
