/* Where the cells of a design stand, and the wires between them. */
#pragma once

#include "circuit/def.h"
#include "circuit/design.h"
#include "circuit/spef.h"

/* Recursive min-cut placement on a square die. Terminals go to the nearest edge. `report` may be
 * NULL. The result depends on the design alone. */
bool design_place(Design *design, void (*report)(void *context, size_t cells_placed), void *context,
                  Error *error);

/* Takes the rows and positions of a DEF, scaled so that its rows have the technology's height. */
bool design_place_as(Design *design, const Def *def, Error *error);

/* Moves each terminal whose position is NAN to the edge nearest to its net's cells. */
void design_place_terminals(Design *design);

/* Gives each net of a placed design a Steiner tree of the technology's wire. */
void design_estimate_wires(Design *design);

/* Replaces those wires with the SPEF's, on the nets that it names. Counts how many of the netlist's
 * own nets it lacks; fails if that is all of them. */
bool design_read_wires(Design *design, const Spef *spef, size_t *missing, Error *error);
