#include "circuit/driven_net.h"

#include <math.h>

#include "base/sets.h"

#define UNREACHED SIZE_MAX

/* Extractors write such values for a via or a pin; a simulator's matrix is better without them. */
static const double SHORT_RESISTANCE = 1e-6;

typedef struct {
    size_t root;   /* the node that stands for those shorted to it */
    size_t number; /* in the DrivenNet, kept at that node */
    size_t first_link;
    double resistance; /* from the driver */
    double inductance;
} NodeInfo;

/* One end of a conductor, in a list for each node. Link 0 ends the list. */
typedef struct {
    const SpefElement *element;
    size_t other;
    size_t next;
} Link;

static size_t number_of(const NodeInfo *nodes, size_t node) {
    return node >= SPEF_OTHER_NET ? UNREACHED : nodes[nodes[node].root].number;
}

static bool is_short(const SpefElement *element) {
    return (element->kind == SPEF_RESISTOR && element->value <= SHORT_RESISTANCE) ||
           (element->kind == SPEF_INDUCTOR && element->value == 0);
}

/* A merged node keeps the name of the short's far end. */
static NodeInfo *merge_shorts(const SpefNet *net, bool lumped) {
    uint32_t *shorted = sets_new(net->node_count);
    for (size_t i = 0; i < net->element_count; i++) {
        const SpefElement *element = &net->elements[i];
        if (is_short(element)) {
            const uint32_t from = sets_find(shorted, (uint32_t)element->from);
            shorted[from] = sets_find(shorted, (uint32_t)element->to);
        }
    }
    NodeInfo *nodes = NEW(NodeInfo, net->node_count);
    for (uint32_t node = 0; node < net->node_count; node++) {
        nodes[node] =
            (NodeInfo){.root = lumped ? 0 : sets_find(shorted, node), .number = UNREACHED};
    }
    free(shorted);
    return nodes;
}

static Link *link_conductors(const SpefNet *net, NodeInfo *nodes) {
    Link *links = NEW(Link, 2 * net->element_count + 1);
    size_t count = 0;
    for (size_t i = 0; i < net->element_count; i++) {
        const SpefElement *element = &net->elements[i];
        if (element->kind != SPEF_CAPACITOR) {
            const size_t ends[] = {nodes[element->from].root, nodes[element->to].root};
            for (size_t end = 0; end < 2; end++) {
                links[++count] = (Link){element, ends[1 - end], nodes[ends[end]].first_link};
                nodes[ends[end]].first_link = count;
            }
        }
    }
    return links;
}

/* Numbers the nodes breadth first from the driver. */
static void number_nodes(const SpefNet *net, NodeInfo *nodes, DrivenNet *driven) {
    Link *links = link_conductors(net, nodes);
    size_t *queue = NEW(size_t, net->node_count);
    queue[0] = nodes[driven->driver->node].root;
    nodes[queue[0]].number = 0;
    vec_push(&driven->node_names, net->nodes[driven->driver->node]);
    for (size_t done = 0; done < driven->node_names.count; done++) {
        const NodeInfo *node = &nodes[queue[done]];
        driven->path_resistance = fmax(driven->path_resistance, node->resistance);
        driven->path_inductance = fmax(driven->path_inductance, node->inductance);
        for (const Link *link = &links[node->first_link]; link != links;
             link = &links[link->next]) {
            NodeInfo *other = &nodes[link->other];
            if (other->number == UNREACHED) {
                const bool resistor = link->element->kind == SPEF_RESISTOR;
                other->resistance = node->resistance + (resistor ? link->element->value : 0);
                other->inductance = node->inductance + (resistor ? 0 : link->element->value);
                other->number = driven->node_names.count;
                queue[other->number] = link->other;
                vec_push(&driven->node_names, net->nodes[link->other]);
            }
        }
    }
    free(queue);
    free(links);
}

