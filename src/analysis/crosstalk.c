/* `cntspice crosstalk`: a victim between two aggressors, predicted and simulated. */
#include <math.h>

#include "analysis/driver_params.h"
#include "analysis/stage/measure.h"
#include "analysis/stage/setup.h"
#include "analysis/wire_params.h"
#include "deck/crosstalk.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"pattern", PARAM_CHOICE, .choices = "quiet|like|opposite", .fallback = "opposite",
     .help = "what both aggressors do while the victim switches"},
    {"load", PARAM_QUANTITY, "F", 0, 1e-8, .fallback = "0fF",
     .help = "capacitance at the far end of each line"},
    {"c-couple", PARAM_QUANTITY, "F", 1e-21, 1e-8,
     .help =
         "the part of the line's capacitance that goes to each neighbour; by default the wire's"},
    {0},
};

static const Column COLUMNS[] = {
    {"r", COLUMN_NUMBER, "Ohm", "resistance of each line, contacts included"},
    {"c", COLUMN_NUMBER, "F", "its capacitance with both neighbours at rest"},
    {"c_couple", COLUMN_NUMBER, "F", "the part of c that goes to each neighbour"},
    {"noise", COLUMN_RECONCILED, "V",
     "peak at the far end of a victim that is held while both aggressors make --edge"},
    {"gate_delay", COLUMN_RECONCILED, "s",
     "from the input's 50 % point to the victim's near end's"},
    {"wire_delay", COLUMN_RECONCILED, "s", "from the near end's 50 % point to the far end's"},
    {"delay", COLUMN_RECONCILED, "s", "from the input's 50 % point to the victim's far end's"},
    {"slew", COLUMN_RECONCILED, "s", "10-90 % time of the victim's far end"},
    {0},
};

enum { SWITCHING, GLITCH, CASE_COUNT };

static const struct {
    const char *name;
    const char *caption;
} CASES[CASE_COUNT] = {{"switching", "The victim as it switches"},
                       {"glitch", "The victim held against switching aggressors"}};

typedef struct {
    Stage stage;
    WaveSet predicted[CASE_COUNT];
} State;

static void state_free(void *object) {
    State *state = object;
    for (size_t which = 0; which < CASE_COUNT; which++) {
        waveset_free(&state->predicted[which]);
    }
    free(state);
}

static bool load_stage(Task *task, Row *row, Stage *stage, Error *error) {
    if (!stage_params_load(task, row, stage, error)) {
        return false;
    }
    Line *line = &stage->line;
    if (point_given(task_point(task), "c-couple")) {
        line->coupling = point_number(task_point(task), "c-couple");
    }
    if (!(line->coupling > 0)) {
        return error_set(error, ERROR_INPUT, "this line has no neighbours; give --c-couple");
    }
    if (2 * line->coupling > line->capacitance) {
        return error_set(
            error, ERROR_INPUT,
            "--c-couple is more than half the line's capacitance, which holds it twice");
    }
    row_set(row, "c_couple", line->coupling);
    return true;
}

static void fill_prediction(Row *row, size_t which, const CrosstalkResult *result) {
    if (which == GLITCH) {
        row_set(row, "noise", result->noise);
    } else {
        row_set(row, "gate_delay", result->gate_delay);
        row_set(row, "wire_delay", result->far.delay - result->gate_delay);
        row_set(row, "delay", result->far.delay);
        row_set(row, "slew", result->far.slew);
    }
    if (result->far.fragile) {
        row_note(row, "fragile: the far end rings or stalls at its 50 %% crossing");
    }
    if (!result->converged) {
        row_note(row, "not converged: the finest model still changed the results");
    }
}

static void add_plot(Task *task, size_t which, const StageTraces *traces) {
    const State *state = task_state(task);
    stage_plot_waves(task_add_plot(task, CASES[which].name, CASES[which].caption,
                                   (PlotAxis){"Time", "s"}, (PlotAxis){"Voltage", "V"}),
                     &state->predicted[which], traces);
}

static bool predict_case(Task *task, Row *row, size_t which, Error *error) {
    State *state = task_state(task);
    const Stage *stage = &state->stage;
    const CrosstalkInputs inputs =
        which == GLITCH
            ? crosstalk_glitch(stage)
            : crosstalk_switching(stage, (Pattern)point_choice(task_point(task), "pattern"));
    CrosstalkResult result;
    const bool ok = crosstalk_solve(stage, &inputs, &result, error);
    fill_prediction(row, which, &result);
    state->predicted[which] = stage_sample_waves(&result.samples, 0);
    vec_free(&result.samples);
    if (ok && task_wants_decks(task)) {
        StageDeck deck = deck_crosstalk(stage, &inputs);
        stage_queue(task, row, CASES[which].name, stage, &deck, which);
    }
    if (ok && !task_simulates(task)) {
        add_plot(task, which, &(StageTraces){0});
    }
    return ok;
}

static bool predict(Task *task, Error *error) {
    Row *row = task_add_row(task);
    State *state = NEW(State, 1);
    task_set_state(task, state, state_free);
    return load_stage(task, row, &state->stage, error) &&
           predict_case(task, row, SWITCHING, error) && predict_case(task, row, GLITCH, error);
}

static bool measure(Task *task, Row *row, size_t which, const WaveSet *waves, Error *error) {
    const Stage *stage = &((const State *)task_state(task))->stage;
    StageTraces traces = {.input_crossing = stage->ramp / 2};
    if (!waveset_trace(waves, "v(near)", &traces.near, error) ||
        !waveset_trace(waves, "v(far)", &traces.far, error)) {
        return false;
    }
    add_plot(task, which, &traces);
    if (which == SWITCHING) {
        return stage_measure_timing(stage, &traces, row, error);
    }
    const double peak = stage->edge == EDGE_FALL ? trace_min(traces.far) : trace_max(traces.far);
    row_set(row, "noise_spice", fabs(peak - traces.far.y[0]));
    return true;
}

const Analysis crosstalk_analysis = {
    .name = "crosstalk",
    .summary = "Noise and delay of a wire between two switching neighbours",
    .description = "Three equal stages run side by side. The middle one is the victim: its delay "
                   "is found under --pattern, and its noise while it is held at a rail.",
    .example = "--length 500um --temp 300:500:100 --pattern quiet,like,opposite",
    .params = (const Param *const[]){wire_params, line_params, driver_params, driver_input_params,
                                     PARAMS, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
