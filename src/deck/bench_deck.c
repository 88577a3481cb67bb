#include "deck/bench_deck.h"

#include <math.h>

#include "deck/cnfet_job.h"
#include "deck/deck.h"
#include "tech/plain_name.h"

#define N(value) deck_number(value).text

/* The supply rises in the first part of the run, and each edge has one more to itself. */
#define PART_TIME 2e-9
#define INPUT_RAMP 2e-11
enum { CELLS = 5, MEASURED_CELL = 3, FAN_OUT = 4, PARTS = 3 };

bool bench_path_find(const CellFamily *family, size_t input, double vdd, BenchPath *path,
                     Error *error) {
    const uint64_t truth = family->kind == CELL_COMBINATIONAL ? family->functions[0].truth : 0;
    for (unsigned state = 0; state < 1U << family->input_count; state++) {
        if (truth_at(truth, state) != truth_at(truth, state | 1U << input)) {
            *path = (BenchPath){family, input, state, vdd};
            return true;
        }
    }
    return error_set(error, ERROR_INPUT, "%s has no combinational path from %s to its first output",
                     family->name, family->nets[input]);
}

static const char *net_node(const BenchPath *path, size_t net, Arena *arena) {
    const CellFamily *family = path->family;
    return net == path->input           ? "in"
           : net == family->input_count ? "out"
           : net > family->input_count  ? arena_format(arena, "net_%s", family->nets[net])
           : truth_at(path->side_inputs, (unsigned)net) ? "vdd"
                                                        : "0";
}

static SpiceJob add_chain(Text *deck, double vdd) {
    text_add(deck, ".ends cell\n");
    text_printf(deck, "Vdd vdd 0 PWL(0 0 %s %s)\nVmeter vdd metered 0\n", N(PART_TIME / 10),
                N(vdd));
    text_printf(deck, "Vin n0 0 PWL(0 0 %s 0 %s %s %s %s %s 0)\n", N(PART_TIME),
                N(PART_TIME + INPUT_RAMP), N(vdd), N(2 * PART_TIME), N(vdd),
                N(2 * PART_TIME + INPUT_RAMP));
    deck_comment(deck, "Each F source draws the input current of three more copies");
    for (int i = 1; i <= CELLS; i++) {
        text_printf(deck, "Vload%d n%d in%d 0\nFload%d n%d 0 Vload%d %d\nX%d in%d n%d %s cell\n", i,
                    i - 1, i, i, i - 1, i, FAN_OUT - 1, i, i, i,
                    i == MEASURED_CELL ? "metered" : "vdd");
    }
    deck_comment(deck, "The charge from the measured supply: on one farad, volts are coulombs");
    text_add(deck, "Fcharge 0 charge Vmeter 1\nCcharge charge 0 1\n.ic v(charge)=0\n");
    text_printf(deck, ".save v(n%d) v(n%d) v(charge)\n", MEASURED_CELL - 1, MEASURED_CELL);
    text_printf(deck, ".options chgtol=1e-18 trtol=3 pivrel=1e-13\n.tran %s %s\n",
                N(PART_TIME / 20), N(PARTS * PART_TIME));
    for (int edge = 1; edge < PARTS; edge++) {
        text_printf(deck,
                    ".meas tran delay%d trig v(n%d) val=%s td=%s cross=1 targ v(n%d) val=%s td=%s "
                    "cross=1\n",
                    edge, MEASURED_CELL - 1, N(vdd / 2), N(edge * PART_TIME), MEASURED_CELL,
                    N(vdd / 2), N(edge * PART_TIME));
    }
    text_add(deck, ".end\n");
    return cnfet_transient_job(deck, vdd, PARTS * PART_TIME);
}

static size_t find_net(const CellFamily *family, const char *name) {
    return plain_name_find(family->nets, family->net_count, name);
}

