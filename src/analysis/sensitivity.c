#include <math.h>
#include <stdio.h>

#include "analysis/cell_params.h"
#include "analysis/cooptimize/workbench.h"
#include "analysis/noise/margin_params.h"
#include "analysis/process_params.h"
#include "study/analysis.h"
#include "variation/design_tubes.h"

static const Param sensitivity_params[] = {
    {"validate", PARAM_SWITCH, .fallback = "0",
     .help = "give the values of optimize's validation: the nonlinear model on fresh samples"},
    {0},
};

#define GRADIENT(metric, unit, what)                                         \
    {metric "_by_idc", COLUMN_NUMBER, unit, "slope of " what " in IDC"},     \
        {metric "_by_pm", COLUMN_NUMBER, unit, "slope of " what " in pm"}, { \
        metric "_by_prs", COLUMN_NUMBER, unit, "slope of " what " in pRs"    \
    }

static const Column gradient_columns[] = {
    {"enp", COLUMN_NUMBER, "J", "energy times PNMV"},
    GRADIENT("energy", "J", "the energy"),
    GRADIENT("t95", "s", "T95"),
    GRADIENT("pnmv", "", "PNMV"),
    GRADIENT("edp95", "J*s", "EDP95"),
    GRADIENT("enp", "J", "ENP"),
    {0},
};

static void set_gradient(Row *row, const char *name, Metric metric) {
    static const char *const knobs[KNOB_COUNT] = {"idc", "pm", "prs"};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        char column[32];
        snprintf(column, sizeof column, "%s_by_%s", name, knobs[knob]);
        row_set(row, column, metric.gradient.at[knob]);
    }
}

static bool analyse(Task *task, const Workbench *bench, const SizedDesign *sized,
                    const DesignSpaceSettings *settings, Error *error) {
    const bool validating = point_switch(task_point(task), "validate");
    DesignPoint point;
    if (!design_space_analyse(bench->space, sized->upsized, knobs_of_process(&settings->process),
                              validating ? FIDELITY_VALIDATION : FIDELITY_SEARCH, &point, error)) {
        return false;
    }
    Row *row = task_add_row(task);
    circuit_note(task, sized, row);
    noise_fit_note(design_noise_fit_error(sized), row);
    row_set_design_point(row, bench, &point);
    row_set(row, "enp", design_point_enp(&point).value);
    set_gradient(row, "energy", point.energy);
    set_gradient(row, "t95", point.t95);
    set_gradient(row, "pnmv", point.pnmv);
    set_gradient(row, "edp95", design_point_edp95(&point));
    set_gradient(row, "enp", design_point_enp(&point));
    if (isfinite(point.t95.value) && !isfinite(knobs_sum(point.t95.gradient))) {
        row_note(row, "T95 has no finite slope where nothing varies");
    } else if (validating || settings->counts == COUNTS_DISCRETE) {
        row_note(row, "the slopes are those of the linearised model with Gaussian counts");
    }
    return true;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    const Circuit *circuit = circuit_from_task(task, point_text(point, "netlist"), error);
    if (circuit == NULL) {
        return false;
    }
    DesignSpaceSettings settings = {.process = workbench_process(task, circuit),
                                    .counts = count_model_from_point(point)};
    if (!required_margin_from_point(point, circuit->design->cells->tech.vdd,
                                    &settings.required_margin, error)) {
        return false;
    }
    SizedDesign *sized = sized_design_from_task(task, circuit, point_number(point, "wmin"), error);
    if (sized == NULL) {
        return false;
    }
    Workbench bench = {0};
    const bool ok = workbench_open(task, circuit, sized->cells, settings, &bench, error) &&
                    analyse(task, &bench, sized, &settings, error);
    workbench_close(&bench);
    sized_design_free(sized);
    return ok;
}

const Analysis sensitivity_analysis = {
    .name = "sensitivity",
    .summary = "One design point as optimize sees it, with its gradients in IDC, pm and pRs",
    .description =
        "Energy, T95, PNMV and yield of a circuit at one sizing and one process, against "
        "its EDP-optimal nominal point. The slopes are for pm and pRs as fractions, and "
        "hold on the run's own samples.",
    .example = "netlists/alu8.bench --edp-optimal --pm 1%",
    .params = (const Param *const[]){netlist_file_params, process_params, margin_params,
                                     sensitivity_params, count_model_params, trial_params,
                                     cnfet_tech_params, cell_library_params, circuit_params,
                                     sizing_params, NULL},
    .columns = (const Column *const[]){design_point_columns, gradient_columns, NULL},
    .predict = predict,
};
