#include "cell/noise_fit.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "cell/arc_sample.h"
#include "cell/stage.h"

void noise_sample_stages(const CellSet *set, const Topology *topology,
                         LogicStage stages[NOISE_WIDTH_COUNT]) {
    for (unsigned w = 0; w < NOISE_WIDTH_COUNT; w++) {
        stages[w] = stage_with_width(set, topology, (1U << w) * set->tech.region_width, 0);
    }
}

NoiseSample noise_sample_draw(const CellSet *set, const LogicStage stages[NOISE_WIDTH_COUNT],
                              size_t index, gsl_rng *random) {
    const LogicStage *stage = &stages[index < 2 ? 1 : index % NOISE_WIDTH_COUNT];
    NoiseSample sample = {.stage = stage};
    if (index >= 2) {
        sample_tubes(set, stage, random, sample.tubes);
        return sample;
    }
    FetType weak = index == 0 ? FET_N : FET_P;
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        sample.tubes[k] = stage->tubes[k] / (stage->topology->fets[k].type == weak ? 4 : 1);
    }
    return sample;
}

void noise_fit(NoiseCase *noise, const NoiseSample *samples, size_t count) {
    double *ratios = NEW(double, 2 * count);
    double *values = ratios + count;
    for (size_t i = 0; i < count; i++) {
        ratios[i] = log10(noise_tubes(noise->p_fets, samples[i].tubes) /
                          noise_tubes(noise->n_fets, samples[i].tubes));
    }
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        for (size_t i = 0; i < count; i++) {
            values[i] = samples[i].levels.at[level];
        }
        double *row = noise->t[level];
        if (level == LEVEL_VOH || level == LEVEL_VOL) {
            row[0] = gsl_stats_mean(values, 1, count);
            row[1] = 0;
        } else {
            double unused[4];
            gsl_fit_linear(ratios, 1, values, 1, count, &row[0], &row[1], &unused[0], &unused[1],
                           &unused[2], &unused[3]);
        }
    }
    free(ratios);
}

void noise_judge(const NoiseCase *noise, const NoiseSample *samples, size_t count,
                 NoiseLevels *sums) {
    for (const NoiseSample *sample = samples; sample < samples + count; sample++) {
        NoiseLevels model = noise_levels(noise, noise_tubes(noise->p_fets, sample->tubes),
                                         noise_tubes(noise->n_fets, sample->tubes));
        for (size_t level = 0; level < LEVEL_COUNT; level++) {
            sums->at[level] += pow(model.at[level] - sample->levels.at[level], 2);
        }
    }
}
