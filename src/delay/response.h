/* The waveforms of a transient, as one parabola a time step, and measurements on them. */
#pragma once

#include "base/vec.h"

/* Rows of a time and `channel_count` values: one at the start, then two for each step, at a third
 * of it and at its end. Start from {0}; a response can be filled again and again. */
typedef struct {
    size_t channel_count;
    VEC(double) values;
    double arrival; /* when every probe had come close to its final voltage */
} Response;

/* Empties the response and gives it a first row of zeros at `time`. */
void response_start(Response *response, size_t channel_count, double time);
/* Adds a row and returns its channels, to be filled before the next call. */
double *response_add_row(Response *response, double time);
void response_free(Response *response);

size_t response_step_count(const Response *response);
/* The time at which step `index` starts; the step count gives the end. */
double response_time(const Response *response, size_t index);

double response_at_step(const Response *response, size_t channel, size_t index);
/* Holds the end values beyond the ends. */
double response_at(const Response *response, size_t channel, double time);
/* The first time at which the channel, which starts at 0, reaches `level`; NAN if never. */
double response_crossing(const Response *response, size_t channel, double level);
/* The value that lies furthest from 0 on the side of `sign`. */
double response_peak(const Response *response, size_t channel, double sign);
