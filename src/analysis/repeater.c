/* `cntspice repeater`: the number and size of repeaters, and the simulation of the whole line. */
#include <math.h>
#include <stdio.h>

#include "analysis/driver_params.h"
#include "analysis/repeater/network.h"
#include "analysis/repeater/problem_params.h"
#include "analysis/wire_params.h"
#include "base/quantity.h"
#include "deck/repeater.h"
#include "repeater/optimize.h"
#include "study/analysis.h"

typedef enum { EXACT, CLOSED_FORM, SWARM, GENETIC, NETWORK } Method;
enum { FRONT_LIMIT = 200 };

static const Param PARAMS[] = {
    {"method", PARAM_CHOICE, .choices = "exact|closed-form|pso|ga|nn", .fallback = "exact",
     .help = "how k and h are chosen"},
    {"k", PARAM_INTEGER, "", 1, REPEATER_COUNT_LIMIT, .help = "use this number of repeaters"},
    {"h", PARAM_QUANTITY, "", 1e-3, REPEATER_SIZE_LIMIT, .help = "use this size, in unit gates"},
    {"budget", PARAM_QUANTITY, "s", 1e-13, 1e-3, .help = "find the least energy within this delay"},
    {"front", PARAM_INTEGER, "", 2, FRONT_LIMIT,
     .help = "give up to so many designs along the energy-delay front"},
    {"refine", PARAM_SWITCH, .help = "optimise again with the reduced method in place of (12)"},
    {"network", PARAM_FILE,
     .help = "for nn: a network saved by `train`; else one is trained first"},
    {"ramp", PARAM_QUANTITY, "s", 1e-14, 1e-5,
     .help = "0-100 % time of the first input; by default twice a segment's Elmore delay"},
    {0},
};

static const Column COLUMNS[] = {
    {"k", COLUMN_INTEGER, "", "number of repeaters, the driver included"},
    {"h", COLUMN_NUMBER, "", "their size, in unit gates"},
    {"delay", COLUMN_RECONCILED, "s", "50 % delay of the whole line: Zhao's (12), or as refined"},
    {"energy", COLUMN_RECONCILED, "J", "from the supply, for a rising and a falling edge"},
    {"fom", COLUMN_NUMBER, "", "energy^p delay^q, in SI"},
    {"excess", COLUMN_NUMBER, "%", "how far the method's figure of merit is above that of exact"},
    {"k_formula", COLUMN_INTEGER, "", "with --refine: the method's own k"},
    {"h_formula", COLUMN_NUMBER, "", "its h"},
    {"delay_formula", COLUMN_NUMBER, "s", "the delay of that design by (12)"},
    {"delay_unrefined", COLUMN_NUMBER, "s", "its delay by the reduced method"},
    {"refine_gain", COLUMN_NUMBER, "%",
     "how far its figure of merit is above the refined design's"},
    {0},
};

typedef struct {
    double vdd;
    ChainDeck decks[FRONT_LIMIT];
} State;

static bool check_flags(const Point *point, Error *error) {
    static const char *const goals[] = {"budget", "front", NULL};
    static const char *const not_with_front[] = {"budget", "refine", NULL};
    static const char *const not_with_network[] = {"k", "h", "r", NULL};
    static const char *const of_network[] = {"network", "epochs", "stride", NULL};
    const Method method = (Method)point_choice(point, "method");
    return (method == EXACT || point_refuse_given(point, goals, "needs --method exact", error)) &&
           (!point_given(point, "front") ||
            point_refuse_given(point, not_with_front, "cannot go with --front", error)) &&
           (method == NETWORK
                ? point_refuse_given(point, not_with_network, "cannot go with --method nn", error)
                : point_swept(point, "method") ||
                      point_refuse_given(point, of_network, "needs --method nn", error));
}

static bool load_chain(Task *task, Row *row, Chain *chain, Error *error) {
    const Point *point = task_point(task);
    Line line;
    if (!check_flags(point, error) || !line_params_load(task, row, &line, error) ||
        !repeater_params_load(task, row, line, chain, error)) {
        return false;
    }
    chain->ramp = point_number(point, "ramp");
    chain->edge = (Edge)point_choice(point, "edge");
    RepeaterProblem *problem = &chain->problem;
    if (point_given(point, "k")) {
        problem->min_count = problem->max_count = (int)point_integer(point, "k");
    }
    if (point_given(point, "h")) {
        problem->min_size = problem->max_size = point_number(point, "h");
    }
    return true;
}

static bool choose_design(Task *task, Row *row, const RepeaterProblem *problem,
                          RepeaterDesign *design, Error *error) {
    const Point *point = task_point(task);
    switch ((Method)point_choice(point, "method")) {
    case EXACT:
        *design = point_given(point, "budget")
                      ? repeater_within_budget(problem, point_number(point, "budget"))
                      : repeater_exact(problem);
        return true;
    case CLOSED_FORM:
        *design = repeater_closed_form(problem);
        if (problem->energy_weight > 0) {
            row_note(row, "the closed form seeks the least delay, whatever --p is");
        }
        break;
    case SWARM:
        *design = repeater_swarm(problem, task_seed(task));
        break;
    case GENETIC:
        *design = repeater_genetic(problem, task_seed(task));
        break;
    case NETWORK:
        if (!network_design(task, row, problem, design, error)) {
            return false;
        }
    }
    row_set(row, "excess", repeater_excess(problem, *design, repeater_exact(problem)));
    return true;
}

