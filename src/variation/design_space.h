/* Single design point analysis (Hills et al., Fig. 10) of one circuit at one minimum width. The
 * placement and the unit samples serve every point, and the timing graph's coefficients, the
 * constraints and the active regions serve every point of one sizing. */
#pragma once

#include "variation/descent.h"
#include "variation/monte_carlo.h"
#include "variation/tradeoff.h"

typedef struct {
    const TimingGraph *graph; /* with an end */
    const CellSet *cells;
    TradeoffPoint reference; /* the EDP-optimal nominal point */
    TubeProcess process;     /* for what the knobs leave alone */
    CountModel counts;       /* of the values; gradients always come from Gaussian counts */
    double required_margin;
    size_t trials;
    uint64_t seed;
    size_t jobs;
} DesignSpaceSettings;

typedef struct DesignSpace DesignSpace;

/* The graph and the cells must outlive it. Free with design_space_free. */
DesignSpace *design_space_new(const DesignSpaceSettings *settings);
void design_space_free(DesignSpace *space);

bool design_space_analyse(DesignSpace *space, size_t upsizings, Knobs knobs, Fidelity fidelity,
                          DesignPoint *point, Error *error);

/* Only the energy, T95 and what follows from them, by either model on the search's samples. */
bool design_space_time(DesignSpace *space, size_t upsizings, Knobs knobs, TimingModel model,
                       DesignPoint *point, Error *error);

/* The nominal case of a sizing. It lasts until the space is asked about another sizing. */
const NominalTiming *design_space_nominal(DesignSpace *space, size_t upsizings);
