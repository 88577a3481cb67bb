/* A table as people see it, whatever the language it is then written in: rounded cells, grouped
 * headings, notes gathered as footnotes, and panels that fit a width. */
#pragma once

#include "report/format.h"

typedef struct {
    const char *title;   /* stands alone: "delay_spice" */
    const char *group;   /* "delay", the same pointer in each of its columns; or NULL */
    const char *heading; /* below the group: "SPICE" */
    const char *unit;    /* "ps", or "" */
    const char *help;
    bool numeric;
    size_t source;      /* its column in the table; COLUMN_ABSENT for row number, status and note */
    size_t cell_width;  /* of its widest cell */
    const char **cells; /* "" when empty */
} DisplayColumn;

typedef enum { STATUS_ALWAYS, STATUS_UNLESS_ALL_OK } StatusShown;

typedef struct {
    const Table *table;
    VEC(DisplayColumn) columns;
    size_t row_count;
    Names notes; /* the note column holds a note's place here, from 1 */
    bool any_marked;
    Arena arena;
} Display;

/* It borrows the table and the style's strings. Free with display_free. */
Display display_new(const Table *table, TableStyle style, StatusShown status);
void display_free(Display *display);

bool display_marked(const Display *display, size_t row, size_t column);
/* One past the last column that shares this one's group. */
size_t display_group_end(const Display *display, size_t column);

/* Some columns side by side: those before `key_count`, which tell the rows apart, and a span. */
typedef struct {
    size_t key_count;
    size_t first;
    size_t end;
} Panel;

typedef VEC(Panel) Panels;
typedef size_t ColumnWidth(const Display *display, size_t column); /* with its margin */

/* Splits the columns into panels no wider than `width`, adding row numbers in front where no few
 * columns tell the rows apart. The caller frees the result with vec_free. */
Panels display_split(Display *display, ColumnWidth *measure, size_t width);

/* Walks a panel: for (c = panel_start(panel); c < panel.end; c = panel_next(panel, c)). */
size_t panel_start(Panel panel);
size_t panel_next(Panel panel, size_t column);
/* As display_group_end, within the panel. */
size_t panel_group_end(const Display *display, Panel panel, size_t column);
