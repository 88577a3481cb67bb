#include "deck/cell_deck.h"

#include <math.h>

#include "cell/stage.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

void cell_deck_begin(Text *deck, const CellSet *set) {
    cnfet_deck_add_models(deck, &set->tech, &set->device);
    cnfet_deck_add_options(deck);
}

static void add_node(Text *deck, const LogicStage *stage, const CellInstance *at, size_t node) {
    if (node >= NODE_FIRST_INNER) {
        text_printf(deck, "%s_%zux", at->name, node - NODE_FIRST_INNER + 1);
    } else {
        text_add(deck, node == NODE_GROUND   ? "0"
                       : node == NODE_SUPPLY ? at->supply
                                             : at->nodes[stage->topology->input_count]);
    }
}

/* Names made here have a digit after the instance's name, and those of a cell's nets a letter. */
static void add_elements(Text *deck, const CellSet *set, const LogicStage *stage,
                         const CellInstance *at, bool counts_are_parameters) {
    const Topology *topology = stage->topology;
    const char *name = at->name;
    const char *output = at->nodes[topology->input_count];
    StageParasitics parasitics = stage_parasitics(set, stage);
    for (size_t i = 0; i < topology->input_count; i++) {
        text_printf(deck, "R%s_%zug %s %s_%zug %s\n", name, i + 1, at->nodes[i], name, i + 1,
                    N(fmax(parasitics.gate_resistance[i], 1e-3)));
        text_printf(deck, "C%s_%zum %s %s %s\n", name, i + 1, at->nodes[i], output,
                    N(parasitics.input_to_output[i]));
        text_printf(deck, "C%s_%zur %s 0 %s\n", name, i + 1, at->nodes[i],
                    N(parasitics.input_to_rails[i]));
    }
    text_printf(deck, "C%s_0r %s 0 %s\n", name, output, N(parasitics.output_to_rails));
    for (size_t k = 0; k < topology->fet_count; k++) {
        const TopologyFet *fet = &topology->fets[k];
        text_printf(deck, "X%s_%zu ", name, k + 1);
        add_node(deck, stage, at, fet->drain);
        text_printf(deck, " %s_%zug ", name, fet->input + 1);
        add_node(deck, stage, at, fet->source);
        text_printf(deck, " cnfet_%c tubes=", fet->type == FET_N ? 'n' : 'p');
        if (counts_are_parameters) {
            text_printf(deck, "{n%zu}", stage->first_fet + k + 1);
        } else {
            /* With no tube at all, a node between two such transistors would have no equation. */
            text_add(deck, N(fmax(at->tubes ? at->tubes[k] : stage->tubes[k], 1e-6)));
        }
        text_printf(deck, " width=%s lead=%s\n", N(stage->sizes[k].width), N(parasitics.lead[k]));
    }
}

/* An inner node starts near the rail of its own network. */
static void add_nodeset(Text *deck, const CellSet *set, const LogicStage *stage,
                        const CellInstance *at) {
    const Topology *topology = stage->topology;
    double vdd = set->tech.vdd;
    text_printf(deck, ".nodeset v(%s)=%s", at->nodes[topology->input_count],
                N(truth_at(topology->truth, at->state) ? vdd : 0));
    uint64_t done = (1 << NODE_FIRST_INNER) - 1;
    for (size_t k = 0; k < 2 * topology->fet_count; k++) {
        const TopologyFet *fet = &topology->fets[k / 2];
        size_t node = k % 2 ? fet->drain : fet->source;
        if (!truth_at(done, (unsigned)node)) {
            done |= (uint64_t)1 << node;
            text_add(deck, " v(");
            add_node(deck, stage, at, node);
            text_printf(deck, ")=%s", N(fet->type == FET_P ? vdd : 0));
        }
    }
    text_add_char(deck, '\n');
}

void cell_deck_add_stage(Text *deck, const CellSet *set, const LogicStage *stage,
                         const CellInstance *instance) {
    add_elements(deck, set, stage, instance, false);
    add_nodeset(deck, set, stage, instance);
}

