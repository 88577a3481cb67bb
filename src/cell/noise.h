/* Static noise margins: equations (2)-(4) and the T matrix (14) of Hills et al. */
#pragma once

#include "tech/library.h"

/* The rows of T: the two points of a transfer curve where its slope is -1. */
typedef enum { LEVEL_VOH, LEVEL_VIH, LEVEL_VIL, LEVEL_VOL, LEVEL_COUNT } NoiseLevel;

typedef struct {
    double at[LEVEL_COUNT];
} NoiseLevels;

/* One input of a stage, under one state of the others that sensitises it. */
typedef struct {
    size_t input;
    unsigned side_inputs; /* bit i is input i; the bit of `input` is 0 */
    uint32_t p_fets;      /* bit k: transistor k counts towards nP */
    uint32_t n_fets;
    /* level = t[level][0] + t[level][1] log10(nP / nN). As in the paper, VOH and VOL have no
     * slope. */
    double t[LEVEL_COUNT][2];
    double fit_error; /* RMS, of its input's worst level on unseen counts */
} NoiseCase;

NoiseLevels noise_levels(const NoiseCase *noise, double p_tubes, double n_tubes);

/* nP or nN: the sum of the counts in `p_fets` or `n_fets`. */
double noise_tubes(uint32_t fets, const double *tubes);

double noise_margin_high(NoiseLevels driver, NoiseLevels load); /* (2) */
double noise_margin_low(NoiseLevels driver, NoiseLevels load);  /* (3) */
double noise_margin(NoiseLevels driver, NoiseLevels load);      /* (4) */
