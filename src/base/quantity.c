#include "base/quantity.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/constants.h"
#include "base/prefix.h"
#include "base/text.h"

enum { LONGEST_QUANTITY = 95, LARGEST_EXPONENT = 9999 };

/* A quantity as typed. The digits are kept as text so that 1mm and 1000um give the same double. */
typedef struct {
    char number[LONGEST_QUANTITY + 1];
    int mantissa_length;
    int exponent;
    char suffix[LONGEST_QUANTITY + 1];
} Typed;

static bool split(const char *text, Typed *typed) {
    char buffer[LONGEST_QUANTITY + 1];
    if (strlen(text) > LONGEST_QUANTITY) {
        return false;
    }
    memcpy(buffer, text, strlen(text) + 1);
    char *start = string_trim(buffer);
    if (string_starts_with(start, "\u2212")) {
        start += strlen("\u2212") - 1;
        *start = '-';
    }
    char *at = start + (*start == '-' || *start == '+');
    size_t digits = strspn(at, "0123456789");
    at += digits;
    if (*at == '.') {
        const size_t decimals = strspn(at + 1, "0123456789");
        digits += decimals;
        at += 1 + decimals;
    }
    *typed = (Typed){.mantissa_length = (int)(at - start)};
    if ((*at == 'e' || *at == 'E') &&
        isdigit((unsigned char)at[at[1] == '-' || at[1] == '+' ? 2 : 1])) {
        typed->exponent =
            (int)fmax(-LARGEST_EXPONENT, fmin(LARGEST_EXPONENT, (double)strtol(at + 1, &at, 10)));
    }
    memcpy(typed->number, start, (size_t)(at - start));
    const char *suffix = string_trim(at);
    memcpy(typed->suffix, suffix, strlen(suffix) + 1);
    return digits > 0;
}

static double scaled(const Typed *typed, int exponent) {
    if (exponent == 0) {
        return strtod(typed->number, NULL);
    }
    char text[LONGEST_QUANTITY + 16];
    snprintf(text, sizeof text, "%.*se%d", typed->mantissa_length, typed->number,
             typed->exponent + exponent);
    return strtod(text, NULL);
}

static bool is_one_of(const char *text, const char *const *spellings) {
    while (*spellings && strcasecmp(text, *spellings) != 0) {
        spellings++;
    }
    return *spellings != NULL;
}

static const char *const kelvins[] = {"K", "\u212a", "kelvin", NULL};
static const char *const celsius[] = {"C", "°C", "° C", "ºC", "\u2103", "degC", NULL};
static const char *const degrees[] = {"deg", "°", NULL};

static bool wrong_unit(const char *text, const Typed *typed, const char *unit, Error *error) {
    if (typed->suffix[0] == ',') {
        return error_set(error, ERROR_INPUT, "'%s' has a comma; write numbers as 1234.5", text);
    }
    if (unit[0] == '\0' || strcmp(unit, "%") == 0) {
        return error_set(error, ERROR_INPUT, "'%s' should be a plain number%s", text,
                         unit[0] ? " or a percentage" : "");
    }
    int exponent = 0;
    char prefix[2] = {typed->suffix[0], '\0'};
    const bool keep_prefix =
        unit_takes_prefix(unit) && strlen(typed->suffix) > 1 && prefix_exponent(prefix, &exponent);
    return error_set(error, ERROR_INPUT, "'%s' has the wrong unit; expected %s, as in %s%s%s", text,
                     unit, typed->number, keep_prefix ? prefix : "", unit);
}

