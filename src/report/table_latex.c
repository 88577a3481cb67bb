/* A booktabs table for \input. A wide one is split into panels; a long one is a longtable. */
#include <ctype.h>
#include <string.h>

#include "report/display.h"
#include "report/escape.h"
#include "report/writers.h"

/* Widths count digits of \small type, 4.6 pt each. The article class gives A4 a line of 345 pt. */
enum {
    LINE_WIDTH = 74,
    MARGIN = 2,
    WRAPPED_WIDTH = 30, /* longer text is set as a paragraph */
    FLOAT_LINES = 42,   /* more than this does not fit a page */
    HEADER_LINES = 4,
};

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

/* Capitals, m and w are half as wide again as a digit. */
static size_t set_width(const char *text) {
    size_t broad = 0;
    for (const char *c = text; *c; c++) {
        broad += isupper((unsigned char)*c) || strchr("mw%&+<=>", *c);
    }
    return string_width(text) + (broad + 1) / 2;
}

static size_t cells_width(const Display *display, const DisplayColumn *column) {
    size_t width = 0;
    for (size_t r = 0; r < display->row_count; r++) {
        const char *cell = column->cells[r];
        const size_t power_of_ten = column->numeric && strchr(cell, 'e') ? 3 : 0;
        width = larger(width, set_width(cell) + power_of_ten);
    }
    return width;
}

/* Stores each column's width as LaTeX sets it, since the split asks many times. */
static void measure_cells(Display *display) {
    for (size_t c = 0; c < display->columns.count; c++) {
        display->columns.items[c].cell_width = cells_width(display, &display->columns.items[c]);
    }
}

static bool wraps(const DisplayColumn *column) {
    return !column->numeric && column->cell_width > WRAPPED_WIDTH;
}

static size_t column_width(const Display *display, size_t index) {
    const DisplayColumn *column = &display->columns.items[index];
    size_t width = wraps(column) ? WRAPPED_WIDTH : column->cell_width;
    width = larger(width, larger(set_width(column->heading), set_width(column->unit) + 2));
    return MARGIN + (column->group ? larger(width, set_width(column->group) / 2) : width);
}

static void add_number(Text *out, const char *number, bool bold) {
    const size_t mantissa = strcspn(number, "e");
    text_printf(out, "$%s%.*s", bold ? "\\mathbf{" : "", (int)mantissa, number);
    if (number[mantissa]) {
        text_printf(out, "{\\times}10^{%s}", number + mantissa + 1);
    }
    text_add(out, bold ? "}$" : "$");
}

/* A long name with no blank in it still has to break somewhere. */
static void add_breakable(Text *out, const char *text) {
    Text piece = {0};
    for (size_t run = 0; *text; text++) {
        text_add_char(&piece, *text);
        run = *text == ' ' ? 0 : run + 1;
        const bool whole_character = ((unsigned char)text[1] & 0xC0) != 0x80;
        if (run >= WRAPPED_WIDTH / 2 && whole_character && text[1]) {
            escape_latex(out, text_string(&piece));
            text_add(out, "\\allowbreak{}");
            text_clear(&piece);
            run = 0;
        }
    }
    escape_latex(out, text_string(&piece));
    text_free(&piece);
}

static void add_cell(Text *out, const Display *display, size_t row, size_t index) {
    const DisplayColumn *column = &display->columns.items[index];
    const char *cell = column->cells[row];
    const bool bold = display_marked(display, row, index);
    if (column->numeric && *cell && strspn(cell, "0123456789.-e") == strlen(cell)) {
        if (bold || strpbrk(cell, "-e")) {
            add_number(out, cell, bold);
        } else {
            text_add(out, cell);
        }
        return;
    }
    text_add(out, bold ? "\\textbf{" : "");
    if (wraps(column)) {
        text_add(out, "\\raggedright ");
        add_breakable(out, cell);
    } else {
        escape_latex(out, cell);
    }
    text_add(out, bold ? "}" : "");
}

static void add_alignment(Text *out, const Display *display, Panel panel) {
    text_add(out, "{@{}");
    for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
        const DisplayColumn *column = &display->columns.items[c];
        if (wraps(column)) {
            text_printf(out, "p{%dem}", WRAPPED_WIDTH / 2);
        } else {
            text_add_char(out, column->numeric ? 'r' : 'l');
        }
    }
    text_add(out, "@{}}\n");
}

static void add_group_line(Text *out, const Display *display, Panel panel) {
    Text line = {0};
    Text rules = {0};
    size_t place = 1;
    for (size_t c = panel_start(panel), end = 0; c < panel.end; c = panel_next(panel, end - 1)) {
        const char *group = display->columns.items[c].group;
        end = panel_group_end(display, panel, c);
        text_add(&line, place > 1 ? " & " : "");
        if (group) {
            const bool last = end == panel.end;
            text_printf(&line, "\\multicolumn{%zu}{c%s}{", end - c, last ? "@{}" : "");
            escape_latex(&line, group);
            text_add_char(&line, '}');
            text_printf(&rules, "\\cmidrule(%s%s){%zu-%zu}", place > 1 ? "l" : "", last ? "" : "r",
                        place, place + end - c - 1);
        }
        place += end - c;
    }
    if (rules.length > 0) {
        text_printf(out, "%s \\\\\n%s\n", text_string(&line), text_string(&rules));
    }
    text_free(&line);
    text_free(&rules);
}

