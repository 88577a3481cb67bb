/* Short rectilinear trees, where Hills et al. use FLUTE. Exact for up to three pins. */
#pragma once

#include "circuit/design.h"

typedef struct {
    Position at;
    uint32_t parent; /* NO_INDEX at the root; the edge to it is as long as their distance */
} SteinerNode;

typedef VEC(SteinerNode) SteinerTree;

/* On entry the tree holds the pins, the driver first. Fills their parents and adds branch points.
 */
void steiner_connect(SteinerTree *tree);

double steiner_edge_length(const SteinerTree *tree, size_t node);
