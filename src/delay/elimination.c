#include "delay/elimination.h"

typedef struct {
    VEC(Neighbour) neighbours; /* eliminated ones stay in the list */
    size_t degree;
    bool gone;
} Vertex;

typedef struct {
    Elimination *plan;
    Vertex *vertices;
    size_t kept; /* the driver's node */
    VEC(size_t) waiting;
} Graph;

static size_t link_between(Graph *graph, size_t a, size_t b) {
    Vertex *from = &graph->vertices[a];
    Vertex *to = &graph->vertices[b];
    bool from_is_shorter = from->neighbours.count <= to->neighbours.count;
    const Vertex *searched = from_is_shorter ? from : to;
    for (size_t i = searched->neighbours.count; i-- > 0;) {
        if (searched->neighbours.items[i].node == (from_is_shorter ? b : a)) {
            return searched->neighbours.items[i].link;
        }
    }
    size_t link = graph->plan->link_count++;
    vec_push(&from->neighbours, (Neighbour){b, link});
    vec_push(&to->neighbours, (Neighbour){a, link});
    from->degree++;
    to->degree++;
    return link;
}

static bool eliminate(Graph *graph, size_t node, Error *error) {
    Elimination *plan = graph->plan;
    Vertex *vertex = &graph->vertices[node];
    if (plan->pair_links.count + vertex->degree * vertex->degree / 2 > NETWORK_FILL_LIMIT) {
        return error_set(error, ERROR_INPUT,
                         "the net's loops need more than the limit of %d connections to solve",
                         NETWORK_FILL_LIMIT);
    }
    vertex->gone = true;
    size_t first = plan->neighbours.count;
    for (size_t i = 0; i < vertex->neighbours.count; i++) {
        Neighbour neighbour = vertex->neighbours.items[i];
        if (!graph->vertices[neighbour.node].gone) {
            graph->vertices[neighbour.node].degree--;
            vec_push(&plan->neighbours, neighbour);
            vec_push(&graph->waiting, neighbour.node);
        }
    }
    for (size_t i = first; i < plan->neighbours.count; i++) {
        for (size_t j = first; j < i; j++) {
            size_t link =
                link_between(graph, plan->neighbours.items[i].node, plan->neighbours.items[j].node);
            vec_push(&plan->pair_links, link);
        }
    }
    vec_push(&plan->order, node);
    vec_push(&plan->first, plan->neighbours.count);
    return true;
}

/* Eliminates every node that has, or comes to have, at most `degree` neighbours. */
static bool eliminate_up_to(Graph *graph, size_t node_count, size_t degree, Error *error) {
    graph->waiting.count = 0;
    for (size_t node = 0; node < node_count; node++) {
        vec_push(&graph->waiting, node);
    }
    for (size_t i = 0; i < graph->waiting.count; i++) {
        size_t node = graph->waiting.items[i];
        const Vertex *vertex = &graph->vertices[node];
        if (!vertex->gone && node != graph->kept && vertex->degree <= degree &&
            !eliminate(graph, node, error)) {
            return false;
        }
    }
    return true;
}

bool elimination_plan(const Network *network, Elimination *plan, Error *error) {
    *plan = (Elimination){.element_links = NEW(size_t, network->element_count)};
    vec_push(&plan->first, 0);
    Graph graph = {plan, NEW(Vertex, network->node_count), network->driver_node};
    for (size_t i = 0; i < network->element_count; i++) {
        const NetworkElement *element = &network->elements[i];
        bool joins = element->from != NETWORK_GROUND && element->to != NETWORK_GROUND &&
                     element->from != element->to;
        plan->element_links[i] =
            joins ? link_between(&graph, element->from, element->to) : NETWORK_GROUND;
    }
    bool ok = true;
    for (size_t degree = 1; ok && plan->order.count + 1 < network->node_count;
         degree += 1 + degree / 8) {
        ok = eliminate_up_to(&graph, network->node_count, degree, error);
    }
    for (size_t node = 0; node < network->node_count; node++) {
        vec_free(&graph.vertices[node].neighbours);
    }
    free(graph.vertices);
    vec_free(&graph.waiting);
    return ok;
}

void elimination_free(Elimination *plan) {
    free(plan->element_links);
    vec_free(&plan->order);
    vec_free(&plan->first);
    vec_free(&plan->neighbours);
    vec_free(&plan->pair_links);
}
