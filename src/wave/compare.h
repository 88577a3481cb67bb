/* A waveform against a reference, both taken as straight lines between their samples. */
#pragma once

#include <stdbool.h>

#include "wave/trace.h"

typedef enum {
    COMPARE_AT_BOTH,   /* the union of the two axes */
    COMPARE_AT_TESTED, /* the other curve is resampled, so coarse steps count as no error */
    COMPARE_AT_REFERENCE,
} CompareAt;

typedef struct {
    double relative; /* the error allowed at x is absolute + relative * |reference(x)| */
    double absolute; /* above zero */
    double from;     /* NAN for the start of the earlier curve */
    double to;       /* NAN for the end of the later one */
    double level;    /* of crossings; NAN for the middle of the reference's swing */
    CompareAt at;
} CompareSettings;

typedef struct {
    bool truncated; /* it does not cover the range asked for */
    size_t crossing_count;
    double first_crossing; /* NAN without one */
} ComparedCurve;

/* Over the part of the range that both curves cover; NAN where there is none. */
typedef struct {
    double weighted_rms; /* of the error over the error allowed: 1 is just within tolerance */
    TraceDifference difference;
    double level;       /* NAN when the reference is flat within the tolerance */
    double worst_shift; /* tested - reference; NAN unless their crossings pair up */
    ComparedCurve tested;
    ComparedCurve reference;
} Comparison;

/* Both curves have two samples or more. */
Comparison compare_traces(Trace tested, Trace reference, const CompareSettings *settings);

/* A thousandth of the reference's peak, and for "V" and "A" no less than SPICE resolves. */
double compare_default_absolute(Trace reference, const char *unit);