SpiceJob bench_deck_layout(Text *deck, const BenchPath *path, const LayoutProcess *process,
                           const Layout *layout) {
    deck_title(deck, "FO4 chain of %s, extracted from its layout", path->family->name);
    cnfet_deck_add_models(deck, &process->set->tech, &process->set->device);
    text_add(deck, ".subckt cell in out vdd\n");
    Arena arena = {0};
    LayoutStages stages = layout_stages(layout);
    for (size_t s = 0; s < stages.count; s++) {
        StageCircuit circuit =
            stage_circuit_make(stages.items[s], layout_tubes_per_square(process));
        const char *inputs[CELL_INPUT_LIMIT] = {0};
        for (size_t i = 0; i < circuit.inputs.list.count; i++) {
            inputs[i] =
                net_node(path, find_net(path->family, circuit.inputs.list.items[i]), &arena);
        }
        const size_t output = find_net(path->family, layout_stage_output(stages.items[s]));
        layout_deck_add_stage(deck, process, &circuit,
                              &(LayoutInstance){arena_format(&arena, "s%zu", s + 1),
                                                inputs,
                                                net_node(path, output, &arena),
                                                {"vdd", "0"}});
        stage_circuit_free(&circuit);
    }
    vec_free(&stages);
    arena_free(&arena);
    return add_chain(deck, path->vdd);
}

static const char *stage_node(const BenchPath *path, const StagePlan *stage, size_t node,
                              Arena *arena) {
    return node == NODE_GROUND   ? "0"
           : node == NODE_SUPPLY ? "vdd"
           : node == NODE_OUTPUT
               ? net_node(path, stage->output, arena)
               : arena_format(arena, "s%td_%zu", stage - path->family->stages + 1, node);
}

SpiceJob bench_deck_silicon(Text *deck, const BenchPath *path, const Card *card,
                            const CardInverter *sizes) {
    const CellFamily *family = path->family;
    deck_title(deck, "FO4 chain of %s in silicon", family->name);
    deck_add_card_models(deck, card, sizes->temperature);
    text_add(deck, ".subckt cell in out vdd\n");
    Arena arena = {0};
    size_t count = 0;
    for (const StagePlan *stage = family->stages; stage < family->stages + family->stage_count;
         stage++) {
        for (size_t k = 0; k < stage->topology->fet_count; k++) {
            const TopologyFet *fet = &stage->topology->fets[k];
            const char *connections = arena_format(
                &arena, "%zu %s %s %s %s", ++count, stage_node(path, stage, fet->drain, &arena),
                net_node(path, stage->inputs[fet->input], &arena),
                stage_node(path, stage, fet->source, &arena), fet->type == FET_N ? "0" : "vdd");
            deck_add_card_device(deck, card, sizes, fet->type == FET_N ? CARD_NMOS : CARD_PMOS,
                                 connections, "1");
        }
    }
    arena_free(&arena);
    return add_chain(deck, path->vdd);
}

bool bench_measure(const WaveSet *waves, double vdd, BenchResult *result, Error *error) {
    _Static_assert(MEASURED_CELL == 3, "the names below");
    Trace in;
    Trace out;
    Trace charge;
    if (!waveset_trace(waves, "v(n2)", &in, error) || !waveset_trace(waves, "v(n3)", &out, error) ||
        !waveset_trace(waves, "v(charge)", &charge, error)) {
        return false;
    }
    *result = (BenchResult){0};
    for (int edge = 1; edge < PARTS; edge++) {
        const double start = edge * PART_TIME;
        const double end = start + PART_TIME;
        const double arrival = trace_crossing(out, vdd / 2, CROSS_EITHER, start);
        if (!(arrival < start + PART_TIME / 2)) {
            return error_set(error, ERROR_SIMULATION, "the chain does not switch within %g s",
                             PART_TIME / 2);
        }
        const double leaked = 4 * (trace_at(charge, end) - trace_at(charge, end - PART_TIME / 4));
        result->delay =
            fmax(result->delay, arrival - trace_crossing(in, vdd / 2, CROSS_EITHER, start));
        result->energy += vdd * (trace_at(charge, end) - trace_at(charge, start) - leaked);
    }
    return true;
}
