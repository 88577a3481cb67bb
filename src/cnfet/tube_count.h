/* How many semiconducting tubes lie under a gate. The processing parameters are those of Hills et
 * al., "Rapid Co-optimization of Processing and Circuit Design to Overcome Carbon Nanotube
 * Variations", Table I. The paper gives no formula for the discrete law; here the spacings are a
 * stationary gamma renewal process of shape 1/IDC, and each tube survives on its own. */
#pragma once

#include <gsl/gsl_rng.h>
#include <stdbool.h>
#include <stddef.h>

/* Below this IDC the spacings are taken as equal: they then deviate by under 0.1 %. */
#define TUBE_EVEN_IDC 1e-6

typedef struct {
    double idc;                    /* variance over mean of the grown count in a wide strip */
    double metallic;               /* p_m */
    double semiconducting_removal; /* p_Rs */
    double metallic_removal;       /* p_Rm */
    double spacing;                /* mean pitch of the grown tubes */
} TubeProcess;

typedef enum { COUNTS_GAUSSIAN, COUNTS_DISCRETE } CountModel;

typedef struct {
    double mean;
    double deviation;
} TubeMoments;

/* The nominal case: evenly spaced tubes, all semiconducting, none removed. */
TubeProcess tube_process_ideal(double spacing);

/* The chance that a grown tube ends as a semiconducting one, and as a metallic one. */
double tube_semiconducting_share(const TubeProcess *process);
double tube_metallic_share(const TubeProcess *process);

/* Of the Gaussian law; for the width of a sampling region these are mu_R and sigma_R. */
TubeMoments tube_moments(const TubeProcess *process, double width);

/* The discrete law of one strip. Far tails keep their relative accuracy. */
typedef struct {
    double *probability; /* of 0, 1, ... tubes */
    size_t count;
} TubeLaw;

/* Free either with tube_law_free. */
TubeLaw tube_law_grown(const TubeProcess *process, double width);
TubeLaw tube_law_semiconducting(const TubeProcess *process, double width);
void tube_law_free(TubeLaw *law);

/* The chance that a strip holds no semiconducting tube, and that it holds a metallic one. */
double tube_chance_empty(const TubeProcess *process, double width);
double tube_chance_metallic(const TubeProcess *process, double width);

/* Semiconducting counts of `region_count` regions that lie side by side, as in one band of a row.
 * Gaussian regions are independent and may be negative. Discrete ones are cut from one run of
 * tubes, so the sum over neighbours follows the law of their joint width. */
void tube_sample_regions(const TubeProcess *process, CountModel model, double region_width,
                         size_t region_count, gsl_rng *random, double *counts);

/* The semiconducting count of one strip. */
double tube_sample(const TubeProcess *process, CountModel model, double width, gsl_rng *random);