static bool refine(Row *row, const Chain *chain, double budget, RepeaterDesign *design,
                   Error *error) {
    ChainResult before;
    ChainResult after;
    if (!chain_solve(chain, design->count, design->size, &before, error) ||
        !chain_refine(chain, *design, budget, &after, error)) {
        return false;
    }
    row_set(row, "k_formula", design->count);
    row_set(row, "h_formula", design->size);
    row_set(row, "delay_formula", design->delay);
    row_set(row, "delay_unrefined", before.design.delay);
    row_set(row, "refine_gain",
            isnan(budget) ? repeater_excess(&chain->problem, before.design, after.design) : NAN);
    if (after.note[0] != '\0') {
        row_note(row, "%s", after.note);
    }
    *design = after.design;
    return true;
}

static void queue_deck(Task *task, Row *row, const Chain *chain, RepeaterDesign design,
                       size_t tag) {
    if (design.count > DECK_REPEATER_LIMIT) {
        row_note(row, "not simulated: a deck holds at most %d repeaters", DECK_REPEATER_LIMIT);
        return;
    }
    State *state = task_state(task);
    Text deck = {0};
    state->decks[tag] = deck_add_chain(&deck, chain, design.count, design.size);
    if (state->decks[tag].coarse && task_simulates(task)) {
        row_note(row, "the ladder is at its limit of sections, so the simulation is less accurate");
    }
    char name[32];
    snprintf(name, sizeof name, "line-%zu", tag + 1);
    const SpiceJob job = {deck.data, state->decks[tag].stop, -3 * state->vdd, 4 * state->vdd};
    task_queue(task, row, name, &job, tag);
    text_free(&deck);
}

static void add_design(Task *task, Row *row, const Chain *chain, RepeaterDesign design,
                       size_t tag) {
    const RepeaterProblem *problem = &chain->problem;
    row_set(row, "k", design.count);
    row_set(row, "h", design.size);
    row_set(row, "delay", design.delay);
    row_set(row, "energy", design.energy);
    row_set(row, "fom", exp(repeater_cost(problem, design)));
    if (problem->min_count < problem->max_count && design.count == problem->max_count) {
        row_note(row, "k is at --max-k");
    }
    if (problem->min_size < problem->max_size &&
        (design.size >= problem->max_size || design.size <= problem->min_size)) {
        row_note(row, "h is at --%s-h", design.size >= problem->max_size ? "max" : "min");
    }
    if (task_wants_decks(task)) {
        queue_deck(task, row, chain, design, tag);
    }
}

static void add_front(Task *task, Row *first, const Chain *chain) {
    RepeaterDesign designs[FRONT_LIMIT];
    const size_t count =
        repeater_front(&chain->problem, (size_t)point_integer(task_point(task), "front"), designs);
    const char *caveats = first->note;
    Curve front = {0};
    for (size_t i = 0; i < count; i++) {
        Row *row = i == 0 ? first : task_add_row(task);
        row->note = caveats;
        add_design(task, row, chain, designs[i], i);
        curve_add(&front, designs[i].delay, designs[i].energy);
    }
    plot_add_curve(task_add_plot(task, "front", "The least energy for each delay",
                                 (PlotAxis){"Delay", "s"}, (PlotAxis){"Energy", "J"}),
                   "front", SERIES_LINE_POINTS, &front);
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    Row *row = task_add_row(task);
    Chain chain;
    if (!load_chain(task, row, &chain, error)) {
        return false;
    }
    State *state = NEW(State, 1);
    state->vdd = chain.driver.vdd;
    task_set_state(task, state, free);
    if (point_given(point, "front")) {
        add_front(task, row, &chain);
        return true;
    }
    const double budget = point_number(point, "budget");
    RepeaterDesign design;
    if (!choose_design(task, row, &chain.problem, &design, error) ||
        (point_switch(point, "refine") && !refine(row, &chain, budget, &design, error))) {
        return false;
    }
    if (design.delay > budget) {
        row_mismatch(row, "no design meets the budget of %s; this is the fastest",
                     quantity_format(budget, "s", 4).text);
    }
    add_design(task, row, &chain, design, 0);
    return true;
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    const State *state = task_state(task);
    Trace in;
    Trace out;
    Trace supply;
    if (!waveset_trace(waves, "v(in)", &in, error) ||
        !waveset_trace(waves, "v(out)", &out, error) ||
        !waveset_trace(waves, "i(vdd)", &supply, error)) {
        return false;
    }
    const ChainDeck *deck = &state->decks[tag];
    const double half = state->vdd / 2;
    const double arrival = trace_crossing(out, half, CROSS_EITHER, -INFINITY);
    const double back = trace_crossing(out, half, CROSS_EITHER, deck->second_edge);
    if (!(arrival < deck->second_edge) || isnan(back)) {
        return error_set(error, ERROR_SIMULATION, "the line's output did not follow both edges");
    }

    row_set(row, "delay_spice", arrival - trace_crossing(in, half, CROSS_EITHER, -INFINITY));
    row_set(row, "energy_spice", -state->vdd * trace_integral(supply, 0, deck->stop));
    if (tag == 0) {
        Plot *plot = task_add_plot(task, "waveforms", "Both ends of the repeated line, simulated",
                                   (PlotAxis){"Time", "s"}, (PlotAxis){"Voltage", "V"});
        plot_add_series(plot, "input", SERIES_DASHED, in);
        plot_add_series(plot, "output", SERIES_LINE, out);
    }
    return true;
}

const Analysis repeater_analysis = {
    .name = "repeater",
    .summary = "The number and size of repeaters for the least energy^p delay^q",
    .description =
        "Zhao's repeater insertion, with contacts paid at every repeater. The whole line "
        "is simulated with switch-resistor repeaters, or with the driver that the flags "
        "name as the unit gate.",
    .example = "--material cu,swcnt,mwcnt --p 0,1",
    .params = (const Param *const[]){PARAMS, repeater_params, training_params, wire_params,
                                     line_params, driver_params, driver_input_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
