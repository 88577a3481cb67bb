#include "wave/compare.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/vec.h"

/* Of the range. Text files round the last time, and a run without an operating point has its first
 * sample one step in. */
static const double END_SLACK = 1e-4;
static const double START_SLACK = 1e-3;

/* The two curves on one axis. */
typedef struct {
    VEC(double) x;
    VEC(double) tested;
    VEC(double) reference;
} Pair;

typedef struct {
    double x;
    bool rising;
} Crossing;
typedef VEC(Crossing) Crossings;

static double last_x(Trace trace) {
    return trace.x[trace.count - 1];
}

static void pair_add(Pair *pair, double x, double tested, double reference) {
    vec_push(&pair->x, x);
    vec_push(&pair->tested, tested);
    vec_push(&pair->reference, reference);
}

/* The values with which the curve arrives at x and leaves it; they differ at a vertical step.
 * `next` is the first sample not yet passed. */
static void values_at(Trace trace, double x, size_t *next, double *arriving, double *leaving) {
    while (*next < trace.count && trace.x[*next] < x) {
        ++*next;
    }
    size_t i = *next;
    if (i == trace.count || trace.x[i] > x) {
        *arriving = *leaving = trace_at(trace, x);
        return;
    }
    *arriving = trace.y[i];
    while (*next < trace.count && trace.x[*next] == x) {
        ++*next;
    }
    *leaving = trace.y[*next - 1];
}

static Pair pair_new(Trace tested, Trace reference, double from, double to, CompareAt at) {
    Pair pair = {0};
    size_t i = 0;
    size_t j = 0;
    double x = from;
    for (;;) {
        double a[2];
        double b[2];
        values_at(tested, x, &i, &a[0], &a[1]);
        values_at(reference, x, &j, &b[0], &b[1]);
        pair_add(&pair, x, a[0], b[0]);
        if (a[0] != a[1] || b[0] != b[1]) {
            pair_add(&pair, x, a[1], b[1]);
        }
        if (x >= to) {
            return pair;
        }
        x = fmin(to, fmin(at != COMPARE_AT_REFERENCE && i < tested.count ? tested.x[i] : to,
                          at != COMPARE_AT_TESTED && j < reference.count ? reference.x[j] : to));
    }
}

/* The mean of (e/w)^2 where the error e and the positive weight w are both linear. */
static double mean_square_ratio(double e0, double e1, double w0, double w1) {
    if (fabs(w1 - w0) > 0.02 * fmax(w0, w1)) {
        double slope = (e1 - e0) / (w1 - w0);
        double offset = w0 < w1 ? e0 - slope * w0 : e1 - slope * w1;
        return fmax(0, offset / w0 * offset / w1 + 2 * offset * slope * log(w1 / w0) / (w1 - w0) +
                           slope * slope);
    }
    /* The closed form cancels for a nearly constant weight; three Gauss points do not. */
    double sum = 0;
    for (int node = -1; node <= 1; node++) {
        double t = 0.5 + node * sqrt(0.15);
        double ratio = (e0 + t * (e1 - e0)) / (w0 + t * (w1 - w0));
        sum += (node == 0 ? 8 : 5) * ratio * ratio / 18;
    }
    return sum;
}

static void measure_errors(const Pair *pair, const CompareSettings *settings, Comparison *result) {
    const double *x = pair->x.items;
    const double *b = pair->reference.items;
    double weighted = 0;
    double plain = 0;
    result->difference.worst = -1;
    for (size_t i = 0; i < pair->x.count; i++) {
        double e1 = pair->tested.items[i] - b[i];
        if (fabs(e1) > result->difference.worst) {
            result->difference.worst = fabs(e1);
            result->difference.worst_at = x[i];
        }
        if (i == 0) {
            continue;
        }
        double e0 = pair->tested.items[i - 1] - b[i - 1];
        double w0 = settings->absolute + settings->relative * fabs(b[i - 1]);
        double w1 = settings->absolute + settings->relative * fabs(b[i]);
        double mean = mean_square_ratio(e0, e1, w0, w1);
        if ((b[i - 1] < 0 && b[i] > 0) || (b[i - 1] > 0 && b[i] < 0)) { /* the weight has a kink */
            double t = b[i - 1] / (b[i - 1] - b[i]);
            double e = e0 + t * (e1 - e0);
            mean = t * mean_square_ratio(e0, e, w0, settings->absolute) +
                   (1 - t) * mean_square_ratio(e, e1, settings->absolute, w1);
        }
        weighted += (x[i] - x[i - 1]) * mean;
        plain += (x[i] - x[i - 1]) * (e0 * e0 + e0 * e1 + e1 * e1) / 3;
    }
    double range = x[pair->x.count - 1] - x[0];
    result->weighted_rms = sqrt(weighted / range);
    result->difference.rms = sqrt(plain / range);
}