static void add_stages(Text *deck, const CellSet *set, const StdCell *cell, const CellInstance *at,
                       bool as_subcircuit) {
    const CellFamily *family = cell->family;
    size_t pin_count = family->input_count + family->output_count;
    uint64_t values = cell_settle(family, at->state, at->stored);
    Arena arena = {0};
    const char *nets[CELL_NET_LIMIT] = {0};
    for (size_t net = 0; net < family->net_count; net++) {
        nets[net] = net < pin_count ? at->nodes[net]
                                    : arena_format(&arena, "%s_%s", at->name, family->nets[net]);
    }
    for (size_t net = family->input_count; cell->stage_count == 0 && net < pin_count; net++) {
        text_printf(deck, "R%s_%zut %s %s 1\n", at->name, net, nets[net],
                    truth_at(values, (unsigned)net) ? at->supply : "0");
    }
    for (size_t s = 0; s < cell->stage_count; s++) {
        const LogicStage *stage = &cell->stages[s];
        const char *nodes[CELL_INPUT_LIMIT + 1] = {0};
        for (size_t i = 0; i < stage->topology->input_count; i++) {
            nodes[i] = nets[stage->inputs[i]];
        }
        nodes[stage->topology->input_count] = nets[stage->output];
        CellInstance part = {.name = arena_format(&arena, "%s_%zus", at->name, s + 1),
                             .supply = at->supply,
                             .nodes = nodes,
                             .tubes = at->tubes ? at->tubes + stage->first_fet : NULL,
                             .state = stage_input_state(stage, values)};
        add_elements(deck, set, stage, &part, as_subcircuit);
        if (!as_subcircuit) {
            add_nodeset(deck, set, stage, &part);
        }
    }
    arena_free(&arena);
}

void cell_deck_add_cell(Text *deck, const CellSet *set, const StdCell *cell,
                        const CellInstance *instance) {
    add_stages(deck, set, cell, instance, false);
}

void cell_deck_add_subcircuit(Text *deck, const CellSet *set, const StdCell *cell) {
    const CellFamily *family = cell->family;
    text_printf(deck, ".subckt %s", cell->name);
    for (size_t net = 0; net < family->input_count + family->output_count; net++) {
        text_printf(deck, " %s", family->nets[net]);
    }
    text_add(deck, " vdd\n");
    for (size_t s = 0; s < cell->stage_count; s++) {
        const LogicStage *stage = &cell->stages[s];
        text_add_char(deck, '+');
        for (size_t k = 0; k < stage->topology->fet_count; k++) {
            text_printf(deck, " n%zu=%s", stage->first_fet + k + 1, N(stage->tubes[k]));
        }
        text_add_char(deck, '\n');
    }
    add_stages(deck, set, cell, &(CellInstance){"net", "vdd", family->nets}, true);
    text_add(deck, ".ends\n");
}

void stage_wire_input(const LogicStage *stage, size_t input, unsigned side_inputs, const char *in,
                      const char *out, const char *nodes[CELL_INPUT_LIMIT + 1]) {
    const size_t count = stage->topology->input_count;
    for (unsigned i = 0; i < count; i++) {
        nodes[i] = i == input ? in : truth_at(side_inputs, i) ? "vdd" : "0";
    }
    nodes[count] = out;
}

void cell_deck_add_driver(Text *deck, const CellSet *set, const LogicStage *stage, size_t input) {
    cnfet_deck_add_models(deck, &set->tech, &set->device);
    const char *nodes[CELL_INPUT_LIMIT + 1];
    stage_wire_input(stage, input, stage_slowest_side_inputs(stage, input), "in", "out", nodes);
    text_add(deck, ".subckt cell in out vdd\n");
    add_elements(deck, set, stage, &(CellInstance){"u", "vdd", nodes}, false);
    text_add(deck, ".ends cell\n");
    deck_comment(deck, "Each terminal draws `size` times the current of one cell");
    text_add(deck, ".subckt driver in out vdd size=1\nXcell in1 out1 vdd1 cell\n");
    for (const char *const *pin = (const char *const[]){"in", "out", "vdd", NULL}; *pin; pin++) {
        text_printf(deck, "V%s %s %s1 0\nF%s %s 0 V%s {size-1}\n", *pin, *pin, *pin, *pin, *pin,
                    *pin);
    }
    text_add(deck, ".ends driver\n");
}
