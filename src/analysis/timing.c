/* `cntspice timing`: nominal and statistical timing of a CNFET circuit. */
#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/circuit_params.h"
#include "analysis/process_params.h"
#include "analysis/timing/path_check.h"
#include "analysis/timing/views.h"
#include "base/progress.h"
#include "cell/arc_sample.h"
#include "study/analysis.h"
#include "variation/quantile.h"

static const Param PARAMS[] = {
    {"model", PARAM_CHOICE, .choices = "linear|nonlinear", .fallback = "linear",
     .help = "timing model of the trials: (6)-(13) with nominal slews, or (41)"},
    {"kernel", PARAM_CHOICE, .choices = "fastest|scalar|portable|avx2|avx512",
     .fallback = "fastest", .help = "how trials are vectorised; results do not depend on it"},
    {0},
};

static const Column COLUMNS[] = {
    {"gates", COLUMN_INTEGER, "", "library cells"},
    {"t_nominal", COLUMN_RECONCILED, "s", "critical path without variation"},
    {"t95", COLUMN_NUMBER, "s", "shortest period that 95 % of the working dies meet"},
    {"t95_low", COLUMN_NUMBER, "s", "lower end of its 95 % confidence interval"},
    {"t95_high", COLUMN_NUMBER, "s", "upper end"},
    {"delay_penalty", COLUMN_NUMBER, "%", "t95 over t_reference, less one"},
    {"energy", COLUMN_NUMBER, "J", "mean energy when every net makes one transition (13)"},
    {"energy_nominal", COLUMN_NUMBER, "J", "the same without variation"},
    {"t_reference", COLUMN_NUMBER, "s",
     "t_nominal, or with --edp-optimal or --extra-energy that of the EDP-optimal point"},
    {"t_median", COLUMN_NUMBER, "s", "median over the working dies"},
    {"t_spread", COLUMN_NUMBER, "s", "from their 5 % point to t95"},
    {"t_median_path", COLUMN_RECONCILED, "s", "critical path of the median die, with its counts"},
    {"t95_path", COLUMN_RECONCILED, "s", "that of the die at 95 %"},
    {"working", COLUMN_INTEGER, "", "trials in which every transistor has tubes"},
    {"path_stages", COLUMN_INTEGER, "", "logic stages on the nominal critical path"},
    {"k_upsize", COLUMN_INTEGER, "", "steps of selective upsizing"},
    {"rows", COLUMN_INTEGER, "", "rows of cells"},
    {"wire_length", COLUMN_NUMBER, "m", "of all nets; empty with --spef"},
    {0},
};

static const struct {
    const char *deck;
    const char *column;
    const char *simulated;
    double share; /* NAN for the nominal die */
} PATHS[] = {{"nominal", "t_nominal", "t_nominal_spice", NAN},
             {"median", "t_median_path", "t_median_path_spice", 0.5},
             {"slow", "t95_path", "t95_path_spice", TIMING_YIELD}};

static void note_extrapolation(Row *row, const NominalTiming *nominal, const TimingPath *path) {
    double worst = 0;
    for (size_t i = 0; i < path->steps.count; i++) {
        const Sink *sink = &nominal->graph->design->sinks.items[path->steps.items[i].arc.sink];
        const LogicStage *stage = sized_stage(nominal->sized, sink->stage);
        worst = fmax(worst, path->steps.items[i].load /
                                affine_at(&stage->input_capacitance[sink->input], stage->tubes));
    }
    if (worst > SAMPLE_FANOUT_MAX) {
        row_note(row,
                 "extrapolated: the critical path has a fan-out of %.0f, and the cells are fitted "
                 "up to %g",
                 worst, SAMPLE_FANOUT_MAX);
    }
}

static void add_paths(Task *task, Row *row, const NominalTiming *nominal, const TrialTimer *timer,
                      const TrialPlan *plan, const DelayDistribution *delays) {
    for (size_t i = 0; i < (delays->working > 0 ? COUNT_OF(PATHS) : 1); i++) {
        TimingPath path;
        if (i == 0) {
            path = timing_critical_path(nominal, TIMING_NONLINEAR, NULL);
            row_set(row, "path_stages", (double)path.steps.count);
            note_extrapolation(row, nominal, &path);
            timing_show_path(task, nominal, &path);
        } else {
            const RankWindow window = quantile_window(delays->working, PATHS[i].share);
            path =
                trial_critical_path(timer, plan, delays->trials[window.first + window.count / 2]);
        }
        row_set(row, PATHS[i].column, path.delay);
        path_check_queue(task, row, PATHS[i].deck, PATHS[i].simulated, nominal, &path);
        timing_path_free(&path);
    }
}

