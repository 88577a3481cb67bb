/* Measurements on a piecewise-linear curve. What cannot be measured is NAN. */
#pragma once

#include <stddef.h>

/* A view; x does not decrease. */
typedef struct {
    const double *x;
    const double *y;
    size_t count;
} Trace;

typedef enum { CROSS_EITHER, CROSS_RISING, CROSS_FALLING } CrossDirection;

/* Holds the end values beyond the ends. */
double trace_at(Trace trace, double x);

/* The first crossing of `level` at or after `from` (-INFINITY for the whole trace). */
double trace_crossing(Trace trace, double level, CrossDirection direction, double from);
double trace_last_crossing(Trace trace, double level, CrossDirection direction);

/* The integral of y over [from, to], clipped to the trace. */
double trace_integral(Trace trace, double from, double to);

double trace_min(Trace trace);
double trace_max(Trace trace);

typedef struct {
    double rms; /* weighted by x, so that dense sampling does not count for more */
    double worst;
    double worst_at;
} TraceDifference;

/* Of a - b over the range that both cover, exact for the two polylines. */
TraceDifference trace_difference(Trace a, Trace b);
