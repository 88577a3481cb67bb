/* How the numbers of one column are rounded for people. */
#pragma once

#include "report/format.h"

enum { DEFAULT_SHOWN_DIGITS = 4 };

typedef struct {
    DisplayUnit unit;
    int decimals; /* the same in every row; negative when the values spread too far for that */
    int digits;   /* significant, for such a spread */
} Rounding;

/* Columns with the same stem and unit (`delay`, `delay_spice`) get the same display unit. */
Rounding rounding_choose(const Table *table, size_t column, ColumnStyle style);

/* "2.959", or "1.2e-7". */
NumberText rounding_apply(Rounding rounding, double value);

/* The length of a column's name without _spice, _error, _published and _deviation. */
size_t column_stem_length(const char *name);
bool column_same_stem(const char *a, const char *b);
/* Whether it holds the relative difference of two other columns. */
bool column_is_difference(const Column *column);
