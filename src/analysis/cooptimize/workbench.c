#include "analysis/cooptimize/workbench.h"

#include <math.h>

#include "analysis/process_params.h"

TubeProcess workbench_process(const Task *task, const Circuit *circuit) {
    return process_from_point(task_point(task), circuit->design->cells->tech.device.tube_pitch);
}

bool workbench_open(Task *task, const Circuit *circuit, const CellSet *cells,
                    DesignSpaceSettings settings, Workbench *bench, Error *error) {
    const Tradeoff *tradeoff = tradeoff_from_task(task, circuit, cells, error);
    if (tradeoff == NULL) {
        return false;
    }
    settings.reference = tradeoff->points.items[tradeoff->best];
    if (circuit->graph->ends.count == 0 || circuit->design->stages.count == 0 ||
        !(settings.reference.delay > 0)) {
        return error_at(error, circuit->design->netlist.path, 0,
                        "no timing path runs through a gate, so there is no delay to refer to");
    }
    settings.graph = circuit->graph;
    settings.cells = cells;
    settings.trials = (size_t)point_integer(task_point(task), "trials");
    settings.seed = task_seed(task);
    settings.jobs = task_jobs(task);
    *bench = (Workbench){circuit, cells, tradeoff, settings.reference, design_space_new(&settings)};
    return true;
}

void workbench_close(Workbench *bench) {
    design_space_free(bench->space);
    *bench = (Workbench){0};
}

UpsizingSteps workbench_steps(const Workbench *bench, size_t first, double energy_step) {
    UpsizingSteps steps = {0};
    double next_energy = 0;
    for (size_t i = first; i < bench->tradeoff->points.count; i++) {
        const TradeoffPoint *point = &bench->tradeoff->points.items[i];
        if (point->energy >= next_energy) {
            vec_push(&steps, point->k_upsize);
            next_energy = point->energy + energy_step * bench->reference.energy;
        }
    }
    return steps;
}

void row_set_knobs(Row *row, Knobs knobs) {
    row_set(row, "idc", knobs.at[KNOB_IDC]);
    row_set(row, "pm", knobs.at[KNOB_METALLIC]);
    row_set(row, "prs", knobs.at[KNOB_REMOVAL]);
}

const Column design_point_columns[] = {
    {"k_upsize", COLUMN_INTEGER, "", "steps of selective upsizing"},
    {"delay_penalty", COLUMN_NUMBER, "%", "T95 over the delay of the EDP-optimal nominal point"},
    {"pnmv", COLUMN_NUMBER, "", "probability of noise margin violation"},
    {"energy_cost", COLUMN_NUMBER, "%", "mean energy over that of the EDP-optimal nominal point"},
    {"yield", COLUMN_NUMBER, "%", "count-limited yield"},
    {"yield_loss", COLUMN_NUMBER, "", "one minus the yield, with all its digits"},
    {"edp_benefit", COLUMN_NUMBER, "%", "the optimal nominal EDP as a share of EDP95"},
    {"t95", COLUMN_NUMBER, "s", "shortest period that 95 % of working dies meet"},
    {"energy", COLUMN_NUMBER, "J", "mean energy when every net makes one transition"},
    {"edp95", COLUMN_NUMBER, "J*s", "energy times T95"},
    {"k_reference", COLUMN_INTEGER, "", "k_upsize of the EDP-optimal nominal point"},
    {"t_reference", COLUMN_NUMBER, "s", "its delay"},
    {"energy_reference", COLUMN_NUMBER, "J", "its energy"},
    {0},
};

void row_set_design_point(Row *row, const Workbench *bench, const DesignPoint *point) {
    row_set(row, "k_upsize", (double)point->upsizings);
    row_set(row, "delay_penalty", point->delay_penalty);
    row_set(row, "pnmv", point->pnmv.value);
    row_set(row, "energy_cost", point->energy_cost);
    row_set(row, "yield", 1 - point->yield_loss);
    row_set(row, "yield_loss", point->yield_loss);
    row_set(row, "edp_benefit", point->edp_benefit);
    row_set(row, "t95", point->t95.value);
    row_set(row, "energy", point->energy.value);
    row_set(row, "edp95", design_point_edp95(point).value);
    row_set(row, "k_reference", (double)bench->reference.k_upsize);
    row_set(row, "t_reference", bench->reference.delay);
    row_set(row, "energy_reference", bench->reference.energy);
    if (isnan(point->t95.value)) {
        row_note(row, "no T95: every trial has a transistor without tubes");
    }
}
