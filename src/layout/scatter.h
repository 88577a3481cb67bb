/* Stray tubes: straight lines that fall on a network as a Poisson process. */
#pragma once

#include <gsl/gsl_rng.h>

#include "layout/strands.h"
#include "layout/svg.h"

/* Densities are tubes for each square, measured at right angles to the tube. */
typedef struct {
    double misaligned;
    double mispositioned; /* along the columns, but anywhere */
    double spread;        /* the standard deviation of a misaligned tube's angle */
    double resolution;    /* as in Tracer */
} Scatter;

/* Adds one sample to `strays`, and to `pieces` as pieces of network `index` unless that is NULL.
 * Returns how many tubes crossed the network. */
size_t scatter_tubes(const Scatter *scatter, const Contacts *contacts, gsl_rng *random,
                     Strands *strays, TubePieces *pieces, size_t index);
