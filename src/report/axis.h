/* The unit, range and ticks of a figure's axis. */
#pragma once

#include "table/plot.h"

typedef struct {
    double value;
    const char *label; /* NULL for a minor tick */
} Tick;

/* Values are in the displayed unit: SI divided by `factor`. */
typedef struct {
    const char *title; /* with its unit */
    double factor;
    bool logarithmic;
    bool named; /* its ticks are categories */
    double min;
    double max;
    VEC(Tick) ticks;
} Axis;

/* An axis that holds [low, high], in SI; low > high stands for no data. Strings live in the
 * arena; the caller frees the ticks. */
Axis axis_new(Arena *arena, PlotAxis wanted, double low, double high);
Axis axis_new_named(const char *title, const char *const *names, size_t count);

/* 0 at its minimum and 1 at its maximum. */
double axis_fraction(const Axis *axis, double value);
