/* The reduced graph of a network (Patil et al., Figs. 8 and 9): squares that share a side or a
 * corner are neighbours, and neighbours with one label merge. Contacts of one net merge wherever
 * they lie, since metal joins them. */
#pragma once

#include "layout/graph.h"
#include "layout/layout.h"

typedef struct {
    Graph graph;
    uint32_t *of_square;
    Square *labels; /* one a region */
    uint32_t rail;
    uint32_t output;
} Regions;

/* The network has both its contacts. Free with regions_free. */
Regions regions_find(const Network *network);
void regions_free(Regions *regions);

/* The neighbours of square `index` in a grid; returns how many. Those along the tubes come first.
 */
size_t grid_neighbours(size_t rows, size_t columns, size_t index, size_t neighbours[8]);
