/* Switch-level behaviour of topologies and cells. Sets of nodes and values of nets are bit masks.
 */
#pragma once

#include "tech/library.h"

static inline bool fet_is_on(const TopologyFet *fet, unsigned state) {
    return ((state >> fet->input) & 1) == (fet->type == FET_N);
}

/* The nodes that conducting transistors join to `node`, not passing through any in `barriers`. */
uint64_t topology_reach(const Topology *topology, unsigned state, size_t node, uint64_t barriers);

/* Whether the output depends on `input` when the others are as in `state`. */
bool topology_is_sensitive(const Topology *topology, size_t input, unsigned state);

unsigned plan_input_state(const StagePlan *stage, uint64_t nets);

/* The nets one stage delay later, were all stages equally fast. */
uint64_t cell_step(const CellFamily *family, uint64_t nets);

/* The value of every net, bit i for net i, once the cell has settled with these inputs. A
 * flip-flop or latch holds `stored` unless the inputs overwrite it. */
uint64_t cell_settle(const CellFamily *family, unsigned inputs, bool stored);

/* What a flip-flop or latch should store after its inputs go from `before` to `after`. */
bool cell_next_stored(const CellFamily *family, bool stored, unsigned before, unsigned after);

/* Clear and preset together, for which nothing is promised. */
bool cell_state_is_undefined(const CellFamily *family, unsigned inputs);

/* That the stages do what the cell's functions say, for every state and every change of an input.
 */
bool cell_check_logic(const CellFamily *family, Error *error);

bool cell_function_uses(const CellFamily *family, CellFunction function, size_t input);
