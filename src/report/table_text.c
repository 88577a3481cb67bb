/* A table for the terminal. */
#include <string.h>

#include "report/display.h"
#include "report/escape.h"
#include "report/writers.h"

/* Fixed, so that the output is the same in a terminal, a pipe and a file. */
enum { TERMINAL_WIDTH = 100, GAP = 2 };

typedef enum { LINE_HEADING, LINE_UNIT } HeaderLine;

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static void add_repeated(Text *out, char character, size_t count) {
    for (size_t i = 0; i < count; i++) {
        text_add_char(out, character);
    }
}

static void end_line(Text *out) {
    while (out->length > 0 && out->data[out->length - 1] == ' ') {
        out->length--;
    }
    text_add_char(out, '\n');
}

/* The first character of the gap marks a cell that failed a check. */
static void add_field(Text *out, const char *text, size_t width, bool right, bool marked) {
    const size_t padding = width - string_width(text);
    add_repeated(out, ' ', right ? padding : 0);
    escape_plain(out, text);
    text_add_char(out, marked ? '*' : ' ');
    add_repeated(out, ' ', (right ? 0 : padding) + GAP - 1);
}

static size_t column_width(const Display *display, size_t index) {
    const DisplayColumn *column = &display->columns.items[index];
    size_t width = larger(column->cell_width, string_width(column->heading));
    width = larger(width, string_width(column->unit));
    /* Every group has two columns or more, so half of its name always fits. */
    return GAP + (column->group ? larger(width, string_width(column->group) / 2) : width);
}

static void add_group_line(Text *out, const Display *display, Panel panel) {
    Text line = {0};
    bool any = false;
    for (size_t c = panel_start(panel), end = 0; c < panel.end; c = panel_next(panel, end - 1)) {
        const char *group = display->columns.items[c].group;
        end = panel_group_end(display, panel, c);
        size_t width = 0;
        for (size_t member = c; member < end; member++) {
            width += column_width(display, member);
        }
        if (!group) {
            add_repeated(&line, ' ', width);
            continue;
        }
        const size_t taken = string_width(group) + GAP;
        const size_t spare = width > taken ? width - taken : 0;
        const size_t blank = spare >= 4 ? 1 : 0;
        add_repeated(&line, blank ? '-' : ' ', spare / 2 - blank);
        add_repeated(&line, ' ', blank);
        escape_plain(&line, group);
        add_repeated(&line, ' ', blank);
        add_repeated(&line, blank ? '-' : ' ', spare - spare / 2 - blank);
        add_repeated(&line, ' ', GAP);
        any = true;
    }
    if (any) {
        text_add(out, text_string(&line));
        end_line(out);
    }
    text_free(&line);
}

static void add_header_line(Text *out, const Display *display, Panel panel, HeaderLine kind) {
    Text line = {0};
    bool any = false;
    for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
        const DisplayColumn *column = &display->columns.items[c];
        const char *text = kind == LINE_HEADING ? column->heading : column->unit;
        add_field(&line, text, column_width(display, c) - GAP, column->numeric, false);
        any |= *text != '\0';
    }
    if (any) {
        text_add(out, text_string(&line));
        end_line(out);
    }
    text_free(&line);
}

static void add_panel(Text *out, const Display *display, Panel panel) {
    add_group_line(out, display, panel);
    add_header_line(out, display, panel, LINE_HEADING);
    add_header_line(out, display, panel, LINE_UNIT);
    size_t *widths = NEW(size_t, panel.end);
    for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
        widths[c] = column_width(display, c) - GAP;
    }
    for (size_t r = 0; r < display->row_count; r++) {
        for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
            const DisplayColumn *column = &display->columns.items[c];
            add_field(out, column->cells[r], widths[c], column->numeric,
                      display_marked(display, r, c));
        }
        end_line(out);
    }
    free(widths);
}

static void add_listed_value(Text *out, const Display *display, size_t index, size_t width) {
    const DisplayColumn *column = &display->columns.items[index];
    if (column->group) {
        escape_plain(out, column->heading);
        text_add_char(out, ' ');
    }
    Text value = {0};
    text_printf(&value, "%s%s%s%s", column->cells[0], *column->unit ? " " : "", column->unit,
                display_marked(display, 0, index) ? "*" : "");
    const char *shown = text_string(&value);
    add_field(out, shown, larger(width, string_width(shown)), false, false);
    text_free(&value);
}

/* One wide row reads better downwards, a quantity to a line. */
static void add_list(Text *out, const Display *display) {
    size_t name_width = 0;
    size_t value_width = 0;
    for (size_t c = 0; c < display->columns.count; c++) {
        const DisplayColumn *column = &display->columns.items[c];
        name_width =
            larger(name_width, string_width(column->group ? column->group : column->title));
        if (column->group) {
            value_width = larger(value_width, column->cell_width + 1 + string_width(column->unit));
        }
    }
    for (size_t c = 0; c < display->columns.count;) {
        const DisplayColumn *column = &display->columns.items[c];
        add_field(out, column->group ? column->group : column->title, name_width, false, false);
        for (const size_t end = display_group_end(display, c); c < end; c++) {
            add_listed_value(out, display, c, value_width);
        }
        end_line(out);
    }
}

static void add_footnotes(Text *out, const Display *display) {
    text_add(out, display->any_marked || display->notes.list.count ? "\n" : "");
    text_add(out, display->any_marked ? "* fails a check\n" : "");
    for (size_t n = 0; n < display->notes.list.count; n++) {
        text_printf(out, "(%zu) ", n + 1);
        escape_plain(out, display->notes.list.items[n]);
        end_line(out);
    }
}

void table_add_text(Text *out, const Table *table, TableStyle style) {
    Display display = display_new(table, style, STATUS_ALWAYS);
    Panels panels = display_split(&display, column_width, TERMINAL_WIDTH + GAP);
    if (panels.count > 1 && display.row_count == 1) {
        add_list(out, &display);
    } else {
        for (size_t p = 0; p < panels.count; p++) {
            text_add(out, p ? "\n" : "");
            add_panel(out, &display, panels.items[p]);
        }
    }
    add_footnotes(out, &display);
    vec_free(&panels);
    display_free(&display);
}
