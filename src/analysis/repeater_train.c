/* `cntspice train`: the network behind `repeater --method nn`. */
#include "analysis/driver_params.h"
#include "analysis/repeater/network.h"
#include "analysis/repeater/problem_params.h"
#include "analysis/wire_params.h"
#include "study/analysis.h"

static const Column COLUMNS[] = {
    {"training_points", COLUMN_INTEGER, "", "70 % of the grid"},
    {"test_points", COLUMN_INTEGER, "", "the rest, which training never sees"},
    {"epochs_run", COLUMN_INTEGER, "", "steps taken"},
    {"training_mse", COLUMN_NUMBER, "", "mean square error of the scaled outputs"},
    {"test_mse", COLUMN_NUMBER, "", "the same on the test points"},
    {"good_share", COLUMN_NUMBER, "%", "test designs within 1 % of the best figure of merit"},
    {"worst_excess", COLUMN_NUMBER, "%", "how far the worst of them is above it"},
    {0},
};

enum { PLOTTED_TRIALS = 400 };

static void plot_history(Task *task, const Surrogate *surrogate) {
    Curve training = {0};
    Curve test = {0};
    for (size_t i = 0; i < surrogate->history.count; i++) {
        curve_add(&training, (double)i, surrogate->history.items[i].training);
        curve_add(&test, (double)i, surrogate->history.items[i].test);
    }
    Plot *plot = task_add_plot(task, "learning", "Error during training (as Zhao's Fig. 18)",
                               (PlotAxis){"Epoch", ""}, (PlotAxis){"Mean square error", "", true});
    plot_add_curve(plot, "training", SERIES_LINE, &training);
    plot_add_curve(plot, "test", SERIES_DASHED, &test);
}

static void plot_trials(Task *task, const Surrogate *surrogate) {
    Curve outputs[2] = {0};
    Curve errors[2] = {0};
    for (size_t i = 0; i < surrogate->trials.count && i < PLOTTED_TRIALS; i++) {
        const SurrogateTrial *trial = &surrogate->trials.items[i];
        curve_add(&outputs[0], trial->best.count, trial->design.count);
        curve_add(&outputs[1], trial->best.size, trial->design.size);
        curve_add(&errors[0], (double)i + 1, (double)trial->design.count / trial->best.count - 1);
        curve_add(&errors[1], (double)i + 1, trial->design.size / trial->best.size - 1);
    }
    Plot *fit = task_add_plot(task, "regression", "Outputs against targets (as Zhao's Fig. 19)",
                              (PlotAxis){"Target", "", true}, (PlotAxis){"Output", "", true});
    Plot *misses = task_add_plot(task, "errors", "Errors of the outputs (as Zhao's Fig. 20)",
                                 (PlotAxis){"Test point", ""}, (PlotAxis){"Relative error", "%"});
    if (fit) {
        fit->diagonal = true;
    }
    for (size_t i = 0; i < 2; i++) {
        plot_add_curve(fit, i == 0 ? "k" : "h", SERIES_POINTS, &outputs[i]);
        plot_add_curve(misses, i == 0 ? "k" : "h", SERIES_POINTS, &errors[i]);
    }
}

static bool predict(Task *task, Error *error) {
    static const char *const learnt[] = {"width", "length", "rmc", NULL};
    Row *row = task_add_row(task);
    Wire wire;
    Chain chain;
    if (!point_refuse_given(task_point(task), learnt, "is an input of the network, not a setting",
                            error) ||
        !wire_params_load(task, row, &wire, error) ||
        !repeater_params_load(task, row, wire.line, &chain, error)) {
        return false;
    }
    const Surrogate *surrogate = network_trained(task, &chain.problem, error);
    if (!surrogate) {
        return false;
    }
    row_set(row, "training_points", (double)surrogate->training_count);
    row_set(row, "test_points", (double)surrogate->test_count);
    row_set(row, "epochs_run", (double)surrogate->history.count - 1);
    row_set(row, "training_mse", vec_last(&surrogate->history)->training);
    row_set(row, "test_mse", vec_last(&surrogate->history)->test);
    row_set(row, "good_share", surrogate->good_share);
    row_set(row, "worst_excess", surrogate->worst_excess);
    plot_history(task, surrogate);
    plot_trials(task, surrogate);
    return true;
}

const Analysis repeater_train_analysis = {
    .name = "train",
    .summary = "Train the network that maps a wire to its best repeaters",
    .description = "Zhao's 40-15 network, trained by Levenberg-Marquardt on the paper's grid of "
                   "widths, lengths and contacts. With --out it is saved as network.xml, for "
                   "`repeater --method nn --network`.",
    .example = "--material cu --stride 10 --epochs 5",
    .params =
        (const Param *const[]){repeater_params, training_params, wire_params, driver_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
};
