/* The nominal energy-delay curve of selective upsizing, and its point of least energy-delay
 * product: Hills et al., section II-A and equation (1). */
#pragma once

#include "variation/timing.h"

typedef struct {
    size_t k_upsize;
    double delay;
    double energy;
} TradeoffPoint;

typedef struct {
    VEC(TradeoffPoint) points; /* from k_upsize 0, ascending */
    size_t best;               /* the EDP-optimised nominal design point */
} Tradeoff;

/* Visits the first steps one by one, and then strides by at most 1 % of the cells. It
 * stops at twice the energy of the best point, or when no cell can grow. Fails only when
 * interrupted. Free with tradeoff_free after success. */
bool tradeoff_trace(const TimingGraph *graph, const CellSet *cells, Tradeoff *curve, Error *error);
void tradeoff_free(Tradeoff *curve);