/* Touching the level is no crossing. */
static Crossings find_crossings(Trace trace, double level, ComparedCurve *curve) {
    Crossings found = {0};
    size_t last_off = trace.count; /* the last sample that was off the level */
    for (size_t i = 0; i < trace.count && !isnan(level); i++) {
        if (trace.y[i] == level) {
            continue;
        }
        bool above = trace.y[i] > level;
        if (last_off < trace.count && above != (trace.y[last_off] > level)) {
            const double *x = trace.x + last_off;
            const double *y = trace.y + last_off;
            vec_push(&found,
                     (Crossing){x[0] + (x[1] - x[0]) * (level - y[0]) / (y[1] - y[0]), above});
        }
        last_off = i;
    }
    curve->crossing_count = found.count;
    curve->first_crossing = found.count > 0 ? found.items[0].x : NAN;
    return found;
}

static void measure_crossings(const Pair *pair, const CompareSettings *settings,
                              Comparison *result) {
    Trace tested = {pair->x.items, pair->tested.items, pair->x.count};
    Trace reference = {pair->x.items, pair->reference.items, pair->x.count};
    double low = trace_min(reference);
    double high = trace_max(reference);
    double middle = (low + high) / 2;
    bool flat = high - low <= 2 * (settings->absolute + settings->relative * fabs(middle));
    result->level = !isnan(settings->level) ? settings->level : flat ? NAN : middle;

    Crossings a = find_crossings(tested, result->level, &result->tested);
    Crossings b = find_crossings(reference, result->level, &result->reference);
    if (a.count == b.count && a.count > 0 && a.items[0].rising == b.items[0].rising) {
        result->worst_shift = 0;
        for (size_t i = 0; i < a.count; i++) {
            double shift = a.items[i].x - b.items[i].x;
            if (fabs(shift) > fabs(result->worst_shift)) {
                result->worst_shift = shift;
            }
        }
    }
    vec_free(&a);
    vec_free(&b);
}

static ComparedCurve check_coverage(Trace trace, double from, double to) {
    return (ComparedCurve){
        .truncated = trace.x[0] > from + START_SLACK * (to - from) ||
                     last_x(trace) < to - END_SLACK * (to - from),
        .first_crossing = NAN,
    };
}

Comparison compare_traces(Trace tested, Trace reference, const CompareSettings *settings) {
    double from = isnan(settings->from) ? fmin(tested.x[0], reference.x[0]) : settings->from;
    double to = isnan(settings->to) ? fmax(last_x(tested), last_x(reference)) : settings->to;
    Comparison result = {
        .weighted_rms = NAN,
        .difference = {NAN, NAN, NAN},
        .level = NAN,
        .worst_shift = NAN,
        .tested = check_coverage(tested, from, to),
        .reference = check_coverage(reference, from, to),
    };
    from = fmax(from, fmax(tested.x[0], reference.x[0]));
    to = fmin(to, fmin(last_x(tested), last_x(reference)));
    if (from < to) {
        Pair pair = pair_new(tested, reference, from, to, settings->at);
        measure_errors(&pair, settings, &result);
        measure_crossings(&pair, settings, &result);
        vec_free(&pair.x);
        vec_free(&pair.tested);
        vec_free(&pair.reference);
    }
    return result;
}

double compare_default_absolute(Trace reference, const char *unit) {
    const double spice_vntol = 1e-6;
    const double spice_abstol = 1e-12;
    double least = strcmp(unit, "V") == 0   ? spice_vntol
                   : strcmp(unit, "A") == 0 ? spice_abstol
                                            : FLT_MIN;
    return fmax(least, 1e-3 * fmax(fabs(trace_min(reference)), fabs(trace_max(reference))));
}
