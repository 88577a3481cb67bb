#include "cell/noise.h"

#include <math.h>

NoiseLevels noise_levels(const NoiseCase *noise, double p_tubes, double n_tubes) {
    double ratio = log10(p_tubes / n_tubes);
    NoiseLevels levels;
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        levels.at[level] = noise->t[level][0] + noise->t[level][1] * ratio;
    }
    return levels;
}

double noise_tubes(uint32_t fets, const double *tubes) {
    double sum = 0;
    for (unsigned k = 0; fets >> k; k++) {
        sum += truth_at(fets, k) ? tubes[k] : 0;
    }
    return sum;
}

double noise_margin_high(NoiseLevels driver, NoiseLevels load) {
    return driver.at[LEVEL_VOH] - load.at[LEVEL_VIH];
}

double noise_margin_low(NoiseLevels driver, NoiseLevels load) {
    return load.at[LEVEL_VIL] - driver.at[LEVEL_VOL];
}

double noise_margin(NoiseLevels driver, NoiseLevels load) {
    return fmin(noise_margin_high(driver, load), noise_margin_low(driver, load));
}
