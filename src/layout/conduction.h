/* When a graph of switches conducts, compared with when it should, for all inputs at once.
 * This is the only user of BuDDy, whose state is global: call it from one thread. */
#pragma once

#include "layout/graph.h"
#include "layout/layout.h"

enum { CONDUCTION_NODE_LIMIT = 2000000, CONDUCTION_WORK_LIMIT = 40000000 };

/* A path conducts when every gate on it does. Nodes that are no gates always conduct. */
typedef struct {
    Graph graph;
    Square *labels; /* one a node */
    uint32_t source;
    uint32_t sink;
} Switches;

void switches_free(Switches *switches);

/* Each is NULL, or an example with one entry an input, true where that input's gates conduct. */
typedef struct {
    bool *extra;   /* it conducts and should not */
    bool *missing; /* it should conduct and does not */
} Difference;

/* Fails beyond the limits above, on the decision diagrams' nodes held at once and made in all.
 * Free with difference_free after success. */
bool conduction_compare(const Switches *switches, const Expr *intent, Difference *difference,
                        Error *error);
void difference_free(Difference *difference);