static void add_elements(const SpefNet *net, NodeInfo *nodes, double coupling_factor,
                         double *grounded, DrivenNet *driven) {
    static const NetworkElementKind KINDS[] = {[SPEF_RESISTOR] = NETWORK_RESISTOR,
                                               [SPEF_INDUCTOR] = NETWORK_INDUCTOR,
                                               [SPEF_CAPACITOR] = NETWORK_CAPACITOR};
    for (size_t i = 0; i < net->element_count; i++) {
        const SpefElement *element = &net->elements[i];
        const size_t from = number_of(nodes, element->from);
        const size_t to = number_of(nodes, element->to);
        if (element->value == 0) {
            continue;
        }
        if (from == UNREACHED || (to == UNREACHED && element->to < SPEF_OTHER_NET)) {
            driven->has_islands |= element->kind == SPEF_CAPACITOR;
        } else if (to == UNREACHED) {
            grounded[from] += element->value * (element->to == SPEF_GROUND ? 1 : coupling_factor);
        } else if (from != to) {
            vec_push(&driven->elements,
                     (NetworkElement){KINDS[element->kind], from, to, element->value});
        }
    }
}

static void add_pins(const SpefNet *net, NodeInfo *nodes, const DrivenNetOptions *options,
                     double *grounded, DrivenNet *driven) {
    for (const SpefPin *pin = net->pins; pin < net->pins + net->pin_count; pin++) {
        const size_t node = number_of(nodes, pin->node);
        const bool receives = pin != driven->driver && pin->role != SPEF_DRIVES;
        driven->other_drivers += pin != driven->driver && !receives;
        if (node != UNREACHED && !options->bare) {
            grounded[node] += !isnan(pin->load) ? pin->load : receives ? options->sink_load : 0;
        }
        if (receives && node == UNREACHED) {
            vec_push(&driven->open_pins, pin);
        } else if (receives) {
            vec_push(&driven->sinks, pin);
            vec_push(&driven->sink_nodes, node);
        }
    }
}

static const SpefPin *find_pin(const SpefNet *net, SpefRole role) {
    for (size_t i = 0; i < net->pin_count; i++) {
        if (net->pins[i].role == role) {
            return &net->pins[i];
        }
    }
    return NULL;
}

static bool has_element(const SpefNet *net, SpefElementKind kind) {
    for (size_t i = 0; i < net->element_count; i++) {
        if (net->elements[i].kind == kind) {
            return true;
        }
    }
    return false;
}

bool driven_net_build(const SpefNet *net, const DrivenNetOptions *options, DrivenNet *driven,
                      Error *error) {
    *driven = (DrivenNet){.driver = find_pin(net, SPEF_DRIVES)};
    if (net->reduced) {
        return error_set(error, ERROR_INPUT, "an *R_NET has no network; extract it as a *D_NET");
    }
    if (!driven->driver) {
        driven->driver = find_pin(net, SPEF_BIDIRECTIONAL);
    }
    if (!driven->driver) {
        return error_set(error, ERROR_INPUT, "the net has no output pin or input port to drive it");
    }
    driven->lumped = !has_element(net, SPEF_RESISTOR) && !has_element(net, SPEF_INDUCTOR);
    NodeInfo *nodes = merge_shorts(net, driven->lumped);
    number_nodes(net, nodes, driven);
    double *grounded = NEW(double, driven->node_names.count);
    if (!has_element(net, SPEF_CAPACITOR) && driven->lumped) {
        grounded[0] = net->capacitance;
    }
    add_elements(net, nodes, options->coupling_factor, grounded, driven);
    add_pins(net, nodes, options, grounded, driven);
    for (size_t node = 0; node < driven->node_names.count; node++) {
        if (grounded[node] > 0) {
            vec_push(&driven->elements,
                     (NetworkElement){NETWORK_CAPACITOR, node, NETWORK_GROUND, grounded[node]});
            driven->capacitance += grounded[node];
        }
    }
    free(grounded);
    free(nodes);
    return driven->capacitance > 0 ||
           error_set(error, ERROR_INPUT,
                     "the driver sees no capacitance; --load gives the sinks some");
}

void driven_net_free(DrivenNet *driven) {
    vec_free(&driven->node_names);
    vec_free(&driven->elements);
    vec_free(&driven->sink_nodes);
    vec_free(&driven->sinks);
    vec_free(&driven->open_pins);
}

Network driven_net_network(const DrivenNet *driven) {
    return (Network){.node_count = driven->node_names.count,
                     .elements = driven->elements.items,
                     .element_count = driven->elements.count,
                     .sinks = driven->sink_nodes.items,
                     .sink_count = driven->sink_nodes.count};
}
