/* Signals sampled on one axis: a simulation's result, a prediction, or a waveform file. */
#pragma once

#include "base/text.h"
#include "base/vec.h"
#include "wave/trace.h"

typedef struct {
    const char *name; /* "time", "v(far)", "i(vdd)" */
    const char *unit; /* as in base/quantity.h */
    double *values;
} Signal;

/* Start from {.length = samples}. The first signal is the axis. */
typedef struct {
    size_t length;
    VEC(Signal) signals;
    Arena arena;
} WaveSet;

/* Adds a signal and returns its zeroed samples to be filled. The strings are copied. */
double *waveset_add(WaveSet *waves, const char *name, const char *unit);

/* Ignores letter case; NULL when absent. */
const Signal *waveset_find(const WaveSet *waves, const char *name);

/* A view of that signal over the axis; ERROR_SIMULATION when absent. */
bool waveset_trace(const WaveSet *waves, const char *name, Trace *trace, Error *error);

void waveset_add_csv(Text *text, const WaveSet *waves);
void waveset_free(WaveSet *waves);
