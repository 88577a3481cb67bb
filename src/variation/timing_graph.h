/* The rising and falling transitions of a design, and the arcs between them. It holds for every
 * sizing. Paths start at inputs, macros and the ideal clock, and end at outputs, macros and the
 * data pins of flip-flops and latches. Arcs that constants block are left out. */
#pragma once

#include "circuit/design.h"

/* One edge of one net. Each comes after those that it depends on. */
typedef struct {
    uint32_t net;
    uint32_t first_arc;
    uint16_t arc_count; /* 0 where paths start */
    uint8_t edge;       /* ArcEdge */
    bool clock;         /* the ideal clock at a flip-flop's pin, which has no wire */
} TimingNode;

typedef struct {
    uint32_t from; /* a node */
    uint32_t sink; /* the stage input that it passes through */
} GraphArc;

typedef struct {
    const Design *design;
    VEC(TimingNode) nodes;
    VEC(GraphArc) arcs;
    VEC(GraphArc) ends;
    uint32_t (*net_nodes)[2]; /* [net][edge], or NO_INDEX if no path gets there */
} TimingGraph;

/* A design without any path gives a graph without ends. Free with timing_graph_free. */
TimingGraph *timing_graph_new(const Design *design);
void timing_graph_free(TimingGraph *graph);
