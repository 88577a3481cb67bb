#include "delay/network_model.h"

#include <string.h>

/* Stand-ins for none at all, far below anything physical. */
#define LEAST_CAPACITANCE 1e-27
#define LEAST_RESISTANCE 1e-6

typedef struct {
    double capacitance; /* to ground */
    double voltage;
    double slope;
    Complex shunt;  /* admittance to ground */
    Complex source; /* current into the node */
    Complex inverse_pivot;
    Complex next; /* its voltage over the step */
} Node;

struct NetworkModel {
    const Network *network;
    const Elimination *plan;
    Node *nodes;
    Complex *links;   /* admittances */
    double *currents; /* of the elements that are inductors */
    double total_capacitance;
    double step;
};

NetworkModel *network_model_new(const Network *network, const Elimination *plan) {
    NetworkModel *model = NEW(NetworkModel, 1);
    *model = (NetworkModel){network, plan, NEW(Node, network->node_count),
                            NEW(Complex, plan->link_count), NEW(double, network->element_count)};
    for (size_t i = 0; i < network->element_count; i++) {
        const NetworkElement *element = &network->elements[i];
        if ((element->from == NETWORK_GROUND) != (element->to == NETWORK_GROUND)) {
            size_t node = element->to == NETWORK_GROUND ? element->from : element->to;
            model->nodes[node].capacitance += element->value;
        }
    }
    for (size_t i = 0; i < network->node_count; i++) {
        model->nodes[i].capacitance += LEAST_CAPACITANCE;
        model->total_capacitance += model->nodes[i].capacitance;
    }
    return model;
}

void network_model_free(NetworkModel *model) {
    free(model->nodes);
    free(model->links);
    free(model->currents);
    free(model);
}

/* Over a step, an element carries admittance * (its voltage) + memory. */
typedef struct {
    Complex admittance;
    Complex memory;
} Companion;

static Companion companion_of(const NetworkModel *model, size_t index, Complex frequency) {
    const NetworkElement *element = &model->network->elements[index];
    Complex scaled = frequency * element->value;
    if (element->kind == NETWORK_CAPACITOR) {
        double voltage = model->nodes[element->from].voltage - model->nodes[element->to].voltage;
        return (Companion){scaled, -scaled * voltage};
    }
    if (element->kind == NETWORK_INDUCTOR) {
        Complex admittance = complex_inverse(scaled + LEAST_RESISTANCE);
        return (Companion){admittance, admittance * scaled * model->currents[index]};
    }
    return (Companion){1 / (element->value + LEAST_RESISTANCE), 0};
}

static void stamp(NetworkModel *model) {
    const Network *network = model->network;
    Complex frequency = radau_frequency(model->step);
    for (size_t i = 0; i < network->node_count; i++) {
        Node *node = &model->nodes[i];
        node->shunt = frequency * node->capacitance;
        node->source = node->shunt * node->voltage;
    }
    memset(model->links, 0, model->plan->link_count * sizeof *model->links);
    for (size_t i = 0; i < network->element_count; i++) {
        size_t link = model->plan->element_links[i];
        if (link != NETWORK_GROUND) {
            Companion companion = companion_of(model, i, frequency);
            model->links[link] += companion.admittance;
            model->nodes[network->elements[i].from].source -= companion.memory;
            model->nodes[network->elements[i].to].source += companion.memory;
        }
    }
}

static void look_in(void *self, double step, Thevenin *thevenin) {
    NetworkModel *model = self;
    const Elimination *plan = model->plan;
    const Neighbour *neighbours = plan->neighbours.items;
    model->step = step;
    stamp(model);
    size_t pair = 0;
    for (size_t k = 0; k < plan->order.count; k++) {
        Node *node = &model->nodes[plan->order.items[k]];
        size_t first = plan->first.items[k];
        size_t end = plan->first.items[k + 1];
        Complex pivot = node->shunt;
        for (size_t i = first; i < end; i++) {
            pivot += model->links[neighbours[i].link];
        }
        node->inverse_pivot = complex_inverse(pivot);
        for (size_t i = first; i < end; i++) {
            Complex share = model->links[neighbours[i].link] * node->inverse_pivot;
            model->nodes[neighbours[i].node].shunt += share * node->shunt;
            model->nodes[neighbours[i].node].source += share * node->source;
            for (size_t j = first; j < i; j++) {
                model->links[plan->pair_links.items[pair++]] +=
                    share * model->links[neighbours[j].link];
            }
        }
    }
    Node *port = &model->nodes[model->network->driver_node];
    port->inverse_pivot = complex_inverse(port->shunt);
    thevenin->impedance[0][0] = port->inverse_pivot;
    thevenin->open_voltage[0] = port->inverse_pivot * port->source;
}

static Parabola change_of(const Node *node) {
    return radau_parabola(radau_early(node->next) - node->voltage,
                          radau_end(node->next) - node->voltage);
}

static double respond(void *self, const Complex *currents, Complex *probes) {
    NetworkModel *model = self;
    const Elimination *plan = model->plan;
    Node *port = &model->nodes[model->network->driver_node];
    port->next = port->inverse_pivot * (port->source + currents[0]);
    double square = 0;
    for (size_t k = plan->order.count; k-- > 0;) {
        Node *node = &model->nodes[plan->order.items[k]];
        Complex inflow = node->source;
        for (size_t i = plan->first.items[k]; i < plan->first.items[k + 1]; i++) {
            const Neighbour *neighbour = &plan->neighbours.items[i];
            inflow += model->links[neighbour->link] * model->nodes[neighbour->node].next;
        }
        node->next = inflow * node->inverse_pivot;
        double jump = change_of(node).linear - model->step * node->slope;
        square += node->capacitance * jump * jump;
    }
    for (size_t i = 0; i < model->network->sink_count; i++) {
        probes[i] = model->nodes[model->network->sinks[i]].next;
    }
    return sqrt(square / model->total_capacitance);
}

static void advance(void *self) {
    NetworkModel *model = self;
    const Network *network = model->network;
    Complex frequency = radau_frequency(model->step);
    for (size_t i = 0; i < network->element_count; i++) {
        const NetworkElement *element = &network->elements[i];
        if (element->kind == NETWORK_INDUCTOR && model->plan->element_links[i] != NETWORK_GROUND) {
            Companion companion = companion_of(model, i, frequency);
            Complex across = model->nodes[element->from].next - model->nodes[element->to].next;
            model->currents[i] = radau_end(companion.admittance * across + companion.memory);
        }
    }
    for (size_t i = 0; i < network->node_count; i++) {
        Node *node = &model->nodes[i];
        node->slope = parabola_end_slope(change_of(node)) / model->step;
        node->voltage = radau_end(node->next);
    }
}

LinearLoad network_model_as_load(NetworkModel *model) {
    return (LinearLoad){model, 1, model->network->sink_count, look_in, respond, advance};
}
