/* `cntspice nets`: Ceff and the delay of every sink of extracted nets. */
#include <stdio.h>

#include "analysis/driver_params.h"
#include "analysis/stage/measure.h"
#include "analysis/stage/setup.h"
#include "base/interrupt.h"
#include "base/progress.h"
#include "base/suggest.h"
#include "deck/net.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"file", PARAM_FILE, .help = "extracted parasitics, in SPEF", .required = true,
     .positional = true},
    {"net", PARAM_TEXT, .help = "only these nets, with or without their escapes",
     .whole_list = true},
    {"load", PARAM_QUANTITY, "F", 0, 1e-9, .fallback = "0fF",
     .help = "capacitance of each sink for which the file gives no *L"},
    {"coupling", PARAM_QUANTITY, "", 0, 4, .fallback = "1",
     .help = "factor on capacitors to other nets: 1 for neighbours at rest, 2 for opposite edges"},
    {0},
};

static const Column COLUMNS[] = {
    {"net", COLUMN_TEXT, "", "the net"},
    {"sink", COLUMN_TEXT, "", "a pin or port that it drives"},
    {"driver", COLUMN_TEXT, "", "the pin or port at which the driver is put"},
    {"c", COLUMN_NUMBER, "F", "capacitance of the net, coupling and pins included"},
    {"ceff", COLUMN_RECONCILED, "F",
     "charge that has passed the driver's pin when it crosses Vdd/2, over Vdd/2"},
    {"gate_delay", COLUMN_RECONCILED, "s", "from the input's 50 % point to the driver's pin's"},
    {"wire_delay", COLUMN_RECONCILED, "s", "from the driver's pin's 50 % point to the sink's"},
    {"delay", COLUMN_RECONCILED, "s", "from the input's 50 % point to the sink's"},
    {"slew", COLUMN_RECONCILED, "s", "10-90 % time of the sink"},
    {0},
};

#define NO_SINK SIZE_MAX

/* A row that waits for its net's simulation. A net's rows follow each other. */
typedef struct {
    Row *row;
    const SpefNet *net;
    size_t node; /* or NO_SINK */
} Pending;

typedef struct {
    Stage source; /* the driver and its input */
    DrivenNetOptions options;
    VEC(Pending) pending;
} State;

static void state_free(void *object) {
    State *state = object;
    vec_free(&state->pending);
    free(state);
}

static void shared_spef_free(void *spef) {
    spef_free(spef);
    free(spef);
}

static bool read_spef(const char *path, void *spef, Error *error) {
    return spef_read(path, spef, error);
}

static const FileLoader spef_loader = {sizeof(Spef), read_spef, shared_spef_free};

static Row *add_row(Task *task, const SpefNet *net, const SpefPin *sink) {
    Row *row = task_add_row(task);
    row_set_text(row, "net", net->name);
    if (sink) {
        row_set_text(row, "sink", net->nodes[sink->node]);
    }
    return row;
}

static void fill_net(Row *row, const SpefNet *net, const DrivenNet *driven,
                     const NetworkResult *result) {
    row_set_text(row, "driver", net->nodes[driven->driver->node]);
    row_set(row, "c", driven->capacitance);
    row_set(row, "ceff", result->ceff);
    row_set(row, "gate_delay", result->gate_delay);
    if (driven->other_drivers > 0) {
        row_note(row, "the net has several drivers, and the others are taken as off");
    }
    if (driven->driver->role == SPEF_BIDIRECTIONAL) {
        row_note(row, "driven from its first bidirectional pin");
    }
    if (driven->lumped) {
        row_note(row, "the file gives no resistors, so the net is one capacitor");
    }
    if (driven->has_islands) {
        row_note(row, "capacitance that no conductor joins to the driver is left out");
    }
    if (!result->converged) {
        row_note(row, "not converged: the finest time steps still changed the results");
    }
}

static void fill_sink(Row *row, const NetworkResult *result, const NetworkSink *sink) {
    row_set(row, "wire_delay", sink->delay - result->gate_delay);
    row_set(row, "delay", sink->delay);
    row_set(row, "slew", sink->slew);
    if (sink->fragile) {
        row_note(row, "fragile: the sink rings or stalls at its 50 %% crossing");
    }
}

/* For the pending rows from `first` on. */
static void queue_deck(Task *task, const State *state, const DrivenNet *driven, size_t first) {
    const Pending *pending = state->pending.items;
    const SpefNet *net = pending[first].net;
    const Stage *source = &state->source;
    const Stage bound = net_bounding_stage(driven, &source->driver, source->ramp, source->edge);
    StageDeck deck = deck_net(net, driven, &bound);

    char name[32];
    snprintf(name, sizeof name, "net-line-%zu", net->line);
    stage_queue(task, pending[first].row, name, &bound, &deck, first);
    for (size_t i = first + 1; i < state->pending.count; i++) {
        task_share_deck(task, pending[i].row);
    }
}

