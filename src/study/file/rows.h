/* Naming, choosing and pairing the rows and columns of a result table. */
#pragma once

#include "base/quantity.h"
#include "table/table.h"

typedef VEC(size_t) Indices;
typedef VEC(const char *) Words;

bool indices_hold(const Indices *indices, size_t index);

/* The trimmed, non-empty pieces of `text`. They live in the arena; free the vector itself. */
Words words_split(Arena *arena, const char *text, const char *separators);

/* Ignores letter case and takes a hyphen for an underscore. The error offers the nearest name. */
bool column_find(const Table *table, const char *name, size_t *column, Error *error);
/* As column_find, and refuses a text column. */
bool column_find_number(const Table *table, const char *name, size_t *column, Error *error);
/* Adds the columns of a comma-separated list, where `delay*` is `delay` and its companions. */
bool column_find_list(const Table *table, const char *names, Indices *columns, Error *error);
const char *column_unit(const Table *table, size_t column);

bool cell_is_empty(const Cell *cell);
/* Reads a value of that column. A text cell borrows `text`. */
bool cell_parse(const Table *table, size_t column, const char *text, Cell *cell, Error *error);
/* Text in any letter case, a file by its last path components, and numbers to round-off. */
bool cell_matches(const Cell *cell, const Cell *wanted);
/* "200 µm", the text, or "empty". */
void cell_describe(Text *out, const Column *column, const Cell *cell, int digits);
/* Equal cells add equal bytes. */
void cell_add_key(Text *key, const Cell *cell);

/* "length=200 µm, temp=300 K", by those columns. */
void row_describe_by(Text *out, const Row *row, const Indices *columns);
/* "row 3 (length=1 mm)", with its swept columns and the text columns that follow them. */
void row_describe(Text *out, const Table *table, size_t swept_count, size_t row);
/* Copies cells, status, note and decks; `columns` gives the source of each cell, or is NULL. */
Row *row_copy(Table *table, const Row *source, const size_t *columns, size_t count);

/* Adds the rows that meet `where` (all for NULL), and to `named`, unless NULL, the columns that it
 * names. */
bool rows_select(const Table *table, const char *where, Indices *rows, Indices *named,
                 Error *error);

/* Rows gathered by their values in some columns, in order of first appearance. */
typedef struct {
    Names keys;
    VEC(Indices) members;
} RowGroups;

/* Free with row_groups_free. */
RowGroups rows_group(const Table *table, const Indices *rows, const Indices *columns);
/* The group with the values that `row`, of any table, has in its `columns`; or NULL. */
const Indices *row_groups_find(const RowGroups *groups, const Row *row, const Indices *columns);
void row_groups_free(RowGroups *groups);

/* 0, 1, ... below `count`. Free with vec_free. */
Indices indices_below(size_t count);
