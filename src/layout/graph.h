/* Undirected graphs over numbered nodes. */
#pragma once

#include <stdint.h>

#include "base/vec.h"

typedef struct {
    uint32_t a;
    uint32_t b;
} GraphEdge;

typedef VEC(GraphEdge) GraphEdges;

/* Node n's neighbours are `neighbours[first[n]]` up to `neighbours[first[n + 1]]`. */
typedef struct {
    size_t node_count;
    size_t *first;
    uint32_t *neighbours;
} Graph;

/* Drops loops and repeated edges, in linear time. Free with graph_free. */
Graph graph_build(size_t node_count, const GraphEdges *edges);
size_t graph_edge_count(const Graph *graph);
void graph_free(Graph *graph);