static bool solve_net(Task *task, State *state, const SpefNet *net, const DrivenNet *driven,
                      Error *error) {
    const Network network = driven_net_network(driven);
    const Stage *source = &state->source;
    NetworkSink *sinks = NEW(NetworkSink, network.sink_count);
    NetworkResult result;
    const bool ok =
        network_solve(&network, &source->driver, source->ramp, source->edge, &result, sinks, error);
    const size_t first = state->pending.count;
    for (size_t i = 0; ok && i < network.sink_count; i++) {
        Row *row = add_row(task, net, driven->sinks.items[i]);
        fill_net(row, net, driven, &result);
        fill_sink(row, &result, &sinks[i]);
        vec_push(&state->pending, (Pending){row, net, network.sinks[i]});
    }
    if (ok && network.sink_count == 0) {
        Row *row = add_row(task, net, NULL);
        fill_net(row, net, driven, &result);
        row_note(row, "the net reaches no sink");
        vec_push(&state->pending, (Pending){row, net, NO_SINK});
    }
    if (ok && task_wants_decks(task)) {
        queue_deck(task, state, driven, first);
    }
    free(sinks);
    return ok;
}

/* A net that cannot be analysed fails its own rows, and the others go on. */
static void analyse_net(Task *task, State *state, const SpefNet *net) {
    DrivenNet driven;
    Error error = {0};
    if (!driven_net_build(net, &state->options, &driven, &error) ||
        !solve_net(task, state, net, &driven, &error)) {
        row_fail(add_row(task, net, NULL), "line %zu: %s", net->line, error.message);
    }
    for (size_t i = 0; i < driven.open_pins.count; i++) {
        row_fail(add_row(task, net, driven.open_pins.items[i]),
                 "line %zu: no conductor joins this sink to the driver", net->line);
    }
    driven_net_free(&driven);
}

static bool refuse_net(const Spef *spef, const char *path, const char *name, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < spef->nets.count; i++) {
        suggestion_offer(&suggestion, spef->nets.items[i].name);
    }
    return error_set(error, ERROR_INPUT, "--net: %s has no net %s%s", path, name,
                     suggestion_hint(&suggestion));
}

static bool analyse_nets(Task *task, State *state, const Spef *spef, Error *error) {
    const Point *point = task_point(task);
    const char *const *names = NULL;
    const size_t named = point_list(point, "net", &names);
    for (size_t i = 0; i < named; i++) {
        if (!spef_find_net(spef, names[i])) {
            return refuse_net(spef, point_text(point, "file"), names[i], error);
        }
    }
    const size_t count = named > 0 ? named : spef->nets.count;
    Progress progress = progress_start("nets", count);
    for (size_t i = 0; i < count && !interrupt_requested(); i++) {
        analyse_net(task, state, named > 0 ? spef_find_net(spef, names[i]) : &spef->nets.items[i]);
        progress_update(&progress, i + 1);
    }
    progress_finish(&progress);
    return interrupt_check(error);
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    State *state = NEW(State, 1);
    task_set_state(task, state, state_free);
    state->source.ramp = point_number(point, "ramp");
    state->source.edge = (Edge)point_choice(point, "edge");
    state->options =
        (DrivenNetOptions){point_number(point, "load"), point_number(point, "coupling")};
    const Spef *spef = task_load(task, &spef_loader, point_text(point, "file"), error);
    if (!spef || !driver_params_load(task, NULL, &state->source.driver, error)) {
        return false;
    }
    if (state->source.driver.kind != DRIVER_TABLE &&
        !point_refuse_given(point, (const char *const[]){"temp", NULL},
                            "has no effect without --card or --cell", error)) {
        return false;
    }
    return analyse_nets(task, state, spef, error);
}

static bool measure_sink(const Stage *source, const Pending *pending, const WaveSet *waves,
                         Error *error) {
    StageTraces traces = {.input_crossing = source->ramp / 2};
    char signal[64];
    snprintf(signal, sizeof signal, "v(%s)", deck_net_node(pending->node).text);
    return waveset_trace(waves, "v(near)", &traces.near, error) &&
           (pending->node == NO_SINK || waveset_trace(waves, signal, &traces.far, error)) &&
           stage_measure_timing(source, &traces, pending->row, error) &&
           stage_measure_ceff(source, waves, pending->row, error);
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    (void)row;
    const State *state = task_state(task);
    const Pending *pending = state->pending.items;
    for (size_t i = tag; i < state->pending.count && pending[i].net == pending[tag].net; i++) {
        if (!measure_sink(&state->source, &pending[i], waves, error)) {
            return false;
        }
    }
    return true;
}

const Analysis nets_analysis = {
    .name = "nets",
    .summary = "Ceff and every sink's delay for the extracted nets of a SPEF file",
    .description =
        "Puts the same driver on each net in turn, predicts its sinks and simulates "
        "them. Nets may hold inductors and loops. Capacitors to other nets go to ground.",
    .example = "netlists/nets/clock-tree.spef --ramp 50ps",
    .params = (const Param *const[]){PARAMS, driver_params, driver_temperature_params,
                                     driver_input_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
