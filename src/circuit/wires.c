/* Wire loads from the placement. Every pin lies at the centre of its cell. */
#include "circuit/net_tree.h"
#include "circuit/placement.h"
#include "circuit/steiner.h"

typedef struct {
    SteinerTree tree;
    VEC(uint32_t) sink_nodes;
    VEC(WireNode) nodes;
    VEC(Branch) branches;
} Scratch;

static void list_pins(const Design *design, const Net *net, Scratch *scratch) {
    SteinerTree *tree = &scratch->tree;
    tree->count = 0;
    scratch->sink_nodes.count = 0;
    vec_push(tree, (SteinerNode){net->source == SOURCE_STAGE
                                     ? design_stage_instance(design, net->driver)->centre
                                     : design->terminals.items[net->driver].position});
    for (size_t i = 0; i < net->fanout_count; i++) {
        const Sink *sink = &design->sinks.items[design->fanout[net->first_fanout + i]];
        const Position at = sink->stage == NO_INDEX
                                ? design->terminals.items[sink->input].position
                                : design_stage_instance(design, sink->stage)->centre;
        if (at.x != vec_last(tree)->at.x || at.y != vec_last(tree)->at.y) {
            vec_push(tree, (SteinerNode){at});
        }
        vec_push(&scratch->sink_nodes, (uint32_t)tree->count - 1);
    }
}

static void estimate_net(Design *design, Net *net, Scratch *scratch) {
    const CnfetTech *tech = &design->cells->tech;
    list_pins(design, net, scratch);
    steiner_connect(&scratch->tree);
    const size_t count = scratch->tree.count;
    vec_reserve(&scratch->nodes, count);
    vec_reserve(&scratch->branches, count);
    WireNode *nodes = scratch->nodes.items;
    for (size_t i = 0; i < count; i++) {
        nodes[i] = (WireNode){.parent = scratch->tree.items[i].parent};
    }
    for (size_t i = 1; i < count; i++) {
        const double length = steiner_edge_length(&scratch->tree, i);
        nodes[i].resistance = length * tech->wire_resistance;
        nodes[i].capacitance += length * tech->wire_capacitance / 2;
        nodes[nodes[i].parent].capacitance += length * tech->wire_capacitance / 2;
        net->wire_capacitance += length * tech->wire_capacitance;
        design->wire_length += length;
    }
    for (size_t i = 0; i < net->fanout_count; i++) {
        nodes[scratch->sink_nodes.items[i]].pin_share += 1.0 / net->fanout_count;
    }
    net_tree_reduce(nodes, count, scratch->branches.items);
    for (size_t i = 0; i < net->fanout_count; i++) {
        design->sinks.items[design->fanout[net->first_fanout + i]].branch =
            scratch->branches.items[scratch->sink_nodes.items[i]];
    }
}

void design_estimate_wires(Design *design) {
    Scratch scratch = {0};
    design->wire_length = 0;
    for (size_t i = 0; i < design->nets.count; i++) {
        Net *net = &design->nets.items[i];
        net->wire_capacitance = 0;
        if (!net->inner && net->driver != NO_INDEX && net->fanout_count > 0) {
            estimate_net(design, net, &scratch);
        }
    }
    vec_free(&scratch.tree);
    vec_free(&scratch.sink_nodes);
    vec_free(&scratch.nodes);
    vec_free(&scratch.branches);
}
