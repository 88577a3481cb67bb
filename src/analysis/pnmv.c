#include "variation/pnmv.h"

#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/circuit_params.h"
#include "analysis/noise/margin_params.h"
#include "analysis/noise/risky_pairs.h"
#include "analysis/noise/simulated_dies.h"
#include "analysis/process_params.h"
#include "base/interrupt.h"
#include "base/progress.h"
#include "study/analysis.h"
#include "variation/design_tubes.h"

enum { METHOD_MVN, METHOD_MC };
enum { INTEGRATION_SAMPLES = 1 << 16, COUNTED_DIES = 2000000 };
#define Z_95 1.959964

static const Param pnmv_params[] = {
    {"method", PARAM_CHOICE, .choices = "mvn|mc", .fallback = "mvn",
     .help = "integrate over the violations of each row, or count sampled dies"},
    {"trials", PARAM_INTEGER, "", 1, 1e10,
     .help = "samples of the integration (65,536 if unset), or dies of --method mc (2,000,000)"},
    {"eliminate", PARAM_SWITCH, .fallback = "1",
     .help = "drop the noncritical constraints; 0 keeps all, as a check with --method mc"},
    {0},
};

static const Column pnmv_columns[] = {
    {"pnmv", COLUMN_RECONCILED, "", "chance that some gate pair has less margin than --snmr"},
    {"pnmv_sigma", COLUMN_NUMBER, "", "standard error of the integration or the count"},
    {"pnmv_low", COLUMN_NUMBER, "", "lower end of its 95 % interval"},
    {"pnmv_high", COLUMN_NUMBER, "", "upper end of its 95 % interval"},
    {0},
};

static const Column circuit_columns[] = {
    {"snmr", COLUMN_NUMBER, "V", "required noise margin"},
    {"snm_nominal", COLUMN_NUMBER, "V", "least margin of any gate pair without variation"},
    {"constraints", COLUMN_INTEGER, "", "noise-margin constraints"},
    {"critical", COLUMN_INTEGER, "", "those left after elimination"},
    {"gates", COLUMN_INTEGER, "", "library cells"},
    {"rows", COLUMN_INTEGER, "", "rows of cells"},
    {"mu_region", COLUMN_NUMBER, "", "mean semiconducting tubes in a sampling region"},
    {"sigma_region", COLUMN_NUMBER, "", "their standard deviation under the Gaussian law"},
    {"metallic_region", COLUMN_NUMBER, "",
     "mean surviving metallic tubes in a region, which the margins leave out"},
    {0},
};

static bool count_dies(const ConstraintBlocks *blocks, const PnmvSettings *settings,
                       CountModel counts, ProportionEstimate *estimate, Row *row, Error *error) {
    Progress progress = progress_start("sampling dies", settings->samples);
    Proportion violating;
    const bool ok =
        pnmv_sampled(blocks, settings, counts, progress_report, &progress, &violating, error);
    progress_finish(&progress);
    if (!ok) {
        return false;
    }
    *estimate = proportion_estimate(violating);
    if (violating.hits == 0 && blocks->row_count > 0) {
        estimate->value = estimate->error = NAN;
        row_note(row, "none of %zu dies violates, so pnmv has only an upper bound",
                 violating.trials);
    }
    return true;
}

static bool integrate(const ConstraintBlocks *blocks, const PnmvSettings *settings,
                      CountModel counts, ProportionEstimate *estimate, Error *error) {
    const UnionEstimate result = counts == COUNTS_DISCRETE ? pnmv_discrete(blocks, settings)
                                                           : pnmv_gaussian(blocks, settings);
    if (!interrupt_check(error)) {
        return false;
    }
    if (isnan(result.probability)) {
        return error_set(error, ERROR_NUMERIC, "every sampled die has a transistor without tubes");
    }
    *estimate = (ProportionEstimate){result.probability, result.error,
                                     fmax(result.probability - Z_95 * result.error, 0),
                                     fmin(result.probability + Z_95 * result.error, 1)};
    return true;
}

static bool fill_pnmv(const Task *task, const ConstraintBlocks *blocks, PnmvSettings settings,
                      Row *row, Error *error) {
    const Point *point = task_point(task);
    const CountModel counts = count_model_from_point(point);
    const bool counting = point_choice(point, "method") == METHOD_MC;
    settings.samples = (size_t)point_integer(point, "trials");
    if (settings.samples == 0) {
        settings.samples = counting ? COUNTED_DIES : INTEGRATION_SAMPLES;
    }
    ProportionEstimate estimate;
    if (counting ? !count_dies(blocks, &settings, counts, &estimate, row, error)
                 : !integrate(blocks, &settings, counts, &estimate, error)) {
        return false;
    }
    row_set(row, "pnmv", estimate.value);
    row_set(row, "pnmv_sigma", estimate.error);
    row_set(row, "pnmv_low", estimate.low);
    row_set(row, "pnmv_high", estimate.high);
    return true;
}

