/* The order in which to eliminate a network's nodes, and the connections that doing so makes. */
#pragma once

#include "base/vec.h"
#include "delay/network.h"

typedef struct {
    size_t node; /* at its other end */
    size_t link;
} Neighbour;

/* Nodes are eliminated in `order`, which leaves out the driver's. Node order[k] then has the
 * neighbours from first[k] up to first[k + 1], and each two of them, in the order of a double loop
 * with the inner index below the outer, are joined by the next link of `pair_links`. */
typedef struct {
    size_t link_count;
    size_t *element_links; /* for each element; NETWORK_GROUND for one that joins no two nodes */
    VEC(size_t) order;
    VEC(size_t) first;
    VEC(Neighbour) neighbours;
    VEC(size_t) pair_links;
} Elimination;

/* Nodes with few neighbours go first. Free with elimination_free, after failure too. */
bool elimination_plan(const Network *network, Elimination *plan, Error *error);
void elimination_free(Elimination *plan);
