#include "report/axis.h"

#include <math.h>

#include "base/quantity.h"
#include "base/text.h"

enum { MOST_INTERVALS = 7, MOST_LABELLED_DECADES = 8 };

#define MINUS "\u2212"
#define MARGIN 0.03 /* of the range, so that no marker sits on the frame */

static const char *power_of_ten(Arena *arena, int exponent) {
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    Text text = {0};
    text_add(&text, exponent < 0 ? "10⁻" : "10");
    for (const char *digit = arena_format(arena, "%d", abs(exponent)); *digit; digit++) {
        text_add(&text, raised[*digit - '0']);
    }
    const char *result = arena_string(arena, text_string(&text));
    text_free(&text);
    return result;
}

static const char *decimal_label(Arena *arena, double value, double step) {
    const int decimals = (int)fmax(0, -floor(log10(step) + 1e-9));
    return arena_format(arena, "%s%.*f", value < 0 ? MINUS : "", decimals, fabs(value));
}

static void add_even_ticks(Arena *arena, Axis *axis) {
    const double rough = (axis->max - axis->min) / MOST_INTERVALS;
    const double decade = pow(10, floor(log10(rough)));
    const double step = decade * (rough <= decade       ? 1
                                  : rough <= 2 * decade ? 2
                                  : rough <= 5 * decade ? 5
                                                        : 10);
    const double first = ceil(axis->min / step - 1e-9);
    for (int i = 0; i <= MOST_INTERVALS && (first + i) * step <= axis->max + 1e-9 * step; i++) {
        const double value = (first + i) * step + 0.0;
        vec_push(&axis->ticks, (Tick){value, decimal_label(arena, value, step)});
    }
}

static void add_decade_ticks(Arena *arena, Axis *axis) {
    const int first = (int)floor(log10(axis->min));
    const int last = (int)floor(log10(axis->max));
    const double decades = log10(axis->max / axis->min);
    const int stride = (int)ceil(decades / MOST_LABELLED_DECADES);
    const bool plain = axis->min > 2e-4 && axis->max < 5e4;
    for (int exponent = first; exponent <= last; exponent++) {
        const double decade = pow(10, exponent);
        for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
            const bool labelled =
                digit == 1 ? exponent % stride == 0 : decades < 2.2 && (digit == 2 || digit == 5);
            const char *label = NULL;
            if (labelled && plain) {
                label = decimal_label(arena, digit * decade, decade);
            } else if (labelled) {
                label = power_of_ten(arena, exponent);
                label = digit == 1 ? label : arena_format(arena, "%d×%s", digit, label);
            }
            if (digit * decade >= axis->min && digit * decade <= axis->max) {
                vec_push(&axis->ticks, (Tick){digit * decade, label});
            }
        }
    }
}

static void choose_unit(Arena *arena, Axis *axis, PlotAxis wanted, double low, double high) {
    const double largest = fmax(fabs(low), fabs(high));
    /* Up to 2000 ps reads better than 2 ns in steps of 0.2. */
    const double typical = axis->logarithmic ? sqrt(low) * sqrt(high) : largest / 2.01;
    const DisplayUnit unit = quantity_display_unit(wanted.unit, typical);
    const double shown = largest / unit.factor;
    const char *symbol = arena_string(arena, unit.symbol);
    axis->factor = unit.factor;
    if (shown > 0 && (shown < 5e-3 || shown >= 1e5) && (!axis->logarithmic || high < 5 * low)) {
        const int exponent = (int)floor(log10(shown));
        axis->factor *= pow(10, exponent);
        symbol = arena_format(arena, "×%s%s%s", power_of_ten(arena, exponent), *symbol ? " " : "",
                              symbol);
    }
    axis->title = *symbol ? arena_format(arena, "%s (%s)", wanted.label, symbol) : wanted.label;
}

static void choose_range(Axis *axis, double low, double high) {
    if (axis->logarithmic) {
        const double ratio = high > low * (1 + 1e-6) ? pow(high / low, MARGIN) : 2;
        axis->min = low / ratio;
        axis->max = high * ratio;
        return;
    }
    const double size = fmax(fabs(low), fabs(high));
    if (high - low <= 1e-7 * size) {
        axis->min = low - (size > 0 ? size / 10 : 1);
        axis->max = high + (size > 0 ? size / 10 : 1);
        return;
    }
    const bool from_zero = low > 0 && low < 0.15 * high;
    axis->min = from_zero && low > MARGIN * high ? 0 : low - MARGIN * (high - low);
    axis->max = high + MARGIN * (high - low);
}

Axis axis_new(Arena *arena, PlotAxis wanted, double low, double high) {
    Axis axis = {.logarithmic = wanted.logarithmic};
    if (low > high) {
        low = high = 1;
    }
    choose_unit(arena, &axis, wanted, low, high);
    choose_range(&axis, low / axis.factor, high / axis.factor);
    if (axis.logarithmic && axis.max > 6 * axis.min) {
        add_decade_ticks(arena, &axis);
    } else {
        add_even_ticks(arena, &axis);
    }
    return axis;
}

Axis axis_new_named(const char *title, const char *const *names, size_t count) {
    Axis axis = {
        .title = title, .factor = 1, .named = true, .min = -0.5, .max = (double)count - 0.5};
    for (size_t i = 0; i < count; i++) {
        vec_push(&axis.ticks, (Tick){(double)i, names[i]});
    }
    return axis;
}

double axis_fraction(const Axis *axis, double value) {
    if (axis->logarithmic) {
        return log(value / axis->min) / log(axis->max / axis->min);
    }
    return (value - axis->min) / (axis->max - axis->min);
}