static void fill_distribution(Row *row, const DelayDistribution *delays, size_t trials) {
    row_set(row, "working", (double)delays->working);
    row_set(row, "energy", delays->energy);
    if (delays->working == 0) {
        row_fail(row, "in every trial some transistor has no tubes; see `yield` and --wmin");
        return;
    }
    row_set(row, "t95", delays->t95);
    row_set(row, "t95_low", delays->t95_low);
    row_set(row, "t95_high", delays->t95_high);
    row_set(row, "delay_penalty", delays->t95 / row_number(row, "t_reference") - 1);
    row_set(row, "t_median", quantile_of(delays->delays, delays->working, 0.5));
    row_set(row, "t_spread",
            delays->t95 - quantile_of(delays->delays, delays->working, 1 - TIMING_YIELD));
    if (delays->working < trials) {
        row_note(row, "%zu of %zu trials have a transistor without tubes and are left out",
                 trials - delays->working, trials);
    }
    if (isnan(delays->t95_high)) {
        row_note(row, "too few trials to bound t95");
    }
}

static bool run_trials(Task *task, Row *row, const NominalTiming *nominal, Error *error) {
    const Point *point = task_point(task);
    Progress progress = progress_start("trials", (size_t)point_integer(point, "trials"));
    const TrialPlan plan = {
        .process = process_from_point(point, nominal->sized->cells->tech.device.tube_pitch),
        .counts = count_model_from_point(point),
        .model = (TimingModel)point_choice(point, "model"),
        .trials = progress.total,
        .seed = task_seed(task),
        .jobs = task_jobs(task),
        .kernel = (TimingKernel)point_choice(point, "kernel"),
        .report = progress_report,
        .report_context = &progress};
    TrialTimer *timer = trial_timer_new(nominal);
    DelayDistribution delays;
    const bool ok = trial_timer_run(timer, &plan, &delays, error);
    progress_finish(&progress);
    if (ok) {
        fill_distribution(row, &delays, plan.trials);
        add_paths(task, row, nominal, timer, &plan, &delays);
        timing_show_distribution(task, nominal, &delays);
        delay_distribution_free(&delays);
    }
    trial_timer_free(timer);
    return ok;
}

static bool analyse(Task *task, const Circuit *circuit, const SizedDesign *sized, Error *error) {
    const Tradeoff *curve = NULL;
    if (sizing_refers_to_optimum(task_point(task))) {
        curve = tradeoff_from_task(task, circuit, sized->cells, error);
        if (!curve) {
            return false;
        }
    }
    NominalTiming *nominal = nominal_timing_new(circuit->graph, sized);
    Row *row = task_add_row(task);
    circuit_note(task, sized, row);
    row_set(row, "gates", (double)circuit->design->instances.count);
    row_set(row, "k_upsize", (double)sized->upsized);
    row_set(row, "rows", (double)circuit->design->row_count);
    row_set(row, "wire_length", circuit->design->wire_length);
    row_set(row, "energy_nominal", nominal->energy);
    row_set(row, "t_reference", curve ? curve->points.items[curve->best].delay : nominal->delay);
    const bool ok =
        run_trials(task, row, nominal, error) && timing_write_design(task, sized, error);
    nominal_timing_free(nominal);
    return ok;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    if (!kernel_find((TimingKernel)point_choice(point, "kernel"))) {
        return error_set(error, ERROR_INPUT, "--kernel: this processor lacks %s",
                         point_text(point, "kernel"));
    }
    const char *path = point_text(point, "netlist");
    const Circuit *circuit = circuit_from_task(task, path, error);
    if (circuit && circuit->graph->ends.count == 0) {
        return error_at(error, path, 0, "no path through a gate reaches an output or a flip-flop");
    }
    SizedDesign *sized =
        circuit ? sized_design_from_task(task, circuit, point_number(point, "wmin"), error) : NULL;
    const bool ok = sized && analyse(task, circuit, sized, error);
    sized_design_free(sized);
    return ok;
}

const Analysis timing_analysis = {
    .name = "timing",
    .summary = "Nominal and Monte Carlo timing of a CNFET circuit under tube-count variation",
    .description = "Maps and places the netlist, times it on sampled dies, and simulates the "
                   "critical paths of the nominal, the median and the 95 % die. With --out it also "
                   "writes the mapped netlist and its loads, as design.v and design.sdc.",
    .example = "netlists/adder16.bench --idc 0.25,0.5",
    .params = (const Param *const[]){netlist_file_params, PARAMS, trial_params, count_model_params,
                                     process_params, cnfet_tech_params, cell_library_params,
                                     circuit_params, sizing_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = path_check_measure,
};
