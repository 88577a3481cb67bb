/* `cntspice stage`: a driver, a wire and a load, predicted and simulated. */
#include <math.h>

#include "analysis/driver_params.h"
#include "analysis/stage/against.h"
#include "analysis/stage/measure.h"
#include "analysis/stage/setup.h"
#include "analysis/wire_params.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"load", PARAM_QUANTITY, "F", 0, 1e-8, .fallback = "0fF", .help = "capacitance at the far end"},
    {"method", PARAM_CHOICE, .choices = STAGE_METHOD_NAMES, .fallback = STAGE_METHOD_DEFAULT,
     .help = "how the stage is predicted"},
    {"line", PARAM_CHOICE, .choices = "distributed|pi|ceff", .fallback = "distributed",
     .help = "what is simulated: the line itself, its pi model, or the predicted Ceff alone"},
    {"resolution", PARAM_QUANTITY, "", 1, 8, .fallback = "1",
     .help = "simulate with so many times the sections and time steps, to check convergence"},
    {0},
};

static const Column COLUMNS[] = {
    {"r", COLUMN_NUMBER, "Ohm", "resistance of the line, contacts included"},
    {"l", COLUMN_NUMBER, "H", "inductance of the line"},
    {"c", COLUMN_NUMBER, "F", "capacitance of the line"},
    {"ceff", COLUMN_RECONCILED, "F",
     "charge that has passed the near end when it crosses Vdd/2, over Vdd/2"},
    {"gate_delay", COLUMN_RECONCILED, "s", "from the input's 50 % point to the near end's"},
    {"wire_delay", COLUMN_RECONCILED, "s", "from the near end's 50 % point to the far end's"},
    {"delay", COLUMN_RECONCILED, "s", "from the input's 50 % point to the far end's"},
    {"slew", COLUMN_RECONCILED, "s", "10-90 % time of the far end"},
    {"energy", COLUMN_RECONCILED, "J",
     "Vdd times the charge that the edge moves: C Vdd^2 and the short-circuit loss"},
    {"near_rms", COLUMN_NUMBER, "V", "RMS difference of the predicted and simulated near end"},
    {"near_worst", COLUMN_NUMBER, "V", "largest such difference"},
    {"far_rms", COLUMN_NUMBER, "V", "RMS difference of the predicted and simulated far end"},
    {"far_worst", COLUMN_NUMBER, "V", "largest such difference"},
    {0},
};

typedef struct {
    Stage stage;
    StageDeckOptions options;
    bool rings_on;
    WaveSet predicted;
} State;

static void state_free(void *object) {
    State *state = object;
    waveset_free(&state->predicted);
    free(state);
}

static void fill_prediction(Row *row, const StageResult *result) {
    row_set(row, "ceff", result->ceff);
    row_set(row, "gate_delay", result->gate_delay);
    row_set(row, "wire_delay", result->delay - result->gate_delay);
    row_set(row, "delay", result->delay);
    row_set(row, "slew", result->slew);
    row_set(row, "energy", result->energy);
    if (result->note[0] != '\0') {
        row_note(row, "%s", result->note);
    }
}

static bool write_companions(Task *task, const State *state, Error *error) {
    Text text = {0};
    deck_stage_params(&text, &state->stage);
    if (!task_write_text(task, "decks/stage.param", &text, error)) {
        return false;
    }
    deck_stage_wire(&text, &state->stage, &state->options);
    if (!task_write_text(task, "decks/wire.sub", &text, error)) {
        return false;
    }
    if (state->predicted.length == 0) {
        return true;
    }
    waveset_add_csv(&text, &state->predicted);
    return task_write_text(task, "waves/predicted.csv", &text, error);
}

static void queue_deck(Task *task, Row *row, State *state) {
    if (state->options.form == STAGE_LINE_CEFF) {
        if (isnan(state->options.ceff)) {
            row_fail(row, "--line ceff needs a method that predicts Ceff");
            return;
        }
        row_note(row, "the simulated load is the predicted Ceff, so only the gate is checked");
    }
    StageDeck deck = deck_stage(&state->stage, &state->options);

    state->rings_on = deck.rings_on;
    stage_queue(task, row, "stage", &state->stage, &deck, 0);
}

static void add_plot(Task *task, const State *state, const StageTraces *traces) {
    if (state->predicted.length > 0 || traces->near.count > 0 || traces->far.count > 0) {
        Plot *plot = task_add_plot(task, "waveforms", "Voltage at both ends of the wire",
                                   (PlotAxis){"Time", "s"}, (PlotAxis){"Voltage", "V"});
        stage_plot_waves(plot, &state->predicted, traces);
    }
}

static bool reconcile_with_file(Task *task, Row *row, State *state, const StageResult *result,
                                Error *error) {
    StageTraces traces = {0};
    if (!against_measure(task, &state->stage, row, &traces, error)) {
        return false;
    }
    state->predicted =
        stage_sample_waves(&result->samples, traces.input_crossing - state->stage.ramp / 2);
    stage_compare_waves(&state->predicted, &traces, row);
    add_plot(task, state, &traces);
    return true;
}

static void reconcile_with_deck(Task *task, Row *row, State *state, const StageResult *result) {
    state->predicted = stage_sample_waves(&result->samples, 0);
    if (task_wants_decks(task)) {
        queue_deck(task, row, state);
    }
    if (!task_simulates(task)) {
        add_plot(task, state, &(StageTraces){0});
    }
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    Row *row = task_add_row(task);
    State *state = NEW(State, 1);
    task_set_state(task, state, state_free);
    const bool against = point_given(point, "against");
    StageResult result;
    if (!against_check_flags(point, error) || !stage_params_load(task, row, &state->stage, error) ||
        !stage_predict(&stage_methods[point_choice(point, "method")], &state->stage,
                       against || task_wants_decks(task), &result, error)) {
        return false;
    }
    row_set(row, "l", state->stage.line.inductance);
    fill_prediction(row, &result);
    state->options = (StageDeckOptions){(StageLineForm)point_choice(point, "line"), result.ceff,
                                        point_number(point, "resolution")};
    const bool ok = !against || reconcile_with_file(task, row, state, &result, error);
    if (!against) {
        reconcile_with_deck(task, row, state, &result);
    }
    stage_result_free(&result);
    return ok && (!task_writes_files(task) || write_companions(task, state, error));
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    (void)tag;
    const State *state = task_state(task);
    StageTraces traces = {.input_crossing = state->stage.ramp / 2};
    const bool has_far = state->options.form != STAGE_LINE_CEFF;
    if (!waveset_trace(waves, "v(near)", &traces.near, error) ||
        (has_far && !waveset_trace(waves, "v(far)", &traces.far, error)) ||
        !stage_measure_timing(&state->stage, &traces, row, error) ||
        !stage_measure_ceff(&state->stage, waves, row, error) ||
        (has_far && !stage_measure_energy(&state->stage, state->rings_on, waves, row, error))) {
        return false;
    }
    stage_compare_waves(&state->predicted, &traces, row);
    add_plot(task, state, &traces);
    return true;
}

const Analysis stage_analysis = {
    .name = "stage",
    .summary = "Ceff, delay, slew and energy of a driver, a wire and a load",
    .description = "Predicts one logic stage, simulates it in ngspice and reconciles the two. The "
                   "wire comes from the wire flags, or from --r, --l and --c. With --out, each "
                   "deck comes with its values as .param lines and its wire as a plain subcircuit.",
    .example = "--length 200um:1mm:200um --temp 300:500:50",
    .params = (const Param *const[]){wire_params, line_params, driver_params, driver_input_params,
                                     PARAMS, against_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
