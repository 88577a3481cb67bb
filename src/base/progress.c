#include "base/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

static const double quiet_start = 0.5;
static const double redraw_interval = 0.1;

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

Progress progress_start(const char *label, size_t total) {
    return (Progress){.label = label,
                      .total = total,
                      .next_draw = clock_seconds() + quiet_start,
                      .terminal = isatty(STDERR_FILENO)};
}

void progress_update(Progress *progress, size_t done) {
    if (progress->terminal && clock_seconds() >= progress->next_draw) {
        fprintf(stderr, "\r%s: %zu of %zu\033[K", progress->label, done, progress->total);
        progress->next_draw = clock_seconds() + redraw_interval;
        progress->drawn = true;
    }
}

void progress_finish(Progress *progress) {
    if (progress->drawn) {
        fputs("\r\033[K", stderr);
        progress->drawn = false;
    }
}

void progress_report(void *progress, size_t done) {
    progress_update(progress, done);
}
