/* `cntspice snm`: the levels of a cell's transfer curves, and its margins behind another cell. */
#include <math.h>
#include <stdio.h>

#include "analysis/cell_params.h"
#include "deck/cnfet_job.h"
#include "deck/transfer_deck.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"cell", PARAM_TEXT, .fallback = "INV_X1", .help = "the cell that is driven"},
    {"pin", PARAM_TEXT, .help = "only this input of it"},
    {"np", PARAM_QUANTITY, "", 0.1, 1e5,
     .help = "tubes in the p devices that the input switches; by default nominal"},
    {"nn", PARAM_QUANTITY, "", 0.1, 1e5, .help = "the same for the n devices"},
    {"from", PARAM_TEXT, .help = "the driving cell, at nominal counts; by default as --cell"},
    {0},
};

static const Column COLUMNS[] = {
    {"pin", COLUMN_TEXT, "", "the input"},
    {"stage", COLUMN_TEXT, "", "the logic stage that it feeds"},
    {"state", COLUMN_TEXT, "", "the stage's other inputs, which sensitise it"},
    {"np", COLUMN_NUMBER, "", "nP of (14)"},
    {"nn", COLUMN_NUMBER, "", "nN of (14)"},
    {"voh", COLUMN_RECONCILED, "V", "output at the first point of slope -1"},
    {"vih", COLUMN_RECONCILED, "V", "input at the second"},
    {"vil", COLUMN_RECONCILED, "V", "input at the first"},
    {"vol", COLUMN_RECONCILED, "V", "output at the second"},
    {"snmh", COLUMN_RECONCILED, "V", "the driver's lowest VOH less VIH (2)"},
    {"snml", COLUMN_RECONCILED, "V", "VIL less the driver's highest VOL (3)"},
    {"snm", COLUMN_RECONCILED, "V", "the smaller of the two (4)"},
    {"vih_slope", COLUMN_NUMBER, "V", "of VIH against log10(nP/nN), from the T matrix"},
    {"vil_slope", COLUMN_NUMBER, "V", "the same for VIL"},
    {0},
};

/* The fits see count ratios up to about this far from the nominal one. */
#define FITTED_RATIO 10.0
enum { BUTTERFLY_LIMIT = 4 };

typedef struct {
    const CellSet *set;
    VEC(TransferCurve) curves; /* the driven one first, then each case of the driver */
    NoiseLevels driver;
    size_t measured;
} State;

static void state_free(void *object) {
    State *state = object;
    vec_free(&state->curves);
    free(state);
}

static void fill_levels(Row *row, const char *suffix, NoiseLevels driver, NoiseLevels load) {
    static const char *const names[] = {"voh", "vih", "vil", "vol", "snmh", "snml", "snm"};
    const double values[] = {load.at[LEVEL_VOH],
                             load.at[LEVEL_VIH],
                             load.at[LEVEL_VIL],
                             load.at[LEVEL_VOL],
                             noise_margin_high(driver, load),
                             noise_margin_low(driver, load),
                             noise_margin(driver, load)};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        char column[16];
        snprintf(column, sizeof column, "%s%s", names[i], suffix);
        row_set(row, column, values[i]);
    }
}

static NoiseLevels ideal_driver(double vdd) {
    return (NoiseLevels){.at = {[LEVEL_VOH] = vdd}};
}

static void worsen_driver(NoiseLevels *driver, double voh, double vol) {
    driver->at[LEVEL_VOH] = fmin(driver->at[LEVEL_VOH], voh);
    driver->at[LEVEL_VOL] = fmax(driver->at[LEVEL_VOL], vol);
}

static void load_driver(const StdCell *cell, State *state) {
    const CellFamily *family = cell->family;
    state->driver = ideal_driver(state->set->tech.vdd);
    vec_push(&state->curves, (TransferCurve){0});
    for (size_t output = 0; output < family->output_count; output++) {
        const LogicStage *stage = cell_driver(cell, family->input_count + output);
        for (size_t c = 0; stage && c < stage->noise_count; c++) {
            worsen_driver(&state->driver, stage->voh, stage->vol);
            vec_push(&state->curves,
                     (TransferCurve){stage, stage->noise[c].input, stage->noise[c].side_inputs});
        }
    }
}

static void describe_case(Row *row, const StdCell *cell, const LogicStage *stage,
                          const NoiseCase *noise) {
    const char *const *nets = cell->family->nets;
    Text state = {0};
    for (unsigned i = 0; i < stage->topology->input_count; i++) {
        if (i != noise->input) {
            text_printf(&state, "%s%s=%d", state.length > 0 ? " " : "", nets[stage->inputs[i]],
                        truth_at(noise->side_inputs, i));
        }
    }
    row_set_text(row, "pin", nets[stage->inputs[noise->input]]);
    row_set_text(row, "stage", stage->topology->name);
    row_set_text(row, "state", text_string(&state));
    text_free(&state);
}

