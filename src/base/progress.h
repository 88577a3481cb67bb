/* A one-line counter on standard error, drawn only on a terminal and only for slow work. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *label;
    size_t total;
    double next_draw;
    bool terminal;
    bool drawn;
} Progress;

Progress progress_start(const char *label, size_t total);
void progress_update(Progress *progress, size_t done);
void progress_report(void *progress, size_t done); /* the same, as a callback */
void progress_finish(Progress *progress);

/* Seconds on a clock that never steps back. */
double clock_seconds(void);
