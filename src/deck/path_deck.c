#include "deck/path_deck.h"

#include <math.h>
#include <stdio.h>

#include "deck/cell_deck.h"
#include "deck/cnfet_job.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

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

SpiceJob path_deck_build(Text *deck, const NominalTiming *nominal, const TimingPath *path) {
    const CellSet *cells = nominal->sized->cells;
    const double vdd = cells->tech.vdd;
    const double ramp = nominal->graph->design->input_slew;
    const bool rises = nominal->graph->nodes.items[path->steps.items[0].node].edge == ARC_FALL;
    deck_title(deck, "Critical path of %s", nominal->graph->design->netlist.name);
    cnfet_deck_add_models(deck, &cells->tech, &cells->device);
    text_printf(deck, "Vdd vdd 0 %s\nVin d0 0 PWL(0 %s %s %s)\n", N(vdd), N(rises ? 0 : vdd),
                N(ramp), N(rises ? vdd : 0));
    for (size_t i = 0; i < path->steps.count; i++) {
        add_step(deck, nominal, path, i);
    }
    const NodeName end = add_net(deck, nominal, path, path->end, path->steps.count, 0);
    const double stop = strtod(number_format(ramp + 2 * path->delay, 2).text, NULL);
    text_printf(deck, "Vend %s end 0\n.save v(d0) v(end)\n", end.text);
    cnfet_deck_add_large_options(deck);
    text_printf(deck, ".tran %s %s\n", N(stop / 100), N(stop));
    text_printf(deck,
                ".meas tran delay trig v(d0) val=%s cross=1 targ v(end) val=%s cross=1\n.end\n",
                N(vdd / 2), N(vdd / 2));
    return cnfet_transient_job(deck, vdd, stop);
}

bool path_deck_measure(const WaveSet *waves, double vdd, double *delay, Error *error) {
    Trace start;
    Trace end;
    if (!waveset_trace(waves, "v(d0)", &start, error) ||
        !waveset_trace(waves, "v(end)", &end, error)) {
        return false;
    }
    *delay = trace_crossing(end, vdd / 2, CROSS_EITHER, -INFINITY) -
             trace_crossing(start, vdd / 2, CROSS_EITHER, -INFINITY);
    return !isnan(*delay) || error_set(error, ERROR_SIMULATION,
                                       "the path has not switched after twice its predicted delay");
}