/* Devices of one type lie over the same tubes, so all of them follow --np or --nn. */
static void add_case(Task *task, const StdCell *cell, const LogicStage *stage,
                     const NoiseCase *noise) {
    State *state = task_state(task);
    const double nominal[2] = {[FET_N] = noise_tubes(noise->n_fets, stage->tubes),
                               [FET_P] = noise_tubes(noise->p_fets, stage->tubes)};
    const double counts[2] = {[FET_N] = point_number_or(task_point(task), "nn", nominal[FET_N]),
                              [FET_P] = point_number_or(task_point(task), "np", nominal[FET_P])};
    double tubes[STAGE_FET_LIMIT];
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        const FetType type = stage->topology->fets[k].type;
        tubes[k] = stage->tubes[k] * counts[type] / nominal[type];
    }
    Row *row = task_add_row(task);
    describe_case(row, cell, stage, noise);
    row_set(row, "np", counts[FET_P]);
    row_set(row, "nn", counts[FET_N]);
    row_set(row, "vih_slope", noise->t[LEVEL_VIH][1]);
    row_set(row, "vil_slope", noise->t[LEVEL_VIL][1]);
    fill_levels(row, "", state->driver, noise_levels(noise, counts[FET_P], counts[FET_N]));
    cnfet_tech_note(&state->set->tech, row);
    noise_fit_note(noise->fit_error, row);
    if (fabs(log(counts[FET_P] / nominal[FET_P] * nominal[FET_N] / counts[FET_N])) >
        log(FITTED_RATIO)) {
        row_note(row, "extrapolated: the counts differ by more than %g times", FITTED_RATIO);
    }
    if (task_wants_decks(task)) {
        state->curves.items[0] = (TransferCurve){stage, noise->input, noise->side_inputs, tubes};
        Text deck = {0};
        transfer_deck(&deck, state->set, state->curves.items, state->curves.count);
        const SpiceJob job = cnfet_static_job(&deck, state->set->tech.vdd, state->set->tech.vdd);
        char name[64];
        snprintf(name, sizeof name, "stage%td-case%td", stage - cell->stages + 1,
                 noise - stage->noise + 1);
        task_queue(task, row, name, &job, 0);
        text_free(&deck);
    }
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    const char *names[] = {point_text(point, "cell"),
                           point_text(point, point_given(point, "from") ? "from" : "cell"), NULL};
    State *state = NEW(State, 1);
    task_set_state(task, state, state_free);
    state->set = cell_set_covering(task, names, error);
    const StdCell *cell = state->set ? cell_lookup(state->set, names[0], error) : NULL;
    const StdCell *from = cell ? cell_lookup(state->set, names[1], error) : NULL;
    size_t only = 0;
    if (!from || !cell_lookup_input(cell, point_text(point, "pin"), &only, error)) {
        return false;
    }
    load_driver(from, state);
    for (size_t pin = only;
         pin < (point_given(point, "pin") ? only + 1 : cell->family->input_count); pin++) {
        for (const LogicStage *stage = cell->stages; stage < cell->stages + cell->stage_count;
             stage++) {
            for (size_t c = 0; c < stage->noise_count; c++) {
                if (stage->inputs[stage->noise[c].input] == pin) {
                    add_case(task, cell, stage, &stage->noise[c]);
                }
            }
        }
    }
    return true;
}

static void plot_butterfly(Task *task, const Row *row, Trace driver, Trace load, size_t number) {
    char name[32];
    snprintf(name, sizeof name, "butterfly-%zu", number);
    char *caption =
        string_format("Butterfly of input %s %s", row_text(row, "pin"), row_text(row, "state"));
    Plot *plot = task_add_plot(task, name, caption, (PlotAxis){"Between the gates", "V"},
                               (PlotAxis){"Driver's input, load's output", "V"});
    free(caption);
    plot_add_series(plot, "load", SERIES_LINE, load);
    plot_add_series(plot, "driver", SERIES_LINE, (Trace){driver.y, driver.x, driver.count});
    Curve points = {0};
    curve_add(&points, row_number(row, "vil"), row_number(row, "voh"));
    curve_add(&points, row_number(row, "vih"), row_number(row, "vol"));
    plot_add_curve(plot, "T matrix", SERIES_POINTS, &points);
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    (void)tag;
    State *state = task_state(task);
    NoiseLevels driver = ideal_driver(state->set->tech.vdd);
    NoiseLevels levels = {0};
    Trace trace = {0};
    Trace driving = {0};
    for (size_t i = state->curves.count; i-- > 0;) {
        driving = trace;
        if (!transfer_trace(waves, i, &trace, error)) {
            return false;
        }
        if (!transfer_levels(trace, &levels)) {
            return error_set(error, ERROR_SIMULATION,
                             "the transfer curve has no two points of unit gain, and so no margin");
        }
        if (i > 0) {
            worsen_driver(&driver, levels.at[LEVEL_VOH], levels.at[LEVEL_VOL]);
        }
    }
    fill_levels(row, "_spice", driver, levels);
    if (driving.count > 0 && state->measured < BUTTERFLY_LIMIT) {
        plot_butterfly(task, row, driving, trace, ++state->measured);
    }
    return true;
}

const Analysis snm_analysis = {
    .name = "snm",
    .summary = "Static noise margins of a pair of CNFET cells",
    .description =
        "One row for each way in which an input is sensitised. The T matrix (14) predicts "
        "its levels, and ngspice sweeps its transfer curve.",
    .example = "--cell NAND2_X1 --from INV_X1 --np 10,20 --nn 20",
    .params = (const Param *const[]){cnfet_tech_params, cell_library_params, PARAMS, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
