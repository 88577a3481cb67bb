/* What characterisation finds for each topology of a library, in one technology. A fit holds at any
 * width and for the mirror topology too, so it is made once. */
#pragma once

#include "base/hash.h"
#include "cell/arc_terms.h"

/* How far a fit is from simulations that it did not see. */
typedef struct {
    double delay_mean; /* mean and greatest of the relative errors' magnitudes */
    double delay_worst;
    double slew_mean;
    double energy_mean;
    double noise_rms; /* (44) in volts, for the worst of the four levels */
} FitErrors;

typedef struct {
    unsigned side_inputs;
    double capacitance_scale;
    ArcTerms edges[2]; /* by ArcEdge */
    EnergyTerms energy;
    FitErrors errors;
} InputFit;

typedef struct {
    const char *name;
    Hash fingerprint;
    size_t input_count;
    InputFit inputs[CELL_INPUT_LIMIT];
    size_t noise_count;
    NoiseCase *noise; /* ordered by input and state */
} TopologyFit;

/* The samples that are fitted. Others, beyond them, judge the fit. */
typedef struct {
    size_t timing_samples; /* for each input; each is simulated on both edges */
    size_t noise_samples;  /* for each sensitised case */
    uint64_t seed;
} FitSampling;

struct CellFits {
    Hash technology;
    VEC(TopologyFit *) topologies;
    Arena arena;
};

/* Of everything that a fit depends on, and of no name. A mirror has its original's. */
Hash tech_fingerprint(const CnfetTech *tech);
Hash topology_fingerprint(const Topology *topology);

/* Free with cell_fits_free. */
CellFits *cell_fits_new(const CnfetTech *tech);
void cell_fits_free(CellFits *fits);

/* A zeroed fit that lists the sensitised cases of an unmirrored topology, owned by `fits`. */
TopologyFit *cell_fits_add(CellFits *fits, const Topology *topology);
const TopologyFit *cell_fits_find(const CellFits *fits, const Topology *topology); /* or NULL */

/* Gives a stage its arcs, energies and noise cases, which live in the arena. */
void stage_apply_fit(LogicStage *stage, const CellSet *set, const TopologyFit *fit, Arena *arena);
