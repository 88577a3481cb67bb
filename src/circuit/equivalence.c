/* The check of a mapping. The netlist is simulated by its gates' functions and the design by the
 * conduction of its stages, and every net that both have must agree. */
#include "base/random.h"
#include "circuit/mapper.h"

enum { ROUNDS = 6 }; /* of 64 patterns */

/* Half of the rounds favour ones or zeros, which wide gates need to switch at all. */
static uint64_t draw_pattern(gsl_rng *random, size_t round) {
    uint64_t words[3];
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        words[i] = (uint64_t)gsl_rng_get(random) << 32;
        words[i] ^= gsl_rng_get(random);
    }
    return round % 2 == 0   ? words[0]
           : round % 4 == 1 ? words[0] | words[1] | words[2]
                            : words[0] & words[1] & words[2];
}

static bool is_combinational(const Design *design, uint32_t stage) {
    return design_stage_instance(design, stage)->cell->family->kind == CELL_COMBINATIONAL;
}

static void simulate_design(const Design *design, gsl_rng *random, size_t round, uint64_t *values) {
    for (size_t i = 0; i < design->nets.count; i++) {
        const Net *net = &design->nets.items[i];
        const bool free = net->source == SOURCE_TERMINAL ||
                          (net->source == SOURCE_STAGE && !is_combinational(design, net->driver));
        values[i] = free && !net->inner         ? draw_pattern(random, round)
                    : net->source == SOURCE_ONE ? UINT64_MAX
                                                : 0;
    }
    for (uint32_t i = 0; i < design->stages.count; i++) {
        const DesignStage *stage = &design->stages.items[i];
        if (!is_combinational(design, i)) {
            continue;
        }
        const Topology *topology =
            design_stage_instance(design, i)->cell->stages[stage->place].topology;
        uint64_t inputs[CELL_INPUT_LIMIT] = {0};
        for (size_t k = 0; k < topology->input_count; k++) {
            inputs[k] = values[design->sinks.items[stage->first_sink + k].net];
        }
        values[stage->output] = truth_evaluate(topology->truth, inputs, topology->input_count);
    }
}

bool design_check_mapping(const Design *design, const uint32_t *gate_order, size_t count,
                          Error *error) {
    const Netlist *netlist = &design->netlist;
    uint64_t *mapped = NEW(uint64_t, design->nets.count);
    uint64_t *original = NEW(uint64_t, netlist->nets.list.count);
    gsl_rng *random = random_stream(0, "mapping check", 0);
    bool ok = true;
    for (size_t round = 0; ok && round < ROUNDS; round++) {
        simulate_design(design, random, round, mapped);
        for (size_t i = 0; i < netlist->nets.list.count; i++) {
            original[i] = design->mapped_nets[i] == NO_INDEX ? 0 : mapped[design->mapped_nets[i]];
        }
        for (size_t i = 0; ok && i < count; i++) {
            const Gate *gate = &netlist->gates.items[gate_order[i]];
            if (gate_evaluate(gate, gate_inputs(netlist, gate), original) !=
                original[gate->output]) {
                ok = error_set(error, ERROR_NUMERIC,
                               "%s:%u: the cells mapped for net %s compute another function",
                               netlist->path, gate->line, netlist_net_name(netlist, gate->output));
            }
        }
    }
    gsl_rng_free(random);
    free(original);
    free(mapped);
    return ok;
}
