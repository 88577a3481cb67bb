#include "layout/scatter.h"

#include <gsl/gsl_randist.h>
#include <math.h>

/* The part of a line inside the network: `start` + t `step` for t from 0 to `length`. */
typedef struct {
    double start[2]; /* x, y */
    double step[2];
    double length;
} Chord;

/* `offset` is the line's distance from the network's middle, and `angle` is from the columns. */
static Chord chord_of(const Network *network, double offset, double angle) {
    const double size[2] = {(double)network->columns, (double)network->rows};
    /* Downwards, so that tubes which lie alike are traced alike. */
    const double turn = cos(angle) < 0 ? -1 : 1;
    Chord chord = {.step = {turn * sin(angle), turn * cos(angle)}};
    const double through[2] = {size[0] / 2 + offset * chord.step[1],
                               size[1] / 2 - offset * chord.step[0]};
    double enter = -INFINITY;
    double leave = INFINITY;
    for (size_t axis = 0; axis < 2; axis++) {
        if (chord.step[axis] != 0) {
            const double a = -through[axis] / chord.step[axis];
            const double b = (size[axis] - through[axis]) / chord.step[axis];
            enter = fmax(enter, fmin(a, b));
            leave = fmin(leave, fmax(a, b));
        } else if (through[axis] < 0 || through[axis] >= size[axis]) {
            return chord;
        }
    }
    for (size_t axis = 0; axis < 2; axis++) {
        chord.start[axis] = through[axis] + enter * chord.step[axis];
    }
    chord.length = fmax(leave - enter, 0);
    return chord;
}

/* Visits the squares in order, moving on at whichever grid line comes next. */
static void trace_chord(Tracer *tracer, const Chord *chord) {
    const Network *network = tracer->contacts->network;
    const double size[2] = {(double)network->columns, (double)network->rows};
    double cell[2];
    for (size_t axis = 0; axis < 2; axis++) {
        cell[axis] = fmin(fmax(floor(chord->start[axis]), 0), size[axis] - 1);
    }
    for (double at = 0; cell[0] >= 0 && cell[0] < size[0] && cell[1] < size[1];) {
        double exits[2];
        for (size_t axis = 0; axis < 2; axis++) {
            const double line = cell[axis] + (chord->step[axis] > 0);
            exits[axis] =
                chord->step[axis] != 0 ? (line - chord->start[axis]) / chord->step[axis] : INFINITY;
        }
        const size_t axis = exits[0] < exits[1] ? 0 : 1;
        tracer_step(tracer, (size_t)(cell[1] * size[0] + cell[0]), fmax(exits[axis] - at, 0));
        at = exits[axis];
        cell[axis] += chord->step[axis] > 0 ? 1 : -1;
    }
    tracer_end(tracer);
}

/* Every line that crosses the network passes within half of this from its middle. */
static double diagonal(const Network *network) {
    return hypot((double)network->rows, (double)network->columns);
}

size_t scatter_tubes(const Scatter *scatter, const Contacts *contacts, gsl_rng *random,
                     Strands *strays, TubePieces *pieces, size_t index) {
    const Network *network = contacts->network;
    const double span = diagonal(network);
    const size_t misaligned = gsl_ran_poisson(random, scatter->misaligned * span);
    const size_t count = misaligned + gsl_ran_poisson(random, scatter->mispositioned * span);
    Tracer tracer = {contacts, strays, 1, scatter->resolution};
    size_t crossing = 0;
    for (size_t i = 0; i < count; i++) {
        const double offset = (gsl_rng_uniform(random) - 0.5) * span;
        const double angle = i < misaligned ? gsl_ran_gaussian(random, scatter->spread) : 0;
        const Chord chord = chord_of(network, offset, angle);
        if (chord.length == 0) {
            continue;
        }
        crossing++;
        trace_chord(&tracer, &chord);
        if (pieces != NULL) {
            vec_push(pieces,
                     (TubePiece){index,
                                 {chord.start[0], chord.start[0] + chord.length * chord.step[0]},
                                 {chord.start[1], chord.start[1] + chord.length * chord.step[1]}});
        }
    }
    return crossing;
}
