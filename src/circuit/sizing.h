/* A design with transistor widths: minimum-width upsizing through its cell set, and the selective
 * upsizing of Hills et al., section VII-C. Cells keep their places as they grow. */
#pragma once

#include "circuit/design.h"

typedef struct {
    const Design *design;
    const CellSet *cells;
    const StdCell **cell_of; /* for each instance */
    size_t upsized;          /* k_SelUpsize: the steps taken */
    struct UpsizeQueue *queue;
} SizedDesign;

/* `cells` has the design's library and technology, at any minimum width; both must outlive the
 * result. Fewer than `k_upsize` steps are taken when every cell reaches its strongest drive.
 * Free with sized_design_free. */
SizedDesign *sized_design_new(const Design *design, const CellSet *cells, size_t k_upsize);
void sized_design_free(SizedDesign *sized);

/* Goes on to step `k_upsize`; each step strengthens the cell of the largest fan-out. */
void sized_design_upsize(SizedDesign *sized, size_t k_upsize);

static inline const LogicStage *sized_stage(const SizedDesign *sized, uint32_t stage) {
    const DesignStage *entry = &sized->design->stages.items[stage];
    return &sized->cell_of[entry->instance]->stages[entry->place];
}

/* The sampling regions under a transistor, which has `fingers` times their tubes. */
typedef struct {
    uint32_t band;
    uint16_t first; /* within the band; 0 in an aligned-active layout */
    uint16_t regions;
    uint16_t fingers;
} Footprint;

Footprint sized_footprint(const SizedDesign *sized, uint32_t stage, size_t fet);

/* Fills the count of each transistor of a stage from those of all regions, or with the nominal
 * ones for NULL. */
void sized_stage_tubes(const SizedDesign *sized, uint32_t stage, const double *region_counts,
                       double *tubes);

/* The capacitance of a net's sinks, without its wire; `region_counts` as above. */
double sized_pin_load(const SizedDesign *sized, uint32_t net, const double *region_counts);