static void add_header(Text *out, const Display *display, Panel panel) {
    text_add(out, "\\toprule\n");
    add_group_line(out, display, panel);
    bool any_unit = false;
    for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
        text_add(out, c == panel_start(panel) ? "" : " & ");
        escape_latex(out, display->columns.items[c].heading);
        any_unit |= *display->columns.items[c].unit != '\0';
    }
    text_add(out, " \\\\\n");
    for (size_t c = panel_start(panel); c < panel.end && any_unit; c = panel_next(panel, c)) {
        const char *unit = display->columns.items[c].unit;
        text_printf(out, "%s%s", c == panel_start(panel) ? "" : " & ", *unit ? "(" : "");
        escape_latex(out, unit);
        text_add(out, *unit ? ")" : "");
    }
    text_add(out, any_unit ? " \\\\\n\\midrule\n" : "\\midrule\n");
}

static void add_body(Text *out, const Display *display, Panel panel) {
    /* \raggedright in a last column takes \\ for itself. */
    const bool last_wraps = wraps(&display->columns.items[panel.end - 1]);
    for (size_t r = 0; r < display->row_count; r++) {
        for (size_t c = panel_start(panel); c < panel.end; c = panel_next(panel, c)) {
            text_add(out, c == panel_start(panel) ? "" : " & ");
            add_cell(out, display, r, c);
        }
        text_add(out, last_wraps ? " \\tabularnewline\n" : " \\\\\n");
    }
    text_add(out, "\\bottomrule\n");
}

static void add_caption(Text *out, const Table *table, TableStyle style) {
    text_add(out, "\\caption{");
    escape_latex(out, table_title(table));
    text_add(out, style.label ? "}\\label{" : "}\\label{tab:");
    escape_label(out, style.label ? style.label : table->name);
    text_add_char(out, '}');
}

static void add_footnotes(Text *out, const Display *display) {
    if (!display->any_marked && display->notes.list.count == 0) {
        return;
    }
    text_add(out, "\\par\\smallskip{\\footnotesize\\raggedright\n");
    text_add(out, display->any_marked ? "Bold values fail a check.\\par\n" : "");
    for (size_t n = 0; n < display->notes.list.count; n++) {
        text_printf(out, "(%zu)~", n + 1);
        add_breakable(out, display->notes.list.items[n]);
        text_add(out, "\\par\n");
    }
    text_add(out, "}\n");
}

static void add_float(Text *out, const Display *display, const Panels *panels, TableStyle style) {
    text_add(out, "% Needs \\usepackage{booktabs}.\n\\begin{table}[htbp]\n\\centering\n");
    add_caption(out, display->table, style);
    text_add(out, "\n\\small\\setlength{\\tabcolsep}{4.5pt}\n");
    for (size_t p = 0; p < panels->count; p++) {
        text_add(out, p ? "\\par\\medskip\n\\begin{tabular}" : "\\smallskip\n\\begin{tabular}");
        add_alignment(out, display, panels->items[p]);
        add_header(out, display, panels->items[p]);
        add_body(out, display, panels->items[p]);
        text_add(out, "\\end{tabular}\n");
    }
    add_footnotes(out, display);
    text_add(out, "\\end{table}\n");
}

static void add_long(Text *out, const Display *display, const Panels *panels, TableStyle style) {
    text_add(out, "% Needs \\usepackage{booktabs,longtable}.\n"
                  "\\begingroup\\small\\setlength{\\tabcolsep}{4.5pt}"
                  "\\setlength{\\LTcapwidth}{\\linewidth}\n");
    for (size_t p = 0; p < panels->count; p++) {
        /* Each longtable counts as a table, caption or not. */
        text_add(out, p ? "\\addtocounter{table}{-1}\n\\begin{longtable}" : "\\begin{longtable}");
        add_alignment(out, display, panels->items[p]);
        if (p == 0) {
            add_caption(out, display->table, style);
            text_add(out, " \\\\\n");
            add_header(out, display, panels->items[p]);
            text_add(out, "\\endfirsthead\n");
        }
        add_header(out, display, panels->items[p]);
        text_add(out, "\\endhead\n");
        add_body(out, display, panels->items[p]);
        text_add(out, "\\end{longtable}\n");
    }
    add_footnotes(out, display);
    text_add(out, "\\endgroup\n");
}

static size_t count_lines(const Display *display, const Panels *panels) {
    size_t lines = panels->count * (display->row_count + HEADER_LINES);
    for (size_t c = 0; c < display->columns.count; c++) {
        const DisplayColumn *column = &display->columns.items[c];
        for (size_t r = 0; r < display->row_count && wraps(column); r++) {
            lines += string_width(column->cells[r]) / WRAPPED_WIDTH;
        }
    }
    for (size_t n = 0; n < display->notes.list.count; n++) {
        lines += 1 + string_width(display->notes.list.items[n]) / LINE_WIDTH;
    }
    return lines;
}

void table_add_latex(Text *out, const Table *table, TableStyle style) {
    Display display = display_new(table, style, STATUS_UNLESS_ALL_OK);
    measure_cells(&display);
    Panels panels = display_split(&display, column_width, LINE_WIDTH + MARGIN);
    if (count_lines(&display, &panels) > FLOAT_LINES) {
        add_long(out, &display, &panels, style);
    } else {
        add_float(out, &display, &panels, style);
    }
    vec_free(&panels);
    display_free(&display);
}
