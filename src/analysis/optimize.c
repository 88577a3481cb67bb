#include <ctype.h>
#include <string.h>

#include "analysis/cell_params.h"
#include "analysis/cooptimize/route_params.h"
#include "analysis/cooptimize/route_report.h"
#include "analysis/cooptimize/route_rows.h"
#include "analysis/noise/margin_params.h"
#include "analysis/process_params.h"
#include "analysis/timing/path_check.h"
#include "base/file.h"
#include "circuit/verilog_writer.h"
#include "study/analysis.h"
#include "variation/design_tubes.h"

static const Param file_params[] = {
    {"netlist", PARAM_FILE, .required = true, .positional = true, .whole_list = true,
     .help = "the circuits that one process must serve: .bench, BLIF or structural Verilog"},
    {0},
};

/* The file's name without its extension, fit for our own files, and new in `taken`. */
static const char *output_name(const char *path, Names *taken) {
    char *name = string_copy(path_base_name(path));
    char *dot = strrchr(name, '.');
    if (dot != NULL && dot != name) {
        *dot = '\0';
    }
    for (char *c = name; *c != '\0'; c++) {
        *c = isalnum((unsigned char)*c) || *c == '_' ? *c : '-';
    }
    Text unique = {0};
    text_add(&unique, name);
    for (size_t copy = 2; names_find(taken, unique.data, unique.length) != NAME_ABSENT; copy++) {
        text_clear(&unique);
        text_printf(&unique, "%s-%zu", name, copy);
    }
    const size_t number = names_add(taken, unique.data, unique.length);
    text_free(&unique);
    free(name);
    return taken->list.items[number];
}

/* The selected design's critical path for ngspice, and its netlist. */
static bool deliver(Task *task, const CircuitPlan *plan, const char *name, Row *row, Error *error) {
    const DesignPoint *point = candidate_end(search_selected(circuit_plan_verdict(plan)));
    const NominalTiming *nominal = design_space_nominal(plan->bench.space, point->upsizings);
    circuit_note(task, nominal->sized, row);
    noise_fit_note(design_noise_fit_error(nominal->sized), row);
    row_set(row, "t_nominal", nominal->delay);
    TimingPath path = timing_critical_path(nominal, TIMING_NONLINEAR, NULL);
    if (path.steps.count > 0) {
        path_check_queue(task, row, name, "t_nominal_spice", nominal, &path);
    }
    timing_path_free(&path);
    if (!task_writes_files(task)) {
        return true;
    }
    Text verilog = {0};
    verilog_write(&verilog, NULL, nominal->sized);
    char *file = string_format("%s-sized.v", name);
    const bool ok = task_write_file(task, file, verilog.data, verilog.length, error);
    free(file);
    text_free(&verilog);
    return ok;
}

static bool report(Task *task, const RouteRequest *request, const Route *route, Error *error) {
    Names taken = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < route->circuits.count; i++) {
        const CircuitPlan *plan = &route->circuits.items[i];
        const char *name = output_name(plan->path, &taken);
        Row *selected = route_add_rows(task, request, route, plan);
        ok = (selected == NULL || deliver(task, plan, name, selected, error)) &&
             route_plot_circuit(task, request, plan, name, error);
    }
    names_free(&taken);
    return ok && (!route->found || route_report_findings(task, request, route, error));
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    const char *const *paths = NULL;
    const size_t count = point_list(point, "netlist", &paths);
    if (count > 1 && !point_refuse_given(point, (const char *const[]){"def", "spef", "top", NULL},
                                         "describes one netlist, and several are given", error)) {
        return false;
    }
    RouteRequest request;
    if (!route_request_from_task(task, &request, error)) {
        return false;
    }
    Route route;
    const bool ok = route_find(task, &request, paths, count, &route, error) &&
                    report(task, &request, &route, error);
    route_free(&route);
    return ok;
}

const Analysis optimize_analysis = {
    .name = "optimize",
    .summary = "How far nanotube processing must improve for some circuits to meet their goals",
    .description =
        "Sizes each circuit for yield and for least nominal EDP. From each point of its "
        "energy-delay curve it then lowers IDC, pm and pRs along the gradient until the goals are "
        "met, chooses one point, and validates it with the nonlinear timing model on fresh "
        "samples. Several circuits are merged into one processing route. --out writes the sized "
        "netlists. When the goals cannot be met it shows the nearest point and exits with 1.",
    .example = "netlists/adder16.bench netlists/alu8.bench --pm 1%",
    .params = (const Param *const[]){file_params, route_params, process_params, margin_params,
                                     count_model_params, trial_params, cnfet_tech_params,
                                     cell_library_params, circuit_params, NULL},
    .columns = (const Column *const[]){route_leading_columns, design_point_columns,
                                       route_trailing_columns, NULL},
    .predict = predict,
    .measure = path_check_measure,
};
