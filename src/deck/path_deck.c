#include "deck/path_deck.h"

#include <math.h>
#include <stdio.h>

#include "deck/cell_deck.h"
#include "deck/cnfet_job.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

/* The work of one deck grows faster than the square of its stages, so a long path is timed in
 * pieces. Stages before and after each give it the edge and the load that it has in the whole. */
enum { PIECE_STAGES = 40, LEADING_STAGES = 4, TRAILING_STAGES = 2 };

/* A wire of less delay than this share of the path's is one node. */
#define NEGLIGIBLE_WIRE 1e-5

typedef struct {
    char text[24];
} NodeName;

static NodeName numbered(char letter, size_t number) {
    NodeName name;
    snprintf(name.text, sizeof name.text, "%c%zu", letter, number);
    return name;
}

/* The net from node d<index> to the path's sink, as a pi with the net's capacitance and that sink's
 * resistance and Elmore delay. `own` is the capacitance that the deck's transistors supply. */
static NodeName add_net(Text *deck, const NominalTiming *nominal, const TimingPath *path,
                        GraphArc arc, size_t index, double own) {
    const Sink *sink = &nominal->graph->design->sinks.items[arc.sink];
    if (nominal->graph->nodes.items[arc.from].clock) {
        return numbered('d', index);
    }
    const double rest = fmax(timing_net_load(nominal, sink->net, path->region_counts) - own, 0);
    const double elmore = timing_wire_elmore(nominal, arc);
    if (elmore < NEGLIGIBLE_WIRE * path->delay) {
        text_printf(deck, "Cd%zu d%zu 0 %s\n", index, index, N(rest));
        return numbered('d', index);
    }
    const double far = fmin(fmax(elmore / sink->branch.resistance - own, 0), rest);
    text_printf(deck, "Cd%zu d%zu 0 %s\nRw%zu d%zu s%zu %s\nCs%zu s%zu 0 %s\n", index, index,
                N(rest - far), index, index, index, N(elmore / (far + own)), index, index, N(far));
    return numbered('s', index);
}

static void add_step(Text *deck, const NominalTiming *nominal, const TimingPath *path,
                     size_t index) {
    const Design *design = nominal->graph->design;
    const PathStep *step = &path->steps.items[index];
    const Sink *sink = &design->sinks.items[step->arc.sink];
    const LogicStage *stage = sized_stage(nominal->sized, sink->stage);
    const uint32_t instance = design->stages.items[sink->stage].instance;
    const ArcEdge edge = nominal->graph->nodes.items[step->node].edge;
    const unsigned side_inputs = stage->arcs[sink->input][edge].side_inputs;
    double tubes[STAGE_FET_LIMIT];
    sized_stage_tubes(nominal->sized, sink->stage, path->region_counts, tubes);
    deck_comment(deck, "%s of %s %s", stage->topology->name,
                 nominal->sized->cell_of[instance]->name, design->instances.items[instance].name);
    const NodeName input = add_net(deck, nominal, path, step->arc, index,
                                   affine_at(&stage->input_capacitance[sink->input], tubes));
    const NodeName output = numbered('d', index + 1);
    const NodeName name = numbered('u', index + 1);
    const char *nodes[CELL_INPUT_LIMIT + 1];
    stage_wire_input(stage, sink->input, side_inputs, input.text, output.text, nodes);
    cell_deck_add_stage(deck, nominal->sized->cells, stage,
                        &(CellInstance){name.text, "vdd", nodes, tubes,
                                        side_inputs | (unsigned)(edge == ARC_RISE) << sink->input});
}

/* The timing model knows slews as those of a gate's output, which has tails that a ramp lacks. So
 * the input is a logistic curve with that time from 30 % to 70 %. Returns when it ends. */
static double add_input(Text *deck, size_t node, double vdd, double slew, bool rises) {
    enum { STEPS = 24, REACH = 6 };
    const double scale = slew * (SLEW_HIGH - SLEW_LOW) / (2 * log(SLEW_HIGH / SLEW_LOW));
    text_printf(deck, "Vin d%zu 0 PWL(", node);
    for (int i = 0; i <= STEPS; i++) {
        const double x = REACH * (2.0 * i / STEPS - 1);
        const double share = 0.5 + 0.5 * tanh(x / 2) / tanh(REACH / 2.0);
        text_printf(deck, "%s%s %s",
                    i == 0  ? ""
                    : i % 3 ? " "
                            : "\n+ ",
                    N((x + REACH) * scale), N(vdd * (rises ? share : 1 - share)));
    }
    text_add(deck, ")\n");
    return 2 * REACH * scale;
}

size_t path_deck_count(const TimingPath *path) {
    return (path->steps.count + PIECE_STAGES - 1) / PIECE_STAGES;
}

SpiceJob path_deck_build(Text *deck, const NominalTiming *nominal, const TimingPath *path,
                         size_t piece) {
    const CellSet *cells = nominal->sized->cells;
    const double vdd = cells->tech.vdd;
    const PathStep *steps = path->steps.items;
    const size_t count = path->steps.count;
    const size_t pieces = path_deck_count(path);
    const size_t first = piece * count / pieces;
    const size_t end = (piece + 1) * count / pieces;
    const size_t from = piece > 0 ? first - LEADING_STAGES : 0;
    const size_t to = end < count ? end + TRAILING_STAGES : count;
    deck_title(deck, "Critical path of %s: stages %zu to %zu of %zu",
               nominal->graph->design->netlist.name, first + 1, end, count);
    cnfet_deck_add_models(deck, &cells->tech, &cells->device);
    text_printf(deck, "Vdd vdd 0 %s\n", N(vdd));
    const double ramp = add_input(
        deck, from, vdd, from > 0 ? steps[from - 1].slew : nominal->graph->design->input_slew,
        nominal->graph->nodes.items[steps[from].node].edge == ARC_FALL);
    for (size_t i = from; i < to; i++) {
        add_step(deck, nominal, path, i);
    }
    const NodeName last =
        add_net(deck, nominal, path, to < count ? steps[to].arc : path->end, to, 0);
    const double span =
        (to < count ? steps[to].arrival : path->delay) - (from > 0 ? steps[from - 1].arrival : 0);
    const double stop = strtod(number_format(ramp + 2 * span, 2).text, NULL);
    text_printf(deck, "Vstart d%zu start 0\nVend %s end 0\n.save v(start) v(end)\n", first,
                end < count ? numbered('d', end).text : last.text);
    cnfet_deck_add_large_options(deck);
    text_printf(deck, ".tran %s %s\n", N(stop / 100), N(stop));
    text_printf(deck,
                ".meas tran delay trig v(start) val=%s cross=1 targ v(end) val=%s cross=1\n.end\n",
                N(vdd / 2), N(vdd / 2));
    return cnfet_transient_job(deck, vdd, stop);
}

bool path_deck_measure(const WaveSet *waves, double vdd, double *delay, Error *error) {
    Trace start;
    Trace end;
    if (!waveset_trace(waves, "v(start)", &start, error) ||
        !waveset_trace(waves, "v(end)", &end, error)) {
        return false;
    }
    *delay = trace_crossing(end, vdd / 2, CROSS_EITHER, -INFINITY) -
             trace_crossing(start, vdd / 2, CROSS_EITHER, -INFINITY);
    return !isnan(*delay) || error_set(error, ERROR_SIMULATION,
                                       "the path has not switched after twice its predicted delay");
}
