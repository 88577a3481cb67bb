/* Typed results with units. Numbers are in SI; a cell that could not be had is empty. */
#pragma once

#include "base/names.h"
#include "base/text.h"

typedef enum {
    COLUMN_NUMBER,
    COLUMN_INTEGER, /* counts, and truth values as 0 and 1 */
    COLUMN_TEXT,
    COLUMN_RECONCILED, /* a number x, which table_add_column follows with x_spice and x_error */
} ColumnKind;

typedef struct {
    const char *name;
    ColumnKind kind;
    const char *unit; /* as in base/quantity.h; "" for text */
    const char *help;
} Column;

typedef enum { ROW_OK, ROW_MISMATCH, ROW_FAILED } RowStatus;

typedef struct {
    double number;    /* NAN when empty or text */
    const char *text; /* NULL when empty or a number */
    bool marked;      /* it failed a check */
} Cell;

typedef struct Table Table;

typedef struct {
    Table *table;
    Cell *cells;
    RowStatus status;
    const char *note;        /* never NULL */
    VEC(const char *) decks; /* paths relative to the output folder */
} Row;

struct Table {
    const char *name; /* fit for a file name */
    const char *caption;
    bool has_status; /* reports end each row with the columns `status` and `note` */
    VEC(Column) columns;
    VEC(Row *) rows;
    Names column_names;
    Arena arena;
};

#define COLUMN_ABSENT NAME_ABSENT

/* Every string given to a table is copied. Free with table_free. */
Table *table_new(const char *name, const char *caption);
void table_free(Table *table);

/* Columns come before the first row. */
void table_add_column(Table *table, const Column *column);
size_t table_find_column(const Table *table, const char *name);
/* The row starts empty and ok, and stays in place. */
Row *table_add_row(Table *table);

/* Naming a column that the table lacks is a programming error. A number that is not finite
 * leaves the cell empty. */
void row_set(Row *row, const char *column, double value);
void row_set_text(Row *row, const char *column, const char *text);
double row_number(const Row *row, const char *column);    /* NAN when empty */
const char *row_text(const Row *row, const char *column); /* "" when empty */

/* Each adds a sentence fragment to the note, once; the last two also worsen the status. */
void row_note(Row *row, const char *format, ...) PRINTF_LIKE(2);
void row_mismatch(Row *row, const char *format, ...) PRINTF_LIKE(2);
void row_fail(Row *row, const char *format, ...) PRINTF_LIKE(2);

const char *row_status_name(RowStatus status);
