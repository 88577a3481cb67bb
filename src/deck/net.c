/* Nodes are numbered, because a design's own names are seldom legal in SPICE. */
#include "deck/net.h"

#include <stdio.h>

#include "deck/deck.h"
#include "deck/driver.h"

Stage net_bounding_stage(const DrivenNet *driven, const Driver *driver, double ramp, Edge edge) {
    return (Stage){
        .driver = *driver,
        .line = {.resistance = driven->path_resistance, .inductance = driven->path_inductance},
        .load = driven->capacitance,
        .ramp = ramp,
        .edge = edge,
    };
}

NetNodeName deck_net_node(size_t node) {
    if (node == 0 || node == NETWORK_GROUND) {
        return node == 0 ? (NetNodeName){"line"} : (NetNodeName){"0"};
    }
    NetNodeName name;
    snprintf(name.text, sizeof name.text, "n%zu", node);
    return name;
}

static void add_network(Text *deck, const DrivenNet *driven) {
    static const char LETTERS[] = {
        [NETWORK_RESISTOR] = 'R', [NETWORK_INDUCTOR] = 'L', [NETWORK_CAPACITOR] = 'C'};
    for (size_t node = 0; node < driven->node_names.count; node++) {
        deck_comment(deck, "%s is %s", deck_net_node(node).text, driven->node_names.items[node]);
    }
    for (size_t i = 0; i < driven->elements.count; i++) {
        const NetworkElement *element = &driven->elements.items[i];
        text_printf(deck, "%c%zu %s %s %s\n", LETTERS[element->kind], i + 1,
                    deck_net_node(element->from).text, deck_net_node(element->to).text,
                    deck_number(element->value).text);
    }
}

static void add_saves(Text *deck, const DrivenNet *driven) {
    bool *saved = NEW(bool, driven->node_names.count);
    text_add(deck, ".save v(in) v(near) v(q_line)\n");
    for (size_t sink = 0; sink < driven->sink_nodes.count; sink++) {
        const size_t node = driven->sink_nodes.items[sink];
        if (!saved[node]) {
            text_printf(deck, ".save v(%s)\n", deck_net_node(node).text);
        }
        saved[node] = true;
    }
    free(saved);
}

StageDeck deck_net(const SpefNet *net, const DrivenNet *driven, const Stage *bound) {
    StageDeck deck = {0};
    Text *text = &deck.text;
    deck_title(text, "cntspice nets: %s", net->name);
    text_add(text, "\n");
    deck_add_driver_definition(text, &bound->driver);
    text_add(text, "\n");
    deck_add_stage_source(text, bound);
    text_add(text, "\n");
    add_network(text, driven);
    text_add(text, "\n");
    add_saves(text, driven);
    deck.stop_time = deck_add_stage_transient(text, bound, 1);
    for (size_t sink = 0; sink < driven->sinks.count; sink++) {
        char suffix[32];
        snprintf(suffix, sizeof suffix, "_%zu", sink + 1);
        deck_comment(text, "Sink %s", net->nodes[driven->sinks.items[sink]->node]);
        deck_add_sink_measurements(text, bound, deck_net_node(driven->sink_nodes.items[sink]).text,
                                   suffix);
    }
    text_add(text, ".end\n");
    return deck;
}
