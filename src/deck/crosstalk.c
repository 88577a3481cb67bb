#include "deck/crosstalk.h"

#include <math.h>

#include "deck/deck.h"
#include "deck/driver.h"
#include "deck/ladder.h"

#define N(value) deck_number(value).text

/* One line from NAME_near to NAME_far, with `ground` of its capacitance to node 0. */
static void add_line(Text *deck, const char *name, const Line *line, const Ladder *ladder,
                     double ground) {
    const size_t last = ladder->sections;
    if (line->contact > 0) {
        text_printf(deck, "R%s_near %s_near %s0 %s\nR%s_far %s%zu %s_far %s\n", name, name, name,
                    N(line->contact), name, name, last, name, N(line->contact));
    } else {
        text_printf(deck, "V%s_near %s_near %s0 0\nV%s_far %s%zu %s_far 0\n", name, name, name,
                    name, name, last, name);
    }
    for (size_t node = 0; node <= last; node++) {
        text_printf(deck, "C%s%zu %s%zu 0 %s\n", name, node, name, node,
                    N(ground * ladder_node_share(ladder, node)));
    }
    for (size_t node = 1; node <= last; node++) {
        const double length = ladder->position[node] - ladder->position[node - 1];
        text_printf(deck, "R%s%zu %s%zu %s%zu%s %s\n", name, node, name, node - 1, name, node,
                    line->inductance > 0 ? "m" : "", N(line->resistance * length));
        if (line->inductance > 0) {
            text_printf(deck, "L%s%zu %s%zum %s%zu %s\n", name, node, name, node, name, node,
                        N(line->inductance * length));
        }
    }
}

static void add_lines(Text *deck, const Line *line, const Ladder *ladder) {
    deck_comment(deck, "Victim v between aggressors a and b, in %zu pi sections", ladder->sections);
    text_add(deck, ".subckt lines a_near a_far v_near v_far b_near b_far\n");
    add_line(deck, "a", line, ladder, line->capacitance - line->coupling);
    add_line(deck, "v", line, ladder, line->capacitance - 2 * line->coupling);
    add_line(deck, "b", line, ladder, line->capacitance - line->coupling);
    for (size_t node = 0; node <= ladder->sections; node++) {
        const NumberText coupling = deck_number(line->coupling * ladder_node_share(ladder, node));
        text_printf(deck, "Cav%zu a%zu v%zu %s\nCbv%zu b%zu v%zu %s\n", node, node, node,
                    coupling.text, node, node, node, coupling.text);
    }
    text_add(deck, ".ends lines\n\n");
}

static void add_input(Text *deck, const char *node, const Stimulus *input) {
    text_printf(deck, "V%s %s 0 PWL(0 %s %s %s)\n", node, node, N(input->start), N(input->ramp),
                N(input->end));
}

static void add_circuit(Text *deck, const Stage *stage, const CrosstalkInputs *inputs) {
    text_printf(deck, "Vdd vdd 0 %s\n", N(stage->driver.vdd));
    add_input(deck, "in", &inputs->victim);
    add_input(deck, "attack", &inputs->aggressor);
    deck_add_driver(deck, &stage->driver, "victim", "in", "near", "vdd");
    deck_add_driver(deck, &stage->driver, "a", "attack", "a_near", "vdd");
    deck_add_driver(deck, &stage->driver, "b", "attack", "b_near", "vdd");
    deck_add_rest(deck, "near", stage->driver.vdd - inputs->victim.start);
    deck_add_rest(deck, "a_near", stage->driver.vdd - inputs->aggressor.start);
    deck_add_rest(deck, "b_near", stage->driver.vdd - inputs->aggressor.start);
    text_add(deck, "Xlines a_near a_far near far b_near b_far lines\n");
    if (stage->load > 0) {
        text_printf(deck, "Cload far 0 %s\nCa a_far 0 %s\nCb b_far 0 %s\n", N(stage->load),
                    N(stage->load), N(stage->load));
    }
}

static void add_measurements(Text *deck, const Stage *stage, const CrosstalkInputs *inputs) {
    if (inputs->victim.start != inputs->victim.end) {
        deck_add_gate_measurement(deck, stage);
        deck_add_sink_measurements(deck, stage, "far", "");
        return;
    }
    text_printf(deck,
                ".meas tran rest FIND v(far) AT=%s\n.meas tran peak %s v(far)\n"
                ".meas tran noise PARAM='abs(peak-rest)'\n",
                N(stage->ramp * 1e-6), stage->edge == EDGE_FALL ? "MIN" : "MAX");
}

StageDeck deck_crosstalk(const Stage *stage, const CrosstalkInputs *inputs) {
    Stage slowest = *stage;
    slowest.line.capacitance += M_SQRT2 * stage->line.coupling;
    Ladder ladder;
    ladder_choose(&slowest.line, stage_edge_time(stage), &ladder);
    StageDeck deck = {.coarse = ladder.coarse};
    Text *text = &deck.text;
    deck_title(text, "cntspice crosstalk");
    text_add(text, "\n");
    deck_add_driver_definition(text, &stage->driver);
    text_add(text, "\n");
    add_lines(text, &stage->line, &ladder);
    add_circuit(text, stage, inputs);
    text_add(text, "\n.save v(in) v(near) v(far)\n");
    deck.stop_time = deck_add_transient(text, &slowest, 1);
    add_measurements(text, stage, inputs);
    text_add(text, ".end\n");
    return deck;
}
