/* A quantity that is affine in the tube counts of a stage's transistors. */
#pragma once

#include "tech/library.h"

typedef struct {
    size_t count; /* the stage's transistors */
    double constant;
    double per_tube[STAGE_FET_LIMIT];
} Affine;

/* `tubes` holds a count for each transistor, all its fingers together. */
static inline double affine_at(const Affine *affine, const double *tubes) {
    double value = affine->constant;
    for (size_t i = 0; i < affine->count; i++) {
        value += affine->per_tube[i] * tubes[i];
    }
    return value;
}

static inline Affine affine_scaled(Affine affine, double factor) {
    affine.constant *= factor;
    for (size_t i = 0; i < affine.count; i++) {
        affine.per_tube[i] *= factor;
    }
    return affine;
}
