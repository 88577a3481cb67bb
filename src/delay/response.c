#include "delay/response.h"

#include <string.h>

#include "delay/radau.h"

void response_start(Response *response, size_t channel_count, double time) {
    enum { USUAL_ROWS = 128 };
    response->channel_count = channel_count;
    response->values.count = 0;
    response->arrival = NAN;
    vec_reserve(&response->values, USUAL_ROWS * (channel_count + 1));
    memset(response_add_row(response, time), 0, channel_count * sizeof(double));
}

double *response_add_row(Response *response, double time) {
    size_t start = response->values.count;
    response->values.count += response->channel_count + 1;
    if (response->values.count > response->values.capacity) {
        vec_reserve(&response->values, response->values.count);
    }
    response->values.items[start] = time;
    return response->values.items + start + 1;
}

void response_free(Response *response) {
    vec_free(&response->values);
}

size_t response_step_count(const Response *response) {
    return response->values.count / (response->channel_count + 1) / 2;
}

double response_time(const Response *response, size_t index) {
    return response->values.items[2 * index * (response->channel_count + 1)];
}

double response_at_step(const Response *response, size_t channel, size_t index) {
    return response->values.items[2 * index * (response->channel_count + 1) + 1 + channel];
}

typedef struct {
    double start;
    Parabola change;
} Piece;

static Piece piece_of(const Response *response, size_t channel, size_t step) {
    size_t stride = response->channel_count + 1;
    const double *value = response->values.items + 2 * step * stride + 1 + channel;
    return (Piece){value[0],
                   radau_parabola(value[stride] - value[0], value[2 * stride] - value[0])};
}

static double piece_at(Piece piece, double share) {
    return piece.start + share * (piece.change.linear + share * piece.change.square);
}

/* The furthest that the piece gets in the direction of `sign`, times `sign`. */
static double piece_reach(Piece piece, double sign) {
    if (sign * piece.change.linear > 0 && sign * parabola_end_slope(piece.change) < 0) {
        return sign * piece_at(piece, -piece.change.linear / (2 * piece.change.square));
    }
    return sign * piece_at(piece, 1);
}

double response_at(const Response *response, size_t channel, double time) {
    size_t low = 0;
    size_t high = response_step_count(response);
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(response_time(response, middle) <= time ? &low : &high) = middle;
    }
    double start = response_time(response, low);
    double share = (time - start) / (response_time(response, low + 1) - start);
    return piece_at(piece_of(response, channel, low), share < 0 ? 0 : share > 1 ? 1 : share);
}

double response_crossing(const Response *response, size_t channel, double level) {
    double sign = level < 0 ? -1 : 1;
    size_t count = response_step_count(response);
    for (size_t step = 0; step < count; step++) {
        Piece piece = piece_of(response, channel, step);
        if (piece_reach(piece, sign) < sign * level) {
            continue;
        }
        double gap = sign * (level - piece.start);
        double linear = sign * piece.change.linear;
        double root = sqrt(fmax(linear * linear + 4 * sign * piece.change.square * gap, 0));
        double share = gap > 0 ? 2 * gap / (linear + root) : 0;
        double start = response_time(response, step);
        return start + share * (response_time(response, step + 1) - start);
    }
    return NAN;
}

double response_peak(const Response *response, size_t channel, double sign) {
    double peak = 0;
    size_t count = response_step_count(response);
    for (size_t step = 0; step < count; step++) {
        peak = fmax(peak, piece_reach(piece_of(response, channel, step), sign));
    }
    return sign * peak;
}
