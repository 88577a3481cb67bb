#include "wave/trace.h"

#include <math.h>
#include <stdbool.h>

/* On the segment that ends at sample i. */
static double interpolate(Trace trace, size_t i, double x) {
    const double span = trace.x[i] - trace.x[i - 1];
    return span > 0 ? trace.y[i - 1] + (trace.y[i] - trace.y[i - 1]) * ((x - trace.x[i - 1]) / span)
                    : trace.y[i];
}

/* The first sample beyond x, or the count. */
static size_t first_after(Trace trace, double x) {
    size_t low = 0;
    size_t high = trace.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (trace.x[middle] > x) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

double trace_at(Trace trace, double x) {
    if (trace.count == 0 || isnan(x)) {
        return NAN;
    }
    const size_t i = first_after(trace, x);
    return i == 0 ? trace.y[0] : i == trace.count ? trace.y[i - 1] : interpolate(trace, i, x);
}

static double segment_crossing(Trace trace, size_t i, double level, CrossDirection direction) {
    const double before = trace.y[i - 1];
    const double after = trace.y[i];
    const bool rises = before < level && after >= level && direction != CROSS_FALLING;
    const bool falls = before > level && after <= level && direction != CROSS_RISING;
    return rises || falls ? trace.x[i - 1] + (trace.x[i] - trace.x[i - 1]) *
                                                 ((level - before) / (after - before))
                          : NAN;
}

double trace_crossing(Trace trace, double level, CrossDirection direction, double from) {
    const size_t start = first_after(trace, from);
    for (size_t i = start > 1 ? start - 1 : 1; i < trace.count; i++) {
        const double x = segment_crossing(trace, i, level, direction);
        if (x >= from) {
            return x;
        }
    }
    return NAN;
}

double trace_last_crossing(Trace trace, double level, CrossDirection direction) {
    for (size_t i = trace.count; i > 1; i--) {
        const double x = segment_crossing(trace, i - 1, level, direction);
        if (!isnan(x)) {
            return x;
        }
    }
    return NAN;
}

double trace_integral(Trace trace, double from, double to) {
    if (trace.count == 0 || isnan(from) || isnan(to)) {
        return NAN;
    }
    double sum = 0;
    const size_t start = first_after(trace, from);
    for (size_t i = start > 0 ? start : 1; i < trace.count && trace.x[i - 1] < to; i++) {
        const double left = from > trace.x[i - 1] ? from : trace.x[i - 1];
        const double right = to < trace.x[i] ? to : trace.x[i];
        if (right > left) {
            sum += (right - left) * interpolate(trace, i, (left + right) / 2);
        }
    }
    return sum;
}

double trace_min(Trace trace) {
    double least = NAN;
    for (size_t i = 0; i < trace.count; i++) {
        least = fmin(least, trace.y[i]);
    }
    return least;
}

double trace_max(Trace trace) {
    double most = NAN;
    for (size_t i = 0; i < trace.count; i++) {
        most = fmax(most, trace.y[i]);
    }
    return most;
}

static void keep_worst(TraceDifference *result, double difference, double x) {
    if (!(fabs(difference) <= result->worst) && !isnan(result->worst)) {
        result->worst = fabs(difference);
        result->worst_at = x;
    }
}

/* Between neighbouring breakpoints of the two traces the difference is linear. */
TraceDifference trace_difference(Trace a, Trace b) {
    const TraceDifference unknown = {NAN, NAN, NAN};
    if (a.count < 2 || b.count < 2) {
        return unknown;
    }
    const double from = fmax(a.x[0], b.x[0]);
    const double to = fmin(a.x[a.count - 1], b.x[b.count - 1]);
    if (!(to > from)) {
        return unknown;
    }
    TraceDifference result = {.worst_at = from};
    double squares = 0;
    size_t i = first_after(a, from);
    size_t j = first_after(b, from);
    for (double left = from; i < a.count && j < b.count;) {
        const double right = a.x[i] < b.x[j] ? a.x[i] : b.x[j];
        if (right > left) {
            const double start = interpolate(a, i, left) - interpolate(b, j, left);
            const double end = interpolate(a, i, right) - interpolate(b, j, right);
            squares += (right - left) * (start * start + start * end + end * end) / 3;
            keep_worst(&result, start, left);
            keep_worst(&result, end, right);
            left = right;
        }
        i += !(a.x[i] > right);
        j += !(b.x[j] > right);
    }
    result.rms = sqrt(squares / (to - from));
    return result;
}
