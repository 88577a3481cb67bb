/* The two-stage Radau IIA method (third order, L-stable) as one complex step.
 *
 * A step of length h has unknowns at h/3 and at h. Its coefficient matrix has the eigenvalues
 * 2 +- i sqrt 2, so packing the two values of a quantity into one complex number X turns the step
 * into dX/dt = s (X - x0), with s = (2 + i sqrt 2)/h. A linear circuit is therefore stepped by
 * solving it once at that complex frequency, and a passive one stays stable at any h. */
#pragma once

#include <complex.h>
#include <math.h>

typedef double complex Complex;

#define RADAU_EARLY (1.0 / 3)

static inline Complex complex_make(double real, double imaginary) {
    union {
        double parts[2];
        Complex whole;
    } number = {{real, imaginary}};
    return number.whole;
}

/* Without the range checks that make the operator several times slower. */
static inline Complex complex_inverse(Complex z) {
    return conj(z) * (1 / (creal(z) * creal(z) + cimag(z) * cimag(z)));
}

static inline Complex radau_frequency(double step) {
    return complex_make(2, M_SQRT2) * (1 / step);
}

static inline Complex radau_pack(double early, double end) {
    return complex_make(early, (early - end) * (M_SQRT2 / 4));
}

static inline double radau_early(Complex packed) {
    return creal(packed);
}

static inline double radau_end(Complex packed) {
    return creal(packed) - 2 * M_SQRT2 * cimag(packed);
}

/* The change over a step is the parabola `linear` u + `square` u^2, for u from 0 to 1. */
typedef struct {
    double linear;
    double square;
} Parabola;

static inline Parabola radau_parabola(double early_change, double end_change) {
    double linear = 4.5 * early_change - 0.5 * end_change;
    return (Parabola){linear, end_change - linear};
}

static inline double parabola_end_slope(Parabola parabola) {
    return parabola.linear + 2 * parabola.square;
}
