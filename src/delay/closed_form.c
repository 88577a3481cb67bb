#include "delay/closed_form.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_poly.h>
#include <gsl/gsl_roots.h>
#include <math.h>
#include <stdbool.h>

#include "base/constants.h"
#include "delay/radau.h"

static const double ROOT_SEPARATION = 1e-4;
/* Time constants after which a mode no longer matters. */
static const double MODE_LIFE = 30;

static double complex from_gsl(gsl_complex z) {
    return complex_make(GSL_REAL(z), GSL_IMAG(z));
}

static void quadratic_roots(double a, double b, double c, double complex root[2]) {
    gsl_complex z[2];
    gsl_poly_complex_solve_quadratic(a, b, c, &z[0], &z[1]);
    root[0] = from_gsl(z[0]);
    root[1] = from_gsl(z[1]);
}

/* The formula for a cubic is accurate in its largest root only, so the others follow from that. */
static void cubic_roots(const double d[4], double complex root[3]) {
    gsl_complex z[3];
    gsl_poly_complex_solve_cubic(d[2] / d[3], d[1] / d[3], d[0] / d[3], &z[0], &z[1], &z[2]);
    root[0] = 0;
    for (size_t i = 0; i < 3; i++) {
        if (cabs(from_gsl(z[i])) > cabs(root[0])) {
            root[0] = from_gsl(z[i]);
        }
    }
    if (cimag(root[0]) != 0) {
        root[1] = conj(root[0]);
        root[2] = -d[0] / (d[3] * creal(root[0] * root[1]));
        return;
    }
    const double constant = -d[0] / creal(root[0]);
    quadratic_roots(d[3], (constant - d[1]) / creal(root[0]), constant, &root[1]);
}

static bool coincide(double complex a, double complex b) {
    return cabs(a - b) < ROOT_SEPARATION * cabs(a);
}

static void separate_roots(Poles *poles) {
    double complex *pole = poles->pole;
    if (poles->count == 3 &&
        (coincide(pole[0], pole[1]) || coincide(pole[0], pole[2]) || coincide(pole[1], pole[2]))) {
        const double complex mean = (pole[0] + pole[1] + pole[2]) / 3;
        if (cabs(pole[0] - mean) + cabs(pole[1] - mean) < 4 * ROOT_SEPARATION * cabs(mean)) {
            for (size_t i = 0; i < 3; i++) {
                pole[i] = mean * (1 + 2 * ROOT_SEPARATION * ((double)i - 1));
            }
        }
    }
    for (size_t i = 0; i < poles->count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (coincide(pole[i], pole[j])) {
                const double complex mean = (pole[i] + pole[j]) / 2;
                pole[i] = mean * (1 + ROOT_SEPARATION / 2);
                pole[j] = mean * (1 - ROOT_SEPARATION / 2);
            }
        }
    }
}

Poles poles_of(const double d[CLOSED_FORM_ORDER + 1]) {
    Poles poles = {.count = d[3] != 0 ? 3 : d[2] != 0 ? 2 : 1};
    if (poles.count == 3) {
        cubic_roots(d, poles.pole);
    } else if (poles.count == 2) {
        quadratic_roots(d[2], d[1], d[0], poles.pole);
    } else {
        poles.pole[0] = -d[0] / d[1];
    }
    separate_roots(&poles);
    for (size_t i = 0; i < poles.count; i++) {
        double complex slope = d[poles.count];
        for (size_t j = 0; j < poles.count; j++) {
            slope *= i == j ? 1 : poles.pole[i] - poles.pole[j];
        }
        poles.weight[i] = 1 / slope;
    }
    return poles;
}

/* phi[k] = the sum over n of z^n/(n + k)!, so that t^(k+1) k! phi[k+1](pt) is t^k convolved with
 * exp(pt). The series avoids the cancellation of slow poles, the one at zero included. */
static void phi_functions(double complex z, double complex phi[4]) {
    static const double INVERSE_FACTORIAL[] = {1, 1, 0.5};
    const double size = creal(z) * creal(z) + cimag(z) * cimag(z);
    if (size < 0.01) {
        double complex sum = 1;
        for (int n = 11; n > 3; n--) {
            sum = 1 + sum * z * (1.0 / n);
        }
        phi[3] = sum / 6;
        for (int k = 2; k >= 0; k--) {
            phi[k] = INVERSE_FACTORIAL[k] + z * phi[k + 1];
        }
        return;
    }
    const double complex inverse = conj(z) / size;
    phi[0] = creal(z) < -2 * MODE_LIFE ? 0 : cexp(z);
    for (int k = 0; k < 3; k++) {
        phi[k + 1] = (phi[k] - INVERSE_FACTORIAL[k]) * inverse;
    }
}

