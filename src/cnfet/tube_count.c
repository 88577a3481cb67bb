#include "cnfet/tube_count.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"

TubeProcess tube_process_ideal(double spacing) {
    return (TubeProcess){.metallic_removal = 1, .spacing = spacing};
}

double tube_semiconducting_share(const TubeProcess *process) {
    return (1 - process->metallic) * (1 - process->semiconducting_removal);
}

double tube_metallic_share(const TubeProcess *process) {
    return process->metallic * (1 - process->metallic_removal);
}

/* One minus the semiconducting share, without cancelling. */
static double lost_share(const TubeProcess *process) {
    return process->metallic + (1 - process->metallic) * process->semiconducting_removal;
}

/* The mean grown count. A whole number stays whole, so that even tubes give one count only. */
static double grown_mean(const TubeProcess *process, double width) {
    const double mean = width / process->spacing;
    return fabs(mean - round(mean)) < 1e-12 * mean ? round(mean) : mean;
}

TubeMoments tube_moments(const TubeProcess *process, double width) {
    const double share = tube_semiconducting_share(process);
    const double mean = share * grown_mean(process, width);
    return (TubeMoments){mean, sqrt(mean * (share * process->idc + lost_share(process)))};
}

/* With S the sum of n spacings and w the width, both in mean spacings: E(S - w)+ if `beyond`,
 * else E(w - S)+. They differ by n - w, so either has the law as its second difference in n. */
static double overshoot(double idc, double width, double n, bool beyond) {
    const double sign = beyond ? 1 : -1;
    if (n <= 0 || idc < TUBE_EVEN_IDC) {
        return fmax(sign * (n - width), 0);
    }
    double (*const tail)(double, double, double) = beyond ? gsl_cdf_gamma_Q : gsl_cdf_gamma_P;
    const double shape = n / idc;
    const double density = exp(shape * log(width / idc) - width / idc - lgamma(shape + 1));
    return fmax(sign * (n - width) * tail(width, shape, idc) + n * density, 0);
}

static double grown_probability(double idc, double width, double n) {
    const bool beyond = n <= width; /* the form that is small on this side */
    return fmax(overshoot(idc, width, n - 1, beyond) - 2 * overshoot(idc, width, n, beyond) +
                    overshoot(idc, width, n + 1, beyond),
                0);
}

TubeLaw tube_law_grown(const TubeProcess *process, double width) {
    const double mean = grown_mean(process, width);
    const double idc = process->idc;
    const size_t count = (size_t)(mean + 14 * sqrt(mean * idc) + 60 * idc) + 3;
    const TubeLaw law = {NEW(double, count), count};
    for (size_t n = 0; n < count; n++) {
        law.probability[n] = grown_probability(idc, mean, (double)n);
    }
    return law;
}

TubeLaw tube_law_semiconducting(const TubeProcess *process, double width) {
    TubeLaw grown = tube_law_grown(process, width);
    const double kept = tube_semiconducting_share(process);
    const double lost = lost_share(process);
    const TubeLaw law = {NEW(double, grown.count), grown.count};
    /* Horner's rule on the generating function, at lost + kept z; every term is positive. */
    for (size_t n = grown.count; n-- > 0;) {
        for (size_t k = grown.count - 1 - n; k > 0; k--) {
            law.probability[k] = lost * law.probability[k] + kept * law.probability[k - 1];
        }
        law.probability[0] = lost * law.probability[0] + grown.probability[n];
    }
    tube_law_free(&grown);
    return law;
}

void tube_law_free(TubeLaw *law) {
    free(law->probability);
    *law = (TubeLaw){0};
}

double tube_chance_empty(const TubeProcess *process, double width) {
    TubeLaw grown = tube_law_grown(process, width);
    double chance = 0;
    for (size_t n = grown.count; n-- > 0;) {
        chance = chance * lost_share(process) + grown.probability[n];
    }
    tube_law_free(&grown);
    return fmin(chance, 1);
}

double tube_chance_metallic(const TubeProcess *process, double width) {
    TubeLaw grown = tube_law_grown(process, width);
    const double log_harmless = log1p(-tube_metallic_share(process));
    double chance = 0;
    for (size_t n = 1; n < grown.count; n++) {
        chance -= grown.probability[n] * expm1((double)n * log_harmless);
    }
    tube_law_free(&grown);
    return fmin(chance, 1);
}

/* In mean spacings. The gap that holds a given point is length-biased: its shape is one higher. */
static double sample_gap(double idc, bool length_biased, gsl_rng *random) {
    return idc < TUBE_EVEN_IDC ? 1 : gsl_ran_gamma(random, 1 / idc + (length_biased ? 1 : 0), idc);
}

static void sample_discrete(const TubeProcess *process, double region_width, size_t region_count,
                            gsl_rng *random, double *counts) {
    const double region = grown_mean(process, region_width);
    const double share = tube_semiconducting_share(process);
    memset(counts, 0, region_count * sizeof *counts);
    double position = sample_gap(process->idc, true, random);
    position *= gsl_rng_uniform_pos(random);
    while (position / region < (double)region_count) {
        if (gsl_rng_uniform(random) < share) {
            counts[(size_t)(position / region)]++;
        }
        position += sample_gap(process->idc, false, random);
    }
}

void tube_sample_regions(const TubeProcess *process, CountModel model, double region_width,
                         size_t region_count, gsl_rng *random, double *counts) {
    if (model == COUNTS_DISCRETE) {
        sample_discrete(process, region_width, region_count, random, counts);
        return;
    }
    const TubeMoments moments = tube_moments(process, region_width);
    for (size_t i = 0; i < region_count; i++) {
        counts[i] = moments.mean + moments.deviation * gsl_ran_gaussian_ziggurat(random, 1);
    }
}

double tube_sample(const TubeProcess *process, CountModel model, double width, gsl_rng *random) {
    double count = 0;
    tube_sample_regions(process, model, width, 1, random, &count);
    return count;
}
