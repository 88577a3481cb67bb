#include "cell/arc_sample.h"

#include <math.h>

#include "cell/stage.h"
#include "cnfet/tube_count.h"

enum { DRAW_LIMIT = 1000 };

double sample_time_unit(const CellSet *set) {
    LogicStage stage = stage_with_width(set, &stage_inverter, set->tech.finger_width, 0);
    Affine own = stage_output_capacitance(set, &stage);
    double capacitance =
        4 * affine_at(&stage.input_capacitance[0], stage.tubes) + affine_at(&own, stage.tubes);
    return capacitance * set->tech.vdd / (stage.tubes[0] * stage_tube_current(set));
}

static bool draw_band(const CellSet *set, const LogicStage *stage, FetType type, gsl_rng *random,
                      double *tubes) {
    const TubeProcess process = {0.5, 0.1, 0.04, 1, set->device.tube_pitch};
    size_t count = (size_t)lround(set->tech.finger_width / set->tech.region_width);
    double *regions = NEW(double, count);
    tube_sample_regions(&process, COUNTS_DISCRETE, set->tech.region_width, count, random, regions);
    bool conducts = true;
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        if (stage->topology->fets[k].type == type) {
            double sum = 0;
            for (size_t r = 0; r < stage->sizes[k].regions; r++) {
                sum += regions[r];
            }
            tubes[k] = fmax(sum, 1) * stage->sizes[k].fingers;
            conducts = conducts && sum > 0;
        }
    }
    free(regions);
    return conducts;
}

void sample_tubes(const CellSet *set, const LogicStage *stage, gsl_rng *random, double *tubes) {
    for (FetType type = FET_N; type <= FET_P; type++) {
        for (size_t draws = 1; !draw_band(set, stage, type, random, tubes) && draws < DRAW_LIMIT;) {
            draws++;
        }
    }
}

/* Steps by powers of the real root of x^4 = x + 1 fill a cube evenly at any length. */
static double spread(size_t index, int dimension, double min, double max) {
    double share = fmod(0.5 + (double)(index + 1) * pow(1.2207440846057595, -dimension), 1);
    return min * pow(max / min, share);
}

ArcSample arc_sample_draw(const CellSet *set, const LogicStage *stage, size_t input, size_t index,
                          gsl_rng *random) {
    double pin = affine_at(&stage->input_capacitance[input], stage->tubes);
    ArcSample sample = {
        .load = pin * spread(index, 2, SAMPLE_FANOUT_MIN, SAMPLE_FANOUT_MAX),
        .drive_time = sample_time_unit(set) * spread(index, 3, SAMPLE_DRIVE_MIN, SAMPLE_DRIVE_MAX),
        .drive_ratio = spread(index, 1, 3, 12),
    };
    sample_tubes(set, stage, random, sample.tubes);
    return sample;
}
