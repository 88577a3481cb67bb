/* The chance that a standard normal vector lies in a union of half-spaces. This is 1 - MVNCDF of
 * Hills et al. (31), found without the subtraction, and for a singular covariance too. */
#pragma once

#include <gsl/gsl_rng.h>
#include <stddef.h>

/* Half-space i is normals[i] . x > scale * offsets[i]. */
typedef struct {
    size_t count;
    size_t dimension;
    const double *normals; /* count by dimension, each of unit length */
    const double *offsets;
} HalfSpaces;

typedef struct {
    double probability;
    double error; /* one standard error */
    double slope; /* of the probability in `scale` */
} UnionEstimate;

/* The relative error is at most sqrt(count / samples), however small the probability. On one
 * random stream the estimate is continuous in `scale`. Needs two samples or more. It stops
 * early on an interrupt, which the caller must check for. */
UnionEstimate halfspace_union(const HalfSpaces *spaces, double scale, size_t samples,
                              gsl_rng *random);
