/* A distributed line as a ladder of pi sections, in plain SPICE. */
#pragma once

#include "base/text.h"
#include "wire/line.h"

enum { LADDER_SECTION_LIMIT = 2000 };

/* Node i lies at `position[i]` of the length: 0 at the driver, 1 at node `sections`. */
typedef struct {
    size_t sections;
    bool coarse; /* the limit kept it from resolving the edge */
    double position[LADDER_SECTION_LIMIT + 1];
} Ladder;

/* Sections short enough for an edge of that duration at the near end: finest at the driver, where
 * a resistive line shields the rest, and fine for as far as the edge travels as a wave. */
void ladder_choose(const Line *line, double edge_time, Ladder *ladder);
/* The same with `resolution` times as many sections. */
void ladder_choose_finer(const Line *line, double edge_time, double resolution, Ladder *ladder);

/* The share of the line's capacitance that belongs to a node. */
double ladder_node_share(const Ladder *ladder, size_t node);

/* `.subckt NAME near far`, contacts included, with its capacitance to node 0. */
void deck_ladder_subcircuit(Text *deck, const char *name, const Line *line, const Ladder *ladder);
