/* A net's RC tree, reduced to what timing needs of each sink. */
#pragma once

#include "circuit/design.h"

typedef struct {
    uint32_t parent;    /* NO_INDEX at the driver, which is node 0 */
    double resistance;  /* to the parent */
    double capacitance; /* of the wire, at this node */
    double pin_share;   /* of the net's sinks, at this node */
} WireNode;

/* Fills a Branch for each node; the nodes may come in any order. The sinks count as equal. */
void net_tree_reduce(const WireNode *nodes, size_t count, Branch *branches);
