/* The cells of a library in one technology: transistor widths, fingers and fitted models. */
#pragma once

#include "base/names.h"
#include "cell/noise.h"
#include "cell/timing_arc.h"
#include "cnfet/device.h"
#include "tech/cell_logic.h"

/* In an aligned-active layout each finger covers the first `regions` sampling regions of its band,
 * so the transistor has `fingers` times the tubes of those regions. */
typedef struct {
    double width; /* fingers * regions * region_width */
    unsigned fingers;
    unsigned regions;
} FetSize;

typedef struct {
    const Topology *topology; /* topology->fets[k] has sizes[k] and tubes[k] */
    const size_t *inputs;     /* nets of the cell */
    size_t output;
    size_t first_fet; /* the place of its first transistor among the cell's */
    FetSize sizes[STAGE_FET_LIMIT];
    double tubes[STAGE_FET_LIMIT]; /* nominal: width / tube_pitch */
    Affine input_capacitance[CELL_INPUT_LIMIT];

    /* The rest is zero in a set that was built without fits. */
    const TimingArc (*arcs)[2]; /* [input][ArcEdge] */
    const ArcEnergy *energies;  /* [input] */
    const NoiseCase *noise;     /* every sensitised case, ordered by input */
    size_t noise_count;
    double voh; /* the worst of the cases, which is what the stage offers as a driver */
    double vol;
} LogicStage;

typedef struct StdCell {
    const char *name;         /* "NAND2_X1" */
    size_t index;             /* in its set; the same at every minimum width */
    const CellFamily *family; /* pins, nets, functions and kind */
    unsigned drive;
    const struct StdCell *stronger; /* the next drive strength, or NULL */
    double width;                   /* along the row; its height is the technology's */
    size_t fet_count;
    size_t stage_count;
    const LogicStage *stages; /* as in the family */
} StdCell;

typedef struct CellFits CellFits; /* cell/fits.h */

typedef struct {
    const Library *library;
    CnfetTech tech;
    Cnfet device;
    double minimum_width; /* of any transistor, rounded up to whole regions */
    size_t count;
    const StdCell *cells;
    Names names;
    Arena arena;
} CellSet;

/* Minimum-width upsizing widens every transistor below `minimum_width` (0 for none) to it. `fits`
 * may be NULL. The library must outlive the set. Takes about a millisecond; free with
 * cell_set_free. */
CellSet *cell_set_new(const Library *library, const CnfetTech *tech, const CellFits *fits,
                      double minimum_width, Error *error);
void cell_set_free(CellSet *set);

/* By exact name; NULL when absent. */
const StdCell *cell_find(const CellSet *set, const char *name);
/* For a name that a user typed: any letter case, "NAND2" for its weakest cell, and an error that
 * suggests the nearest. */
const StdCell *cell_lookup(const CellSet *set, const char *name, Error *error);

/* For an input's name that a user typed, in any letter case; NULL gives the first input. */
bool cell_lookup_input(const StdCell *cell, const char *name, size_t *input, Error *error);

/* The stage that drives a net; NULL for an input or a tied output. */
const LogicStage *cell_driver(const StdCell *cell, size_t net);
/* The input capacitance of the cell's own stages on a net, at nominal counts. */
double cell_net_capacitance(const StdCell *cell, size_t net);

/* The state of a stage's inputs, from the values of the cell's nets. */
unsigned stage_input_state(const LogicStage *stage, uint64_t nets);
