/* The delay, slew and energy of a logic stage from one input: equations (41)-(43) of Hills et al.
 * It departs from them by two terms in the input slew; see docs/models/cells.md.
 *
 * Delays run between 50 % points. A slew is the 0-100 % time of the ramp that takes as long as the
 * signal from 30 % to 70 %. A load is the wire plus the input capacitances that it feeds. */
#pragma once

#include "cell/affine.h"

#define SLEW_LOW 0.3
#define SLEW_HIGH 0.7

/* Of the stage's output. Every stage inverts, so its input makes the other edge. */
typedef enum { ARC_FALL, ARC_RISE } ArcEdge;

typedef struct {
    unsigned side_inputs; /* the slowest state of the other inputs, which the arc is fitted for */
    double vdd;
    double fixed_delay;
    double slew_share;
    double slew_root;
    Affine capacitance; /* the stage's own part of C_tot */
    Affine current;     /* i1 + i2 */
    double ramp_share;  /* i1 over that */
    double slew_terms[4];
} TimingArc;

typedef struct {
    double delay;
    double slew;
} ArcTiming;

/* The nonlinear model (41). Both results are INFINITY when the counts leave no drive current. */
ArcTiming arc_evaluate(const TimingArc *arc, const double *tubes, double input_slew, double load);

/* C_tot Vdd / (i1 + i2), through which alone the counts and the load act; or INFINITY. */
double arc_step_time(const TimingArc *arc, const double *tubes, double load);

/* (42): delay = fixed_delay + gain * step time, at any counts and load. */
typedef struct {
    double fixed_delay;
    double gain; /* (i1 + i2) / i_drive (43) */
} LinearArc;

/* Equal to the nonlinear model at the counts, slew and load given. */
LinearArc arc_linearize(const TimingArc *arc, const double *tubes, double input_slew, double load);

/* A transition of the output, rising or falling, takes on average
 * vdd^2 (load + capacitance) / 2 + short_circuit_power * input slew. */
typedef struct {
    Affine capacitance;
    double short_circuit_power;
} ArcEnergy;

double arc_energy(const ArcEnergy *energy, double vdd, const double *tubes, double input_slew,
                  double load);
