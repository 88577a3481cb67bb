/* Hills et al., section IV-A: does the linearised timing model choose as well as the nonlinear? */
#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/cooptimize/workbench.h"
#include "analysis/minimum_width.h"
#include "base/progress.h"
#include "study/analysis.h"

enum { SIZINGS = 14, MODELS = 2 };
#define ENERGY_STEP 0.02
#define ENERGY_START 0.94 /* of the EDP-optimal point's: Fig. 13 has smaller designs too */
#define YIELD_LOSS 1e-3

/* Table VII. */
static const Knobs processes[] = {
    {{0.50, 0.10, 0.05}}, {{0.50, 0.05, 0.05}}, {{0.50, 0.01, 0.05}}, {{0.50, 0.001, 0.05}},
    {{0.35, 0.05, 0.05}}, {{0.10, 0.05, 0.05}}, {{0.25, 0.05, 0.05}}, {{0.25, 0.05, 0.025}},
};

static const Param suboptimality_params[] = {
    {"list", PARAM_SWITCH, .fallback = "0",
     .help = "give a row to every design point, not only to the linearised model's choice"},
    {0},
};

static const Column columns[] = {
    {"suboptimality", COLUMN_NUMBER, "%",
     "the point's EDP95 over the least, both by the nonlinear model (37)"},
    {"selected", COLUMN_INTEGER, "", "1 for the linearised model's choice"},
    {"test", COLUMN_INTEGER, "", "the process's number in Table VII"},
    {"idc", COLUMN_NUMBER, "", "its index of dispersion"},
    {"pm", COLUMN_NUMBER, "%", "its chance of a metallic tube"},
    {"prs", COLUMN_NUMBER, "%", "its chance of removing a semiconducting tube"},
    {"k_upsize", COLUMN_INTEGER, "", "steps of selective upsizing"},
    {"delay_penalty", COLUMN_NUMBER, "%", "by the linearised model"},
    {"delay_penalty_nonlinear", COLUMN_NUMBER, "%", "by the nonlinear model, on the same samples"},
    {"energy_cost", COLUMN_NUMBER, "%", "mean energy over that of the EDP-optimal nominal point"},
    {"points", COLUMN_INTEGER, "", "design points compared"},
    {"gates", COLUMN_INTEGER, "", "library cells"},
    {0},
};

typedef struct {
    size_t test;
    DesignPoint by[MODELS]; /* by TimingModel */
} Comparison;

typedef VEC(Comparison) Comparisons;

static bool compare_all(const Workbench *bench, Comparisons *all, Error *error) {
    size_t first = 0;
    while (bench->tradeoff->points.items[first].energy < ENERGY_START * bench->reference.energy) {
        first++;
    }
    UpsizingSteps steps = workbench_steps(bench, first, ENERGY_STEP);
    const size_t count = (steps.count < SIZINGS ? steps.count : SIZINGS) * COUNT_OF(processes);
    Progress progress = progress_start("design points", count);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        Comparison one = {.test = i % COUNT_OF(processes)};
        for (TimingModel model = TIMING_LINEAR; ok && model <= TIMING_NONLINEAR; model++) {
            ok = design_space_time(bench->space, steps.items[i / COUNT_OF(processes)],
                                   processes[one.test], model, &one.by[model], error);
        }
        vec_push(all, one);
        progress_update(&progress, i + 1);
    }
    progress_finish(&progress);
    vec_free(&steps);
    return ok;
}

static double edp95(const Comparisons *all, size_t index, TimingModel model) {
    return design_point_edp95(&all->items[index].by[model]).value;
}

static size_t choice_of(const Comparisons *all, TimingModel model) {
    size_t best = 0;
    for (size_t i = 1; i < all->count; i++) {
        if (edp95(all, i, model) < edp95(all, best, model) || isnan(edp95(all, best, model))) {
            best = i;
        }
    }
    return best;
}

static void add_rows(Task *task, const Workbench *bench, const Comparisons *all) {
    const size_t chosen = choice_of(all, TIMING_LINEAR);
    const size_t best = choice_of(all, TIMING_NONLINEAR);
    for (size_t i = 0; i < all->count; i++) {
        if (i != chosen && !point_switch(task_point(task), "list")) {
            continue;
        }
        const DesignPoint *linear = &all->items[i].by[TIMING_LINEAR];
        Row *row = task_add_row(task);
        row_set(row, "suboptimality",
                edp95(all, i, TIMING_NONLINEAR) / edp95(all, best, TIMING_NONLINEAR) - 1);
        row_set(row, "selected", i == chosen);
        row_set(row, "test", (double)all->items[i].test + 1);
        row_set_knobs(row, linear->knobs);
        row_set(row, "k_upsize", (double)linear->upsizings);
        row_set(row, "delay_penalty", linear->delay_penalty);
        row_set(row, "delay_penalty_nonlinear", all->items[i].by[TIMING_NONLINEAR].delay_penalty);
        row_set(row, "energy_cost", linear->energy_cost);
        row_set(row, "points", (double)all->count);
        row_set(row, "gates", (double)bench->circuit->design->instances.count);
        if (i == chosen) {
            circuit_note(task, design_space_nominal(bench->space, linear->upsizings)->sized, row);
        }
    }
}

static bool predict(Task *task, Error *error) {
    const Circuit *circuit =
        circuit_from_task(task, point_text(task_point(task), "netlist"), error);
    if (circuit == NULL) {
        return false;
    }
    const TubeProcess ideal = tube_process_ideal(circuit->design->cells->tech.device.tube_pitch);
    const DesignSpaceSettings settings = {.process = knobs_apply(&ideal, processes[0])};
    MinimumWidth minimum;
    Workbench bench;
    if (!minimum_width_from_task(task, circuit, &settings.process, 0, YIELD_LOSS, &minimum,
                                 error) ||
        !workbench_open(task, circuit, minimum.cells, settings, &bench, error)) {
        return false;
    }
    Comparisons all = {0};
    const bool ok = compare_all(&bench, &all, error);
    if (ok) {
        add_rows(task, &bench, &all);
    }
    vec_free(&all);
    workbench_close(&bench);
    return ok;
}

const Analysis suboptimality_analysis = {
    .name = "suboptimality",
    .summary = "What choosing a design by the linearised timing model costs in EDP95",
    .description = "Times a circuit by both models at the 112 design points of Hills et al.: the "
                   "eight processes of their Table VII, at 14 sizings 2 % of energy apart, with "
                   "the minimum width that gives the worst process a yield of 99.9 %.",
    .example = "netlists/adder16.bench",
    .params = (const Param *const[]){netlist_file_params, suboptimality_params, trial_params,
                                     cnfet_tech_params, cell_library_params, circuit_params, NULL},
    .columns = (const Column *const[]){columns, NULL},
    .predict = predict,
};
