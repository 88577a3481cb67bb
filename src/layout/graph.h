/* Undirected graphs and disjoint sets over numbered nodes. */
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

/* Every node in a set of its own. The caller frees it. */
uint32_t *sets_new(size_t count) NEVER_NULL;
uint32_t sets_find(uint32_t *sets, uint32_t node);
void sets_join(uint32_t *sets, uint32_t a, uint32_t b);
/* Overwrites each entry with its set's number, counted from 0 by first member; returns how many. */
size_t sets_number(uint32_t *sets, size_t count);
