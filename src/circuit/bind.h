/* Gives each part of a netlist its meaning: a library cell, one of Yosys's own gates, or a macro.
 */
#pragma once

#include "circuit/design.h"

/* Adds the parts' gates to the design's netlist, and warns of macros and of changed drives. */
bool design_bind_parts(Design *design, Error *error);

/* Whether cells of this type only fill rows or tie wells. */
bool part_is_filler(const char *type);

/* Fills `nets` for `names` from the part's connections; NO_INDEX where there is none, which is an
 * error among the first `required`. */
bool part_read_pins(const Netlist *netlist, const Part *part, const char *const *names,
                    size_t count, size_t required, uint32_t *nets, Error *error);

/* Makes the part that cell. `pins` is in the cell's order; outputs may be NO_INDEX. */
void part_become_cell(Netlist *netlist, uint32_t part, const StdCell *cell, const uint32_t *pins);

/* Leaves the part unbound unless it is a gate or register of Yosys, such as $_AND_ or $_DFF_P_. */
bool yosys_bind_part(Design *design, uint32_t part, Error *error);
