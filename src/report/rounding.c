#include "report/rounding.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    EXACT_DIGITS = 6, /* values this short were typed, and are shown whole */
    SPARE_DIGITS = 3, /* how many more than asked a column's largest value may get */
    MOST_DECIMALS = 10,
    LEADING_ZEROS = 3, /* 0.0001 is written out, and 0.00001 is not */
    WHOLE_DIGITS = 7,
};

size_t column_stem_length(const char *name) {
    static const char *const suffixes[] = {"_deviation", "_published", "_error", "_spice"};
    size_t length = strlen(name);
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        const size_t suffix = strlen(suffixes[i]);
        if (length > suffix && memcmp(name + length - suffix, suffixes[i], suffix) == 0) {
            length -= suffix;
        }
    }
    return length;
}

bool column_same_stem(const char *a, const char *b) {
    const size_t length = column_stem_length(a);
    return strncmp(a, b, length) == 0 && column_stem_length(b) == length;
}

static const char *unit_of(const Column *column) {
    return column->unit ? column->unit : "";
}

bool column_is_difference(const Column *column) {
    return strcmp(unit_of(column), "%") == 0 && (string_ends_with(column->name, "_error") ||
                                                 string_ends_with(column->name, "_deviation"));
}

/* The geometric mean, held near the largest value so that round-off about zero cannot drag it. */
static double typical_magnitude(const Table *table, size_t column) {
    const Column *own = &table->columns.items[column];
    double log_sum = 0;
    double largest = 0;
    size_t count = 0;
    for (size_t c = 0; c < table->columns.count; c++) {
        const Column *other = &table->columns.items[c];
        if (!column_same_stem(own->name, other->name) ||
            strcmp(unit_of(own), unit_of(other)) != 0) {
            continue;
        }
        for (size_t r = 0; r < table->rows.count; r++) {
            const double size = fabs(table->rows.items[r]->cells[c].number);
            if (size > 0) {
                log_sum += log(size);
                largest = fmax(largest, size);
                count++;
            }
        }
    }
    return count ? fmax(exp(log_sum / (double)count) * (1 + 1e-9), largest / 100) : 0;
}

static int decade(double size) {
    return (int)floor(log10(size * (1 + 1e-12)));
}

static int larger(int a, int b) {
    return a > b ? a : b;
}

typedef struct {
    double smallest; /* of the magnitudes above zero */
    double largest;
    double gap_to_whole; /* the least distance below 100 of a percentage */
    int exact_decimals;  /* that show every value whole, or more than MOST_DECIMALS */
} Spread;

static bool exact_at(double size, int decimals) {
    const double scaled = size * pow(10, decimals);
    return fabs(scaled - round(scaled)) <= 1e-13 * scaled;
}

static Spread measure_spread(const Table *table, size_t column, double factor) {
    Spread spread = {.smallest = INFINITY, .gap_to_whole = INFINITY};
    for (size_t r = 0; r < table->rows.count; r++) {
        const double size = fabs(table->rows.items[r]->cells[column].number / factor);
        if (!(size > 0)) {
            continue;
        }
        spread.smallest = fmin(spread.smallest, size);
        spread.largest = fmax(spread.largest, size);
        if (size < 100 - 1e-11) {
            spread.gap_to_whole = fmin(spread.gap_to_whole, 100 - size);
        }
        while (spread.exact_decimals <= MOST_DECIMALS && !exact_at(size, spread.exact_decimals)) {
            spread.exact_decimals++;
        }
    }
    return spread;
}

static int choose_decimals(Spread spread, int digits, bool digits_chosen) {
    if (spread.largest == 0) {
        return 0;
    }
    const int top = decade(spread.largest);
    const int bottom = decade(spread.smallest);
    if (top >= WHOLE_DIGITS || bottom < -LEADING_ZEROS - 1) {
        return -1;
    }
    const int exact_digits = digits_chosen ? digits : EXACT_DIGITS;
    if (spread.exact_decimals == 0 || top + 1 + spread.exact_decimals <= exact_digits) {
        return spread.exact_decimals;
    }
    /* The smallest value may give up one digit, to keep the column narrow. */
    const int decimals = larger(0, larger(digits - 1 - top, larger(digits - 2, 1) - bottom));
    return decimals == 0 || top + 1 + decimals <= digits + SPARE_DIGITS ? decimals : -1;
}

Rounding rounding_choose(const Table *table, size_t column, ColumnStyle style) {
    const Column *own = &table->columns.items[column];
    Rounding rounding = {style.unit, 0, style.digits ? style.digits : DEFAULT_SHOWN_DIGITS};
    if (own->kind == COLUMN_INTEGER || own->kind == COLUMN_TEXT) {
        rounding.unit = (DisplayUnit){.factor = 1};
        return rounding;
    }
    if (rounding.unit.factor == 0) {
        rounding.unit = quantity_display_unit(unit_of(own), typical_magnitude(table, column));
    }
    const Spread spread = measure_spread(table, column, rounding.unit.factor);
    if (column_is_difference(own) && spread.largest < 1e5) {
        rounding.decimals = larger(rounding.digits - 2, 1);
        return rounding;
    }
    rounding.decimals = choose_decimals(spread, rounding.digits, style.digits != 0);
    if (strcmp(unit_of(own), "%") == 0 && spread.gap_to_whole < 1) {
        /* A yield of 99.9993 % must not read as 100. */
        const int needed = 1 - decade(spread.gap_to_whole);
        if (rounding.decimals < 0) {
            rounding.digits = larger(rounding.digits, needed + 2);
        } else if (rounding.decimals < spread.exact_decimals) {
            const int enough = needed < spread.exact_decimals ? needed : spread.exact_decimals;
            rounding.decimals = larger(rounding.decimals, enough);
        }
    }
    return rounding;
}

NumberText rounding_apply(Rounding rounding, double value) {
    NumberText number;
    const double shown = value / rounding.unit.factor;
    if (rounding.decimals >= 0 && fabs(shown) < 1e18) {
        snprintf(number.text, sizeof number.text, "%.*f", rounding.decimals, shown);
    } else {
        number = number_format(shown, rounding.digits < 15 ? rounding.digits : 15);
    }
    char *exponent = strchr(number.text, 'e');
    if (exponent) {
        const long power = strtol(exponent + 1, NULL, 10);
        snprintf(exponent, sizeof number.text - (size_t)(exponent - number.text), "e%ld", power);
    } else if (number.text[0] == '-' && !strpbrk(number.text, "123456789")) {
        memmove(number.text, number.text + 1, strlen(number.text));
    }
    return number;
}
