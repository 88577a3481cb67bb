/* A share of sampled dies, and how well it is known. */
#pragma once

#include <stddef.h>

typedef struct {
    size_t hits;
    size_t trials;
} Proportion;

typedef struct {
    double value;
    double error; /* one standard error */
    double low;   /* Clopper and Pearson's 95 % interval */
    double high;
} ProportionEstimate;

ProportionEstimate proportion_estimate(Proportion proportion);
