/* A table in GitHub's Markdown. Viewers scroll a wide one, so it stays in one piece. */
#include "report/display.h"
#include "report/escape.h"
#include "report/writers.h"

static void add_header(Text *out, const Display *display) {
    for (size_t c = 0; c < display->columns.count; c++) {
        const DisplayColumn *column = &display->columns.items[c];
        text_add(out, "| ");
        escape_markdown(out, column->title);
        if (*column->unit) {
            text_add(out, " (");
            escape_markdown(out, column->unit);
            text_add_char(out, ')');
        }
        text_add_char(out, ' ');
    }
    text_add(out, "|\n");
    for (size_t c = 0; c < display->columns.count; c++) {
        text_add(out, display->columns.items[c].numeric ? "|---:" : "|---");
    }
    text_add(out, "|\n");
}

void table_add_markdown(Text *out, const Table *table, TableStyle style) {
    Display display = display_new(table, style, STATUS_ALWAYS);
    add_header(out, &display);
    for (size_t r = 0; r < display.row_count; r++) {
        for (size_t c = 0; c < display.columns.count; c++) {
            const char *cell = display.columns.items[c].cells[r];
            const char *bold = *cell && display_marked(&display, r, c) ? "**" : "";
            text_printf(out, "| %s", bold);
            escape_markdown(out, cell);
            text_printf(out, "%s ", bold);
        }
        text_add(out, "|\n");
    }
    text_add(out, display.any_marked ? "\nBold values fail a check.\n" : "");
    for (size_t n = 0; n < display.notes.list.count; n++) {
        text_printf(out, "\n(%zu) ", n + 1);
        escape_markdown(out, display.notes.list.items[n]);
        text_add_char(out, '\n');
    }
    display_free(&display);
}
