/* One circuit at one minimum width, ready for its design points to be analysed. */
#pragma once

#include "analysis/circuit_params.h"
#include "variation/design_space.h"
#include "variation/search.h"

typedef struct {
    const Circuit *circuit;
    const CellSet *cells;
    const Tradeoff *tradeoff;
    TradeoffPoint reference; /* the EDP-optimal nominal point */
    DesignSpace *space;
} Workbench;

TubeProcess workbench_process(const Task *task, const Circuit *circuit);

/* `settings` gives the process, the counts and the margin; the rest comes from the task, which
 * needs trial_params. Refuses a circuit without a timing path. Free with workbench_close after
 * success. */
bool workbench_open(Task *task, const Circuit *circuit, const CellSet *cells,
                    DesignSpaceSettings settings, Workbench *bench, Error *error);
void workbench_close(Workbench *bench);

/* Points of the energy-delay curve from the one at index `first`, each the first with at least
 * `energy_step` of the reference energy more than the one before. The caller frees the list. */
UpsizingSteps workbench_steps(const Workbench *bench, size_t first, double energy_step);

/* The columns `idc`, `pm` and `prs`. */
void row_set_knobs(Row *row, Knobs knobs);

/* What a DesignPoint achieves, and the reference that it is measured against. */
extern const Column design_point_columns[];
void row_set_design_point(Row *row, const Workbench *bench, const DesignPoint *point);
