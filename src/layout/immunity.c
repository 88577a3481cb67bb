#include "layout/immunity.h"

#include <string.h>

#include "base/sets.h"

static bool always_conducts(Square square) {
    return !square_blocks(square) && square.kind != SQUARE_GATE;
}

/* One step beyond the paper's reduction: neighbours that always conduct become one node, and
 * those that never do lose their edges. */
static Switches reduce(const Regions *regions) {
    const Graph *graph = &regions->graph;
    const Square *labels = regions->labels;
    uint32_t *node_of = sets_new(graph->node_count);
    GraphEdges edges = {0};
    for (uint32_t a = 0; a < graph->node_count; a++) {
        for (size_t i = graph->first[a]; i < graph->first[a + 1]; i++) {
            const uint32_t b = graph->neighbours[i];
            if (always_conducts(labels[a]) && always_conducts(labels[b])) {
                sets_join(node_of, a, b);
            } else if (a < b && !square_blocks(labels[a]) && !square_blocks(labels[b])) {
                vec_push(&edges, (GraphEdge){a, b});
            }
        }
    }
    const size_t count = sets_number(node_of, graph->node_count);
    for (size_t i = 0; i < edges.count; i++) {
        edges.items[i] = (GraphEdge){node_of[edges.items[i].a], node_of[edges.items[i].b]};
    }
    const Switches switches = {graph_build(count, &edges), NEW(Square, count),
                               node_of[regions->rail], node_of[regions->output]};
    for (size_t region = 0; region < graph->node_count; region++) {
        switches.labels[node_of[region]] = labels[region];
    }
    vec_free(&edges);
    free(node_of);
    return switches;
}

#define UNREACHED UINT32_MAX

/* A breadth-first search over squares for one setting of the inputs. */
typedef struct {
    const Network *network;
    const bool *on;
    uint32_t *came_from;
    VEC(uint32_t) queue;
    uint32_t *wired_head; /* lists of each wired contact's squares, emptied once it is reached */
    uint32_t *wired_next;
} Flood;

static void flood_enter(Flood *flood, size_t index, uint32_t from) {
    const Square square = flood->network->squares[index];
    if (flood->came_from[index] == UNREACHED && !square_blocks(square) &&
        (square.kind != SQUARE_GATE || literal_holds(square_literal(square), flood->on))) {
        flood->came_from[index] = from;
        vec_push(&flood->queue, (uint32_t)index);
    }
}

static uint32_t *unreached_list(size_t count) {
    return memset(NEW(uint32_t, count + 1), 0xFF, count * sizeof(uint32_t));
}

static Flood flood_start(const Network *network, const bool *on) {
    const size_t total = network->rows * network->columns;
    Flood flood = {.network = network,
                   .on = on,
                   .came_from = unreached_list(total),
                   .wired_head = unreached_list(network->contacts.list.count),
                   .wired_next = NEW(uint32_t, total)};
    for (uint32_t index = 0; index < total; index++) {
        const Square square = network->squares[index];
        if (square.kind == SQUARE_RAIL) {
            flood_enter(&flood, index, index);
        } else if (square.kind == SQUARE_WIRED) {
            flood.wired_next[index] = flood.wired_head[square.name];
            flood.wired_head[square.name] = index;
        }
    }
    return flood;
}

/* The first output square reached, or UNREACHED. */
static uint32_t flood_run(Flood *flood) {
    const Network *network = flood->network;
    for (size_t head = 0; head < flood->queue.count; head++) {
        const uint32_t index = flood->queue.items[head];
        const Square square = network->squares[index];
        if (square.kind == SQUARE_OUTPUT) {
            return index;
        }
        size_t neighbours[8];
        const size_t count = grid_neighbours(network->rows, network->columns, index, neighbours);
        for (size_t i = 0; i < count; i++) {
            flood_enter(flood, neighbours[i], index);
        }
        if (square.kind == SQUARE_WIRED) {
            for (uint32_t *at = &flood->wired_head[square.name]; *at != UNREACHED;
                 *at = flood->wired_next[*at]) {
                flood_enter(flood, *at, index);
            }
        }
    }
    return UNREACHED;
}

/* Empty when the network does not conduct. */
static SquarePath shortest_path(const Network *network, const bool *on) {
    Flood flood = flood_start(network, on);
    SquarePath path = {0};
    for (uint32_t index = flood_run(&flood); index != UNREACHED;) {
        vec_push(&path, index);
        index = flood.came_from[index] == index ? UNREACHED : flood.came_from[index];
    }
    for (size_t i = 0; i < path.count / 2; i++) {
        const size_t index = path.items[i];
        path.items[i] = path.items[path.count - 1 - i];
        path.items[path.count - 1 - i] = index;
    }
    free(flood.came_from);
    free(flood.wired_head);
    free(flood.wired_next);
    vec_free(&flood.queue);
    return path;
}

bool immunity_check(const Network *network, const Regions *regions, Immunity *verdict,
                    Error *error) {
    *verdict = (Immunity){0};
    Switches switches = reduce(regions);
    const bool ok = conduction_compare(&switches, &network->intent, &verdict->difference, error);
    switches_free(&switches);
    if (ok && verdict->difference.extra != NULL) {
        verdict->path = shortest_path(network, verdict->difference.extra);
    }
    return ok;
}

void immunity_free(Immunity *verdict) {
    difference_free(&verdict->difference);
    vec_free(&verdict->path);
}
