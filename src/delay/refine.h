/* Measuring a predicted edge, and deciding when a finer model no longer changes it. */
#pragma once

#include "delay/stage.h"
#include "delay/transient.h"

/* Level 0 is the coarsest; each level takes shorter steps and, on a line, more states. */
enum { REFINE_LEVEL_LIMIT = 6 };

double refine_tolerance(int level);
size_t refine_degree(size_t first, int level);

/* An output's edge. */
typedef struct {
    Edge edge;
    double vdd;
    double rest;        /* the voltage that it starts from */
    double input_time;  /* the input's 50 % point */
    double least_delay; /* errors of shorter delays count against this: a tenth of the ramp */
} Swing;

Swing swing_of_ramp(const Driver *driver, double ramp, Edge edge);

/* When a voltage channel has first made that share of the way from rail to rail; NAN if never. */
double swing_crossing(const Swing *swing, const Response *response, size_t channel, double share);

typedef struct {
    double delay;
    double slew;  /* 10-90 % */
    bool fragile; /* the waveform stalls or turns so near 50 % that the crossing can jump */
} EdgeTiming;

EdgeTiming swing_timing(const Swing *swing, const Response *response, size_t channel);

/* The charge that has passed the port at the given delay, over Vdd/2. */
double swing_ceff(const Swing *swing, const Response *response, size_t port, double gate_delay);

/* Adds the voltages of the first port and of channel `far`, finely enough to be drawn. */
void swing_sample(const Swing *swing, const Response *response, size_t far, StageSamples *samples);

/* Each is the change between two levels over the change that is allowed: settled up to 1. */
double refine_delay_change(const Swing *swing, double coarse, double fine);
double refine_other_change(double coarse, double fine);
