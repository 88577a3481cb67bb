/* Wire loads from a SPEF. Where resistors form a loop, the tree of fewest resistors stands for it.
 */
#include "circuit/placement.h"

#include <math.h>
#include <string.h>

#include "base/text.h"
#include "circuit/driven_net.h"
#include "circuit/net_tree.h"

static bool conducts(const NetworkElement *element) {
    return element->kind != NETWORK_CAPACITOR;
}

/* Node 0 is the driver, and every node has a path to it. */
static WireNode *spanning_tree(const DrivenNet *driven) {
    const size_t count = driven->node_names.count;
    const NetworkElement *elements = driven->elements.items;
    WireNode *nodes = NEW(WireNode, count);
    size_t *first_end = NEW(size_t, count); /* lists of element ends, counted from 1 */
    size_t *next_end = NEW(size_t, 2 * driven->elements.count + 1);
    for (size_t end = 1; end <= 2 * driven->elements.count; end++) {
        const NetworkElement *element = &elements[(end - 1) / 2];
        const size_t node = end % 2 ? element->from : element->to;
        if (conducts(element)) {
            next_end[end] = first_end[node];
            first_end[node] = end;
        } else if (end % 2 && element->to == NETWORK_GROUND) {
            nodes[node].capacitance += element->value;
        }
    }
    size_t *queue = NEW(size_t, count);
    bool *reached = NEW(bool, count);
    reached[0] = true;
    nodes[0].parent = NO_INDEX;
    for (size_t head = 0, tail = 1; head < tail; head++) {
        for (size_t end = first_end[queue[head]]; end != 0; end = next_end[end]) {
            const NetworkElement *element = &elements[(end - 1) / 2];
            const size_t other = end % 2 ? element->to : element->from;
            if (!reached[other]) {
                reached[other] = true;
                nodes[other].parent = (uint32_t)queue[head];
                nodes[other].resistance = element->kind == NETWORK_RESISTOR ? element->value : 0;
                queue[tail++] = other;
            }
        }
    }
    free(first_end);
    free(next_end);
    free(queue);
    free(reached);
    return nodes;
}

/* "INSTANCE:PIN", or a port's name. The caller frees it. */
static char *sink_name(const Design *design, const Sink *sink) {
    if (sink->stage == NO_INDEX) {
        const Terminal *terminal = &design->terminals.items[sink->input];
        return terminal->part == NO_INDEX
                   ? string_copy(terminal->name)
                   : string_format("%s:%s", design->netlist.parts.items[terminal->part].name,
                                   terminal->name);
    }
    const Instance *instance = design_stage_instance(design, sink->stage);
    const LogicStage *stage = &instance->cell->stages[design->stages.items[sink->stage].place];
    return string_format("%s:%s", instance->name,
                         instance->cell->family->nets[stage->inputs[sink->input]]);
}

/* A sink that the SPEF does not name gets the slowest branch, unless it is in the driving cell. */
static void take_branches(Design *design, const Net *net, const SpefNet *extracted,
                          const DrivenNet *driven) {
    WireNode *nodes = spanning_tree(driven);
    Names pins = {0};
    size_t *pin_nodes = NEW(size_t, driven->sinks.count);
    for (size_t i = 0; i < driven->sinks.count; i++) {
        const char *name = extracted->nodes[driven->sinks.items[i]->node];
        pin_nodes[names_add(&pins, name, strlen(name))] = driven->sink_nodes.items[i];
        nodes[driven->sink_nodes.items[i]].pin_share += 1 / (double)driven->sinks.count;
    }
    Branch *branches = NEW(Branch, driven->node_names.count);
    net_tree_reduce(nodes, driven->node_names.count, branches);
    size_t slowest = 0;
    for (size_t i = 0; i < driven->node_names.count; i++) {
        slowest = branches[i].wire_delay > branches[slowest].wire_delay ? i : slowest;
    }
    for (size_t i = 0; i < net->fanout_count; i++) {
        Sink *sink = &design->sinks.items[design->fanout[net->first_fanout + i]];
        char *name = sink_name(design, sink);
        const size_t pin = names_find(&pins, name, strlen(name));
        const bool inside = sink->stage != NO_INDEX && net->source == SOURCE_STAGE &&
                            design_stage_instance(design, sink->stage) ==
                                design_stage_instance(design, net->driver);
        sink->branch = branches[pin != NAME_ABSENT ? pin_nodes[pin] : inside ? 0 : slowest];
        free(name);
    }
    names_free(&pins);
    free(pin_nodes);
    free(branches);
    free(nodes);
}

static void take_net(Design *design, Net *net, const SpefNet *extracted) {
    net->wire_capacitance = extracted->capacitance;
    DrivenNet driven;
    Error lumped; /* a net without detail is only its capacitance */
    if (driven_net_build(extracted, &(DrivenNetOptions){0, 1, true}, &driven, &lumped)) {
        take_branches(design, net, extracted, &driven);
    } else {
        for (size_t i = 0; i < net->fanout_count; i++) {
            design->sinks.items[design->fanout[net->first_fanout + i]].branch = (Branch){0};
        }
    }
    driven_net_free(&driven);
}

bool design_read_wires(Design *design, const Spef *spef, size_t *missing, Error *error) {
    bool *found = NEW(bool, design->nets.count);
    size_t found_count = 0;
    for (uint32_t origin = 0; origin < design->netlist.nets.list.count; origin++) {
        const uint32_t net = design->mapped_nets[origin];
        const SpefNet *extracted = spef_find_net(spef, netlist_net_name(&design->netlist, origin));
        if (extracted && net != NO_INDEX && !found[net]) {
            take_net(design, &design->nets.items[net], extracted);
            found[net] = true;
            found_count++;
        }
    }
    *missing = 0;
    for (size_t i = 0; i < design->nets.count; i++) {
        const Net *net = &design->nets.items[i];
        if (!found[i] && net->origin != NO_INDEX && net->driver != NO_INDEX &&
            net->fanout_count > 0) {
            ++*missing;
        }
    }
    free(found);
    design->wire_length = NAN;
    return found_count > 0 || error_set(error, ERROR_INPUT, "it names none of the netlist's nets");
}
