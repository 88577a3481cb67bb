/* Whether any tube, however it lies, can change a network's function (Patil et al., section II). */
#pragma once

#include "layout/conduction.h"
#include "layout/regions.h"

typedef VEC(size_t) SquarePath;

typedef struct {
    Difference difference;
    /* With `difference.extra`, a shortest conducting path from the rail to the output. Where two
     * squares in turn are no neighbours, metal joins them. */
    SquarePath path;
} Immunity;

/* Free with immunity_free after success. */
bool immunity_check(const Network *network, const Regions *regions, Immunity *verdict,
                    Error *error);
void immunity_free(Immunity *verdict);

static inline bool immunity_holds(const Immunity *verdict) {
    return verdict->difference.extra == NULL && verdict->difference.missing == NULL;
}