static bool write_matrix(Task *task, const ConstraintBlocks *blocks, Error *error) {
    if (!task_writes_files(task)) {
        return true;
    }
    Text matrix = {0};
    constraint_blocks_add_matrix_market(&matrix, blocks);
    const bool ok = task_write_file(task, "constraints.mtx", matrix.data, matrix.length, error);
    text_free(&matrix);
    return ok;
}

static void describe(const SizedDesign *sized, const DiesRequest *request, const ConstraintSet *set,
                     Row *row) {
    const double width = sized->cells->tech.region_width;
    const TubeMoments region = tube_moments(&request->process, width);
    const double nominal = design_nominal_margin(sized);
    row_set(row, "snmr", request->required_margin);
    row_set(row, "snm_nominal", nominal);
    row_set(row, "constraints", (double)set->total);
    row_set(row, "critical", set->keep_all ? NAN : (double)set->kept.count);
    row_set(row, "gates", (double)sized->design->instances.count);
    row_set(row, "rows", (double)sized->design->row_count);
    row_set(row, "mu_region", region.mean);
    row_set(row, "sigma_region", region.deviation);
    row_set(row, "metallic_region",
            tube_metallic_share(&request->process) * width / request->process.spacing);
    if (set->total == 0) {
        row_note(row, "no gate drives another, so there is no margin to violate");
    } else if (nominal < request->required_margin) {
        row_note(row, "the margin is below --snmr even without variation");
    }
}

static bool solve(Task *task, const SizedDesign *sized, const DiesRequest *request, Row *row,
                  Error *error) {
    ConstraintSet set = {.keep_all = !point_switch(task_point(task), "eliminate")};
    if (!design_add_constraints(sized, request->required_margin, &set, error)) {
        constraints_free(&set);
        return false;
    }
    describe(sized, request, &set, row);
    ConstraintBlocks blocks = constraint_blocks_new(&set, design_region_count(sized->design));
    const PnmvSettings settings = {request->process, sized->cells->tech.region_width, 0,
                                   task_seed(task), task_jobs(task)};
    risky_pairs_report(task, row, sized, &set, &blocks, &settings, request->counts);
    const bool ok =
        fill_pnmv(task, &blocks, settings, row, error) && write_matrix(task, &blocks, error);
    constraint_blocks_free(&blocks);
    constraints_free(&set);
    return ok;
}

static bool check_flags(const Task *task, Error *error) {
    const Point *point = task_point(task);
    if (!point_switch(point, "eliminate") && point_choice(point, "method") != METHOD_MC) {
        return error_set(error, ERROR_INPUT, "--eliminate 0 needs --method mc");
    }
    return task_wants_decks(task) || point_refuse_given(point, (const char *const[]){"dies", NULL},
                                                        "has no effect with --no-spice", error);
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    CnfetTech tech;
    DiesRequest request = {.counts = count_model_from_point(point)};
    if (!check_flags(task, error) || !cnfet_tech_from_task(task, &tech, error) ||
        !required_margin_from_point(point, tech.vdd, &request.required_margin, error)) {
        return false;
    }
    request.process = process_from_point(point, tech.device.tube_pitch);
    const Circuit *circuit = circuit_from_task(task, point_text(point, "netlist"), error);
    SizedDesign *sized =
        circuit ? sized_design_from_task(task, circuit, point_number(point, "wmin"), error) : NULL;
    if (sized == NULL) {
        return false;
    }
    SimulatedDies *dies = simulated_dies_new(sized);
    task_set_state(task, dies, simulated_dies_free);
    Row *row = task_add_row(task);
    circuit_note(task, sized, row);
    noise_fit_note(design_noise_fit_error(sized), row);
    if (!solve(task, sized, &request, row, error)) {
        return false;
    }
    request.expected = fmax(row_number(row, "pnmv"), 0);
    const bool wanted = task_simulates(task) || point_given(point, "dies");
    return !wanted || row_number(row, "constraints") == 0 ||
           simulated_dies_queue(dies, task, row, &request, error);
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    (void)row;
    return simulated_dies_measure(task_state(task), tag, waves, error);
}

static bool conclude(Task *task, Error *error) {
    (void)error;
    simulated_dies_conclude(task_state(task));
    return true;
}

const Analysis pnmv_analysis = {
    .name = "pnmv",
    .summary = "Probability that some gate pair of a CNFET circuit violates its noise margin",
    .description = "Each pair of connected logic stages limits the ratio of p to n tubes in its "
                   "load. The limits that others imply are dropped, and the chance of breaking one "
                   "of the rest is integrated row by row. ngspice checks it on sampled dies where "
                   "violations are common enough. --out writes the limits as constraints.mtx.",
    .example = "netlists/adder16.bench --wmin 40nm --snmr 100mV,125mV --no-spice",
    .params =
        (const Param *const[]){netlist_file_params, margin_params, pnmv_params, count_model_params,
                               simulated_dies_params, process_params, cnfet_tech_params,
                               cell_library_params, circuit_params, sizing_params, NULL},
    .columns = (const Column *const[]){pnmv_columns, simulated_dies_columns, circuit_columns,
                                       risky_pairs_columns, NULL},
    .predict = predict,
    .measure = measure,
    .conclude = conclude,
};
