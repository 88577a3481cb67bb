#include "study/file/tolerance.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What decimal text and binary fractions can disagree by. */
#define ROUND_OFF 1e-11

static bool is_plain_number(const char *text) {
    char *end = NULL;
    (void)strtod(text, &end);
    return end != text && end[strspn(end, " ")] == '\0';
}

bool tolerance_parse(const char *text, const char *unit, Tolerance *tolerance, Error *error) {
    const bool has_unit = *unit && strcmp(unit, "%") != 0;
    tolerance->absolute = has_unit && !strchr(text, '%') && !is_plain_number(text);
    if (!quantity_parse(text, tolerance->absolute ? unit : "%", &tolerance->amount, error)) {
        return false;
    }
    if (tolerance->amount < 0) {
        return error_set(error, ERROR_INPUT, "a tolerance cannot be negative, as '%s' is", text);
    }
    if (is_plain_number(text) && tolerance->amount >= 1) {
        return error_set(error, ERROR_INPUT, "'%s' would allow %g %%; write %s%% or give a unit",
                         text, 100 * tolerance->amount, text);
    }
    return true;
}

bool tolerance_allows(Tolerance tolerance, double value, double reference) {
    const double allowed = tolerance.amount * (tolerance.absolute ? 1 : fabs(reference));
    return fabs(value - reference) <= allowed + ROUND_OFF * fabs(reference);
}

NumberText tolerance_format(Tolerance tolerance, const char *unit) {
    return quantity_format(tolerance.amount, tolerance.absolute ? unit : "%", 3);
}
