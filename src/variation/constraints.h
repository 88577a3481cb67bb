/* Noise-margin constraints on the tube counts of sampling regions, K n <= 0 of Hills et al. (25),
 * and the elimination of the noncritical ones (section IX-E).
 *
 * The paper drops a row of K that another exceeds in every column, which is safe only while no
 * count is negative. Here a row is dropped only for a tighter limit on the very same ratio, so no
 * Gaussian sample changes its verdict either. */
#pragma once

#include "base/names.h"

enum { TUBE_SUM_LIMIT = 32 };

/* Regions side by side under each finger of a transistor. */
typedef struct {
    uint32_t first;
    uint32_t count;
    uint32_t fingers;
} Strip;

/* nP or nN: the tubes of some transistors together. */
typedef struct {
    const Strip *strips;
    size_t count;
} TubeSum;

/* Logic stages of a design; `input` is the load's. */
typedef struct {
    size_t driver;
    size_t load;
    size_t input;
} GatePair;

typedef enum { MARGIN_HIGH, MARGIN_LOW, MARGIN_COUNT } Margin;

/* One row of (19): the tubes of `strong` may be at most `ratio` times those of `weak`. */
typedef struct {
    TubeSum strong;
    TubeSum weak;
    double ratio;
    Margin margin;
    GatePair pair; /* whose limit is the tightest */
    size_t covers; /* the constraints that it stands for, itself included */
} Constraint;

/* Start from {0}, or {.keep_all = true} to eliminate nothing. */
typedef struct {
    bool keep_all;
    VEC(Constraint) kept;
    size_t total; /* before elimination */
    Names sum_keys;
    VEC(TubeSum) sums;
    Names ratio_keys;
    Arena arena;
} ConstraintSet;

/* Adds both constraints of a sensitised input: nP <= ratios[MARGIN_HIGH] nN (20), and
 * nN <= ratios[MARGIN_LOW] nP (21). Each sum has 1 to TUBE_SUM_LIMIT strips, which are copied. */
void constraints_add(ConstraintSet *set, TubeSum p, TubeSum n, const double ratios[MARGIN_COUNT],
                     GatePair pair);
void constraints_free(ConstraintSet *set);