static double complex mode_at(const ClosedForm *form, size_t mode, double time) {
    const double t = time - form->start;
    const double *u = form->source;
    double complex phi[4];
    phi_functions(form->pole[mode] * t, phi);
    return form->initial[mode] * phi[0] +
           form->forced[mode] * t * (u[0] * phi[1] + t * (u[1] * phi[2] + 2 * t * u[2] * phi[3]));
}

double closed_form_at(const ClosedForm *form, double time) {
    double sum = 0;
    for (size_t mode = 0; mode < form->count; mode++) {
        sum += creal(mode_at(form, mode, time));
    }
    return sum;
}

ClosedForm closed_form_released(const ClosedForm *form, double time) {
    ClosedForm released = {.start = time, .count = form->count};
    for (size_t mode = 0; mode < form->count; mode++) {
        released.pole[mode] = form->pole[mode];
        released.initial[mode] = mode_at(form, mode, time);
    }
    return released;
}

typedef struct {
    const ClosedForm *form;
    Threshold threshold;
} Gap;

static double gap_at(double time, void *context) {
    const Gap *gap = context;
    return closed_form_at(gap->form, time) - gap->threshold.at(gap->threshold.context, time);
}

static double refine_crossing(Gap *gap, double before, double after) {
    gsl_function function = {gap_at, gap};
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    int status = solver ? gsl_root_fsolver_set(solver, &function, before, after) : GSL_ENOMEM;
    double time = NAN;
    for (int step = 0; step < 200 && status == GSL_SUCCESS && isnan(time); step++) {
        status = gsl_root_fsolver_iterate(solver);
        if (status == GSL_SUCCESS &&
            gsl_root_test_interval(gsl_root_fsolver_x_lower(solver),
                                   gsl_root_fsolver_x_upper(solver), 0, 1e-12) == GSL_SUCCESS) {
            time = gsl_root_fsolver_root(solver);
        }
    }
    gsl_root_fsolver_free(solver);
    return time;
}

/* Short enough not to step over a swing of any mode that still rings. */
static double scan_step(const ClosedForm *form, double elapsed, double span) {
    double step = span / 8;
    for (size_t mode = 0; mode < form->count; mode++) {
        const double complex pole = form->pole[mode];
        if (cimag(pole) > 0 && -creal(pole) * elapsed < MODE_LIFE / 2) {
            step = fmin(step, fmax(2 * PI / cimag(pole) / 32, elapsed / 1024));
        }
    }
    return step;
}

static double lifetime(const ClosedForm *form) {
    double slowest = INFINITY;
    for (size_t mode = 0; mode < form->count; mode++) {
        slowest = fmin(slowest, -creal(form->pole[mode]));
    }
    return MODE_LIFE / slowest;
}

double closed_form_falls_to(const ClosedForm *form, Threshold threshold, double end) {
    Gap gap = {form, threshold};
    if (gap_at(form->start, &gap) <= 0) {
        return form->start;
    }
    const double span = isinf(end) ? lifetime(form) : end - form->start;
    for (double elapsed = 0; isfinite(span) && elapsed < span;) {
        const double next = fmin(span, elapsed + scan_step(form, elapsed, span));
        if (gap_at(form->start + next, &gap) <= 0) {
            return refine_crossing(&gap, form->start + elapsed, form->start + next);
        }
        elapsed = next;
    }
    return NAN;
}

double transition_at(const Transition *transition, double time) {
    for (size_t piece = transition->count; piece-- > 0;) {
        if (time >= transition->piece[piece].start) {
            return closed_form_at(&transition->piece[piece], time);
        }
    }
    return 1;
}

static double fixed_level(const void *level, double time) {
    (void)time;
    return *(const double *)level;
}

double transition_time(const Transition *transition, double level) {
    double time = NAN;
    for (size_t piece = 0; piece < transition->count && isnan(time); piece++) {
        const double end =
            piece + 1 < transition->count ? transition->piece[piece + 1].start : INFINITY;
        time =
            closed_form_falls_to(&transition->piece[piece], (Threshold){fixed_level, &level}, end);
    }
    return time;
}
