/* CSV as spreadsheets and people save it: commas, semicolons or tabs, decimal commas, quotes,
 * blank rows, comment lines, a title above the header and units in the header. */
#pragma once

#include "base/quantity.h"
#include "base/vec.h"

#define CSV_ABSENT ((size_t)-1)

typedef struct {
    const char *title; /* as written: "Length (µm)", "v(out)" */
    const char *name;  /* without the unit: "Length", "v(out)" */
    const char *unit;  /* "µm", or "" */
} CsvHeading;

typedef struct {
    const char *path;
    CsvHeading *headings;
    size_t column_count;
    size_t row_count;
    VEC(const char *) cells;
    VEC(size_t) lines; /* of each row, for messages */
    char separator;
    bool decimal_comma; /* some number can only be read that way */
    bool decimal_point;
    Arena arena;
} Csv;

/* Free with csv_free after success. `text` is decoded already. */
bool csv_read(const char *path, Csv *csv, Error *error);
bool csv_parse(const char *path, const char *text, Csv *csv, Error *error);
void csv_free(Csv *csv);

/* By string_same_name; CSV_ABSENT when there is no such column. */
size_t csv_find(const Csv *csv, const char *name);
/* Whether the column is headed "note", "remarks" or the like, and so holds nothing to read. */
bool csv_is_remark(const Csv *csv, size_t column);
const char *csv_cell(const Csv *csv, size_t row, size_t column); /* trimmed; "" when empty */

/* Fills `decimal_comma` and `decimal_point`; csv_parse has done so. */
void csv_find_decimal_marks(Csv *csv);

/* The cell as a flag would spell it: with a decimal point, and the header's unit after a bare
 * number. Errors name the file and line. */
bool csv_quantity_text(const Csv *csv, size_t row, size_t column, NumberText *text, Error *error);
/* The cell in SI, or NAN when it is empty. */
bool csv_quantity(const Csv *csv, size_t row, size_t column, const char *unit, double *value,
                  Error *error);
