/* Responses of linear circuits of up to third order to polynomial sources, as sums over poles. */
#pragma once

#include <complex.h>
#include <stddef.h>

enum { CLOSED_FORM_ORDER = 3, CLOSED_FORM_PIECES = 3 };

/* 1/D(s) = sum of weight/(s - pole). */
typedef struct {
    size_t count;
    double complex pole[CLOSED_FORM_ORDER];
    double complex weight[CLOSED_FORM_ORDER];
} Poles;

/* Of D(s) = d[0] + d[1] s + d[2] s^2 + d[3] s^3, whose highest terms may be 0. Repeated roots are
 * moved apart symmetrically, which changes D by parts in 1e8. */
Poles poles_of(const double d[CLOSED_FORM_ORDER + 1]);

/* The inverse transform of the sum of (initial + forced U(s))/(s - pole), for the source
 * u(t) = source[0] + source[1] t + source[2] t^2. Its time counts from `start`. */
typedef struct {
    double start;
    size_t count;
    double complex pole[CLOSED_FORM_ORDER];
    double complex initial[CLOSED_FORM_ORDER];
    double complex forced[CLOSED_FORM_ORDER];
    double source[3];
} ClosedForm;

double closed_form_at(const ClosedForm *form, double time);

/* The same circuit from `time` on, without its source. */
ClosedForm closed_form_released(const ClosedForm *form, double time);

/* A level that may move. */
typedef struct {
    double (*at)(const void *context, double time);
    const void *context;
} Threshold;

/* The first time from the form's start to `end` at which it is at or below the threshold; NAN if
 * there is none. An infinite `end` stands for the time by which all its modes have died. */
double closed_form_falls_to(const ClosedForm *form, Threshold threshold, double end);

/* A curve that rests at 1 until its first piece, and ends at 0. */
typedef struct {
    size_t count;
    ClosedForm piece[CLOSED_FORM_PIECES];
} Transition;

double transition_at(const Transition *transition, double time);
/* The first time at that level; NAN if it is never reached. */
double transition_time(const Transition *transition, double level);
