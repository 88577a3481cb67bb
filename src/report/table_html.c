/* A table for the report's page. */
#include <string.h>

#include "base/file.h"
#include "report/display.h"
#include "report/escape.h"
#include "report/writers.h"

/* Browsers labour under more rows; those that are not ok get as many again. */
enum { SHOWN_ROWS = 2000, OPEN_DECKS = 3, WRAPPED_WIDTH = 40 };

static bool any_decks(const Table *table) {
    for (size_t r = 0; r < table->rows.count; r++) {
        if (table->rows.items[r]->decks.count > 0) {
            return true;
        }
    }
    return false;
}

static void add_group_line(Text *out, const Display *display, bool decks) {
    bool any = false;
    for (size_t c = 0; c < display->columns.count; c++) {
        any |= display->columns.items[c].group != NULL;
    }
    if (!any) {
        return;
    }
    text_add(out, "<tr>");
    for (size_t c = 0, end = 0; c < display->columns.count; c = end) {
        const char *group = display->columns.items[c].group;
        end = display_group_end(display, c);
        if (group) {
            text_printf(out, "<th class=\"group\" colspan=\"%zu\"><span>", end - c);
            escape_markup(out, group);
            text_add(out, "</span></th>");
        } else {
            text_add(out, "<th></th>");
        }
    }
    text_add(out, decks ? "<th></th></tr>\n" : "</tr>\n");
}

static void add_header(Text *out, const Display *display, bool decks) {
    text_add(out, "<thead>\n");
    add_group_line(out, display, decks);
    text_add(out, "<tr>");
    for (size_t c = 0; c < display->columns.count; c++) {
        const DisplayColumn *column = &display->columns.items[c];
        text_printf(out, "<th%s title=\"", column->numeric ? "" : " class=\"text\"");
        escape_markup(out, column->help);
        text_add(out, "\">");
        escape_markup(out, column->heading);
        text_add(out, *column->unit ? "<small>" : "");
        escape_markup(out, column->unit);
        text_add(out, *column->unit ? "</small></th>" : "</th>");
    }
    text_add(out, decks ? "<th class=\"text\">decks</th></tr>\n</thead>\n" : "</tr>\n</thead>\n");
}

static void add_decks(Text *out, const Row *row) {
    const bool folded = row->decks.count > OPEN_DECKS;
    text_add(out, "<td class=\"text\">");
    if (folded) {
        text_printf(out, "<details><summary>%zu decks</summary>", row->decks.count);
    }
    for (size_t d = 0; d < row->decks.count; d++) {
        text_add(out, "<a href=\"");
        escape_url(out, row->decks.items[d]);
        text_add(out, "\">");
        escape_markup(out, path_base_name(row->decks.items[d]));
        text_add(out, folded ? "</a><br>" : "</a> ");
    }
    text_add(out, folded ? "</details></td>" : "</td>");
}

static void add_row(Text *out, const Display *display, size_t index, bool decks) {
    const Row *row = display->table->rows.items[index];
    if (row->status == ROW_OK) {
        text_add(out, "<tr>");
    } else {
        text_printf(out, "<tr class=\"%s\">", row_status_name(row->status));
    }
    for (size_t c = 0; c < display->columns.count; c++) {
        const DisplayColumn *column = &display->columns.items[c];
        const bool marked = display_marked(display, index, c);
        text_add(out, column->numeric                      ? "<td"
                      : column->cell_width > WRAPPED_WIDTH ? "<td class=\"text long\""
                                                           : "<td class=\"text\"");
        text_add(out, marked ? "><mark>" : ">");
        escape_markup(out, column->cells[index]);
        text_add(out, marked ? "</mark></td>" : "</td>");
    }
    if (decks) {
        add_decks(out, row);
    }
    text_add(out, "</tr>\n");
}

static void add_footnote(Text *out, const Display *display, const char *note, bool *said) {
    const size_t place = names_find(&display->notes, note, strlen(note));
    if (place != NAME_ABSENT && !said[place]) {
        text_printf(out, "<p class=\"note\">(%zu) ", place + 1);
        escape_markup(out, note);
        text_add(out, "</p>\n");
        said[place] = true;
    }
}

void table_add_html(Text *out, const Table *table, TableStyle style) {
    Display display = display_new(table, style, STATUS_ALWAYS);
    const bool decks = any_decks(table);
    bool *said = NEW(bool, display.notes.list.count + 1);
    Text footnotes = {0};
    text_add(out, "<div class=\"scroll\"><table>\n");
    add_header(out, &display, decks);
    text_add(out, "<tbody>\n");
    size_t shown = 0;
    for (size_t r = 0; r < display.row_count && shown < 2 * (size_t)SHOWN_ROWS; r++) {
        if (r < SHOWN_ROWS || table->rows.items[r]->status != ROW_OK) {
            add_row(out, &display, r, decks);
            add_footnote(&footnotes, &display, table->rows.items[r]->note, said);
            shown++;
        }
    }
    text_add(out, "</tbody>\n</table></div>\n");
    if (shown < display.row_count) {
        text_printf(out, "<p class=\"note\">%zu of %zu rows are shown; the CSV file has all.</p>\n",
                    shown, display.row_count);
    }
    if (display.any_marked) {
        text_add(out, "<p class=\"note\"><mark>Marked</mark> values fail a check.</p>\n");
    }
    text_add(out, text_string(&footnotes));
    text_free(&footnotes);
    free(said);
    display_free(&display);
}
