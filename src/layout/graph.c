#include "layout/graph.h"

static void drop_repeats(Graph *graph) {
    uint32_t *seen_from = NEW(uint32_t, graph->node_count);
    size_t kept = 0;
    for (uint32_t node = 0; node < graph->node_count; node++) {
        const size_t start = graph->first[node];
        graph->first[node] = kept;
        seen_from[node] = node + 1;
        for (size_t i = start; i < graph->first[node + 1]; i++) {
            const uint32_t neighbour = graph->neighbours[i];
            if (seen_from[neighbour] != node + 1) {
                seen_from[neighbour] = node + 1;
                graph->neighbours[kept++] = neighbour;
            }
        }
    }
    graph->first[graph->node_count] = kept;
    free(seen_from);
}

Graph graph_build(size_t node_count, const GraphEdges *edges) {
    Graph graph = {node_count, NEW(size_t, node_count + 1), NEW(uint32_t, 2 * edges->count)};
    for (size_t i = 0; i < edges->count; i++) {
        graph.first[edges->items[i].a]++;
        graph.first[edges->items[i].b]++;
    }
    for (size_t node = 1; node <= node_count; node++) {
        graph.first[node] += graph.first[node - 1];
    }
    for (size_t i = edges->count; i-- > 0;) {
        const GraphEdge edge = edges->items[i];
        graph.neighbours[--graph.first[edge.a]] = edge.b;
        graph.neighbours[--graph.first[edge.b]] = edge.a;
    }
    drop_repeats(&graph);
    return graph;
}

size_t graph_edge_count(const Graph *graph) {
    return graph->first[graph->node_count] / 2;
}

void graph_free(Graph *graph) {
    free(graph->first);
    free(graph->neighbours);
    *graph = (Graph){0};
}
