/* The cells of a design as a weighted graph, in the compressed rows that METIS takes. */
#pragma once

#include <metis.h>

#include "circuit/design.h"

typedef struct {
    idx_t *starts; /* cell i has the entries from starts[i] to starts[i + 1] */
    idx_t *neighbours;
    idx_t *weights;
} CellGraph;

/* Free with cell_graph_free. */
CellGraph cell_graph_new(const Design *design);
void cell_graph_free(CellGraph *graph);
