#include "base/quantity.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "base/constants.h"
#include "base/prefix.h"

static int engineering_exponent(double magnitude) {
    if (!isfinite(magnitude) || magnitude == 0) {
        return 0;
    }
    /* The nudge keeps 0.99999999 mm from being shown as 1000 µm. */
    const double exponent = 3 * floor(log10(fabs(magnitude) * (1 + 1e-9)) / 3);
    return (int)fmax(SMALLEST_PREFIX, fmin(LARGEST_PREFIX, exponent));
}

static DisplayUnit prefixed(const char *unit, double magnitude, double scale, const char *tail) {
    const int exponent = engineering_exponent(magnitude / scale);
    DisplayUnit shown = {.factor = pow(10, exponent) * scale};
    snprintf(shown.symbol, sizeof shown.symbol, "%s%s%s", prefix_symbol(exponent, false),
             strcmp(unit, "Ohm") == 0 ? "\u03a9" : unit, tail);
    return shown;
}

DisplayUnit quantity_display_unit(const char *unit, double magnitude) {
    static const struct {
        const char *unit;
        DisplayUnit shown;
    } fixed[] = {
        {"%", {1e-2, "%"}},      {"rad", {PI / 180, "°"}},        {"1/m", {1e6, "1/µm"}},
        {"m^2", {1e-12, "µm²"}}, {"Ohm*m", {1e-8, "µ\u03a9·cm"}}, {"eV", {1, "eV"}},
    };
    for (size_t i = 0; i < sizeof fixed / sizeof fixed[0]; i++) {
        if (strcmp(unit, fixed[i].unit) == 0) {
            return fixed[i].shown;
        }
    }
    if (unit_takes_prefix(unit)) {
        return prefixed(unit, magnitude, 1, "");
    }
    char first[8] = "";
    const size_t first_length = strcspn(unit, "/*");
    memcpy(first, unit, first_length < sizeof first ? first_length : 0);
    if (unit_takes_prefix(first) && strcmp(unit + first_length, "/m") == 0) {
        return prefixed(first, magnitude, 1e6, "/µm");
    }
    if (strcmp(unit, "J*s") == 0) {
        return prefixed("J", magnitude, 1e-12, "·ps");
    }
    DisplayUnit shown = {.factor = 1};
    snprintf(shown.symbol, sizeof shown.symbol, "%s", unit);
    return shown;
}

NumberText quantity_format(double value, const char *unit, int digits) {
    const DisplayUnit shown = quantity_display_unit(unit, value);
    const double number = value / shown.factor;
    const int whole_digits = fabs(number) >= 99.5 && fabs(number) < 1000 ? 3
                             : fabs(number) >= 9.5                       ? 2
                                                                         : 1;
    NumberText result;
    snprintf(result.text, sizeof result.text, "%s%s%s",
             number_format(number, digits > whole_digits ? digits : whole_digits).text,
             shown.symbol[0] ? " " : "", shown.symbol);
    return result;
}

/* The leading `digits` digits of a positive value, and its decimal exponent. False when the
 * rounding is too close to call without exact arithmetic. */
static bool leading_digits(double value, int digits, uint64_t *leading, int *exponent) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    *exponent = (int)floor(log10(value));
    const int shift = digits - 1 - *exponent;
    if (shift < -22 || shift > 44) {
        return false;
    }
    const double shifted = shift < 0     ? value / powers[-shift]
                           : shift <= 22 ? value * powers[shift]
                                         : value * powers[22] * powers[shift - 22];
    const double rounded = floor(shifted + 0.5);
    *leading = (uint64_t)rounded;
    return 0.5 - fabs(shifted - rounded) > shifted * 1e-15 && shifted >= powers[digits - 1] &&
           rounded < powers[digits];
}

NumberText number_format(double value, int digits) {
    NumberText result = {""};
    uint64_t leading = 0;
    int exponent = 0;
    if (digits < 1 || digits > 15 || !isnormal(value) ||
        !leading_digits(fabs(value), digits, &leading, &exponent)) {
        snprintf(result.text, sizeof result.text, "%.*g", digits, value);
        return result;
    }
    char figures[16] = "";
    for (int i = digits - 1; i >= 0; i--, leading /= 10) {
        figures[i] = (char)('0' + leading % 10);
    }
    const bool scientific = exponent < -4 || exponent >= digits;
    const int whole = scientific ? 1 : exponent + 1;
    int count = digits;
    while (count > 1 && count > whole && figures[count - 1] == '0') {
        count--;
    }
    char *out = result.text;
    if (value < 0) {
        *out++ = '-';
    }
    if (whole <= 0) {
        out = mempcpy(out, "0.000", (size_t)(2 - whole));
    }
    for (int i = 0; i < count; i++) {
        if (i == whole && i > 0) {
            *out++ = '.';
        }
        *out++ = figures[i];
    }
    if (scientific) {
        const int size = exponent < 0 ? -exponent : exponent;
        const char tail[] = {'e', exponent < 0 ? '-' : '+', (char)('0' + size / 10),
                             (char)('0' + size % 10)};
        memcpy(out, tail, sizeof tail);
    }
    return result;
}