static bool convert(const char *text, const Typed *typed, const char *unit, double *value,
                    Error *error) {
    const char *suffix = typed->suffix;
    const bool is_temperature = strcmp(unit, "K") == 0;
    int exponent = 0;
    if (strcmp(unit, "m") == 0 && strcasecmp(suffix, "m") == 0) {
        return error_set(error, ERROR_INPUT,
                         "'%s' is ambiguous, metres or milli; write %smm, or %s for metres", text,
                         typed->number, typed->number);
    }
    if (strcmp(suffix, "M") == 0) {
        return error_set(error, ERROR_INPUT,
                         "'%s' is ambiguous, since SPICE reads M as milli; write %sMeg or %sm",
                         text, typed->number, typed->number);
    }
    if (suffix[0] == '\0' || (is_temperature && is_one_of(suffix, kelvins))) {
        *value = scaled(typed, 0);
    } else if (is_temperature && is_one_of(suffix, celsius)) {
        *value = scaled(typed, 0) + ZERO_CELSIUS;
    } else if (strcmp(unit, "rad") == 0 && is_one_of(suffix, degrees)) {
        *value = scaled(typed, 0) * (PI / 180);
    } else if (strcmp(suffix, "%") == 0 && (unit[0] == '\0' || strcmp(unit, "%") == 0)) {
        *value = scaled(typed, -2);
    } else if (strcmp(unit, "F") == 0 && strcmp(suffix, "f") == 0) {
        *value = scaled(typed, -15);
    } else if (unit_match(suffix, unit, &exponent) ||
               (!is_temperature && !is_one_of(suffix, (const char *const[]){"A", "F", "c", NULL}) &&
                prefix_exponent(suffix, &exponent)) ||
               (unit_takes_prefix(unit) && suffix[0] != 'c' && islower((unsigned char)suffix[0]) &&
                prefix_exponent(suffix, &exponent))) {
        *value = scaled(typed, exponent);
    } else {
        return wrong_unit(text, typed, unit, error);
    }
    return isfinite(*value) || error_set(error, ERROR_INPUT, "'%s' is too large", text);
}

bool quantity_parse(const char *text, const char *unit, double *value, Error *error) {
    Typed typed;
    if (!split(text, &typed)) {
        return error_set(error, ERROR_INPUT, "'%.*s' is not a number", LONGEST_QUANTITY, text);
    }
    return convert(text, &typed, unit, value, error);
}

/* The suffix that brings the typed digits into range and nearest to what is typical. */
static NumberText likely_intent(const Typed *typed, const char *unit, QuantityRange range) {
    const double number = scaled(typed, 0);
    NumberText intent = {""};
    const bool bare = typed->suffix[0] == '\0';
    if (bare && strcmp(unit, "%") == 0 && number / 100 >= range.min && number / 100 <= range.max) {
        snprintf(intent.text, sizeof intent.text, "; did you mean %s%%?", typed->number);
    } else if (bare && strcmp(unit, "K") == 0 && number + ZERO_CELSIUS >= range.min &&
               number + ZERO_CELSIUS <= range.max) {
        snprintf(intent.text, sizeof intent.text, "; did you mean %sC?", typed->number);
    } else if (bare && strcmp(unit, "rad") == 0 && number * PI / 180 <= range.max && number > 0) {
        snprintf(intent.text, sizeof intent.text, "; did you mean %sdeg?", typed->number);
    } else if (unit_takes_prefix(unit) && number > 0 &&
               (bare || strcasecmp(typed->suffix, unit) == 0)) {
        const double typical = range.typical > 0 ? range.typical
                               : range.min > 0   ? sqrt(range.min * range.max)
                                                 : range.max / 1e3;
        double nearest = INFINITY;
        for (int exponent = -18; exponent <= 6; exponent += 3) {
            const double value = scaled(typed, exponent);
            const double distance = fabs(log(value / typical));
            if (value >= range.min && value <= range.max && distance < nearest) {
                nearest = distance;
                snprintf(intent.text, sizeof intent.text, "; did you mean %s%s%s?", typed->number,
                         prefix_symbol(exponent, true), unit);
            }
        }
    }
    return intent;
}

bool quantity_parse_within(const char *text, const char *unit, QuantityRange range, double *value,
                           Error *error) {
    if (!quantity_parse(text, unit, value, error)) {
        return false;
    }
    Typed typed;
    if ((*value >= range.min && *value <= range.max) || !split(text, &typed)) {
        return true;
    }
    const bool low = *value < range.min;
    return error_set(error, ERROR_INPUT, "%s is %s the limit of %s%s",
                     quantity_format(*value, unit, 9).text, low ? "below" : "above",
                     quantity_format(low ? range.min : range.max, unit, 9).text,
                     likely_intent(&typed, unit, range).text);
}

bool quantity_is_unit(const char *text) {
    static const char *const others[] = {"%", "rad", NULL};
    static const char *const compounds[] = {"A/m", "Ohm/m", "F/m", "H/m",
                                            "1/m", "Ohm*m", "J*s", "m^2"};
    for (size_t i = 0; i < COUNT_OF(compounds); i++) {
        int exponent = 0;
        if (unit_match(text, compounds[i], &exponent)) {
            return true;
        }
    }
    return unit_identify(text) || is_one_of(text, kelvins) || is_one_of(text, celsius) ||
           is_one_of(text, degrees) || is_one_of(text, others);
}
