/* Importance sampling of the discrete count law: tubes drawn denser or sparser than they grow. */
#pragma once

#include "cnfet/tube_count.h"

typedef struct {
    double crowding; /* multiplies the density of the grown tubes */
    double share;    /* the chance that a tube ends semiconducting */
} Tilt;

Tilt tilt_none(const TubeProcess *process);

/* The exponential tilt that multiplies the mean count by `factor`, or as near as is safe. */
Tilt tilt_towards(const TubeProcess *process, double factor);

/* As tube_sample_regions, with a tilt for each region. Returns the logarithm of the sample's
 * weight: its likelihood under the process over that under the tilts. */
double tilt_sample_regions(const TubeProcess *process, double region_width, const Tilt *tilts,
                           size_t region_count, gsl_rng *random, double *counts);
