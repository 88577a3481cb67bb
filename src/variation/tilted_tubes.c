#include "variation/tilted_tubes.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

/* From a crowding of 2 the weight of a gap has no finite variance. */
#define CROWDING_MAX 1.8
#define CROWDING_MIN 0.05
#define EXPONENT_MAX 8.0

Tilt tilt_none(const TubeProcess *process) {
    return (Tilt){1, tube_semiconducting_share(process)};
}

/* Weighs each outcome by exp(exponent * count). */
static Tilt tilt_by(const TubeProcess *process, double exponent) {
    const double share = tube_semiconducting_share(process);
    const double per_tube = 1 - share + share * exp(exponent);
    return (Tilt){fmin(fmax(pow(per_tube, process->idc), CROWDING_MIN), CROWDING_MAX),
                  fmin(share * exp(exponent) / per_tube, 1)};
}

Tilt tilt_towards(const TubeProcess *process, double factor) {
    double low = -EXPONENT_MAX;
    double high = EXPONENT_MAX;
    while (high - low > 1e-3) {
        const double middle = (low + high) / 2;
        const Tilt tilt = tilt_by(process, middle);
        if (tilt.crowding * tilt.share < factor * tube_semiconducting_share(process)) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return tilt_by(process, low);
}

/* In mean spacings; `extra_shape` is 1 for the length-biased gap that holds the band's edge. */
static double sample_gap(double idc, double extra_shape, Tilt tilt, gsl_rng *random,
                         double *log_weight) {
    if (idc < TUBE_EVEN_IDC) {
        return 1;
    }
    const double shape = 1 / idc + extra_shape;
    const double gap = gsl_ran_gamma(random, shape, idc / tilt.crowding);
    *log_weight += (tilt.crowding - 1) * gap / idc - shape * log(tilt.crowding);
    return gap;
}

double tilt_sample_regions(const TubeProcess *process, double region_width, const Tilt *tilts,
                           size_t region_count, gsl_rng *random, double *counts) {
    const double width = region_width / process->spacing;
    const double share = tube_semiconducting_share(process);
    memset(counts, 0, region_count * sizeof *counts);
    double log_weight = 0;
    double position = sample_gap(process->idc, 1, tilts[0], random, &log_weight);
    position *= gsl_rng_uniform_pos(random);
    while (position / width < (double)region_count) {
        const size_t region = (size_t)(position / width);
        const Tilt tilt = tilts[region];
        if (gsl_rng_uniform(random) < tilt.share) {
            counts[region]++;
            log_weight += log(share / tilt.share);
        } else {
            log_weight += log((1 - share) / (1 - tilt.share));
        }
        position += sample_gap(process->idc, 0, tilt, random, &log_weight);
    }
    return log_weight;
}
