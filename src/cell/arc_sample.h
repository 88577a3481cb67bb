/* The operating points at which a timing arc is simulated, and what is found there. */
#pragma once

#include <gsl/gsl_rng.h>

#include "cell/cell.h"

typedef struct {
    double delay;
    double input_slew;
    double output_slew;
    double input_capacitance; /* charge taken until the input is half way, over half the supply */
    double energy;            /* from the supply and the input's driver, over the whole edge */
} ArcMeasurement;

typedef struct {
    double tubes[STAGE_FET_LIMIT];
    double load;
    /* The input comes from an inverter that takes `drive_time` to move its whole load through the
     * supply at its on-current. That load is `drive_ratio` times the input's capacitance. */
    double drive_time;
    double drive_ratio;
    ArcMeasurement measured[2]; /* by ArcEdge */
} ArcSample;

/* Fan-outs of the samples: load over input capacitance. */
#define SAMPLE_FANOUT_MIN 0.5
#define SAMPLE_FANOUT_MAX 64.0
/* Their drive times, in those of an inverter with a fan-out of 4. */
#define SAMPLE_DRIVE_MIN 0.25
#define SAMPLE_DRIVE_MAX 16.0

/* The time in which an inverter's on-current moves a fan-out of 4 and itself through the supply. */
double sample_time_unit(const CellSet *set);

/* Point `index` of a low-discrepancy sequence in load and slew, with counts from `random`. */
ArcSample arc_sample_draw(const CellSet *set, const LogicStage *stage, size_t input, size_t index,
                          gsl_rng *random);

/* Counts of an aligned-active stage under the paper's demonstrated processing (IDC 0.5, p_m 10 %,
 * p_Rs 4 %), given that every transistor has a tube. */
void sample_tubes(const CellSet *set, const LogicStage *stage, gsl_rng *random, double *tubes);
