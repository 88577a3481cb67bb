/* A uniform line between two lumped contacts: all that the delay models know of a wire. */
#pragma once

#include <stdbool.h>

/* Totals over the length. */
typedef struct {
    double resistance;  /* distributed, without the contacts */
    double inductance;  /* may be 0 */
    double capacitance; /* with both neighbours at rest, so it includes 2 * coupling */
    double contact;     /* at each end; may be 0 */
    double coupling;    /* to each neighbour; 0 when unknown */
} Line;

static inline double line_total_resistance(const Line *line) {
    return line->resistance + 2 * line->contact;
}

/* One of `count` equal pieces, each with contacts of its own. */
static inline Line line_segment(const Line *line, double count) {
    return (Line){line->resistance / count, line->inductance / count, line->capacitance / count,
                  line->contact, line->coupling / count};
}

/* Gupta (2.8), corrected: the line's poles are complex below 1. Infinite without inductance. */
double line_damping(const Line *line);
double line_flight_time(const Line *line);

/* In multiples of the line's own length; empty unless from < to. */
typedef struct {
    double from;
    double to;
} LengthRange;

/* Ismail, Friedman and Neves's criterion, Gupta (2.9), for an edge of that duration: long enough to
 * hold the edge, and too short to damp it. The contacts add to the damping. */
LengthRange line_inductive_range(const Line *line, double transition);
bool line_inductance_matters(const Line *line, double transition);
