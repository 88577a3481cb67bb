#include "circuit/mapper.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_permutation.h>

enum { WIDEST_GROUP = 4, INVERTER_FETS = 2, TRUTH_INVERTER = 0x1 };

static const uint64_t VARIABLES[CELL_INPUT_LIMIT] = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC,
                                                     0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00,
                                                     0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

static uint64_t truth_mask(size_t input_count) {
    return UINT64_MAX >> (64 - (1U << input_count));
}

static int compare_functions(const void *first, const void *second) {
    const CellMatch *a = first;
    const CellMatch *b = second;
    if (a->input_count != b->input_count) {
        return a->input_count < b->input_count ? -1 : 1;
    }
    return (a->truth > b->truth) - (a->truth < b->truth);
}

static int compare_matches(const void *first, const void *second) {
    const CellMatch *a = first;
    const CellMatch *b = second;
    const int order = compare_functions(a, b);
    if (order != 0 || a->cell->fet_count != b->cell->fet_count) {
        return order != 0 ? order : a->cell->fet_count < b->cell->fet_count ? -1 : 1;
    }
    return (a->rank > b->rank) - (a->rank < b->rank);
}

static void offer_cell(Mapper *mapper, const StdCell *cell) {
    const size_t count = cell->family->input_count;
    size_t order[CELL_INPUT_LIMIT] = {0, 1, 2, 3, 4, 5};
    gsl_permutation permutation = {count, order};
    do {
        CellMatch match = {.input_count = count, .rank = mapper->matches.count, .cell = cell};
        uint64_t patterns[CELL_INPUT_LIMIT];
        for (size_t i = 0; i < count; i++) {
            match.order[i] = (uint8_t)order[i];
            patterns[i] = VARIABLES[order[i]];
        }
        match.truth =
            truth_evaluate(cell->family->functions[0].truth, patterns, count) & truth_mask(count);
        vec_push(&mapper->matches, match);
    } while (gsl_permutation_next(&permutation) == GSL_SUCCESS);
}

static const CellMatch *find_match(const Mapper *mapper, uint64_t truth, size_t input_count) {
    const CellMatch key = {truth & truth_mask(input_count), input_count};
    return bsearch(&key, mapper->matches.items, mapper->matches.count, sizeof key,
                   compare_functions);
}

bool mapper_start(Mapper *mapper, Design *design, Error *error) {
    *mapper = (Mapper){.design = design, .constants = {NO_INDEX, NO_INDEX}};
    vec_reserve(&mapper->matches, 1);
    for (size_t i = 0; i < design->cells->count; i++) {
        const StdCell *cell = &design->cells->cells[i];
        const CellFamily *family = cell->family;
        if (family->kind == CELL_COMBINATIONAL && family->output_count == 1 &&
            family->input_count > 0 && cell->drive == family->drives[0]) {
            offer_cell(mapper, cell);
        }
    }
    CellMatch *matches = mapper->matches.items;
    qsort(matches, mapper->matches.count, sizeof *matches, compare_matches);
    size_t kept = 0;
    for (size_t i = 0; i < mapper->matches.count; i++) {
        if (kept == 0 || compare_functions(&matches[kept - 1], &matches[i]) != 0) {
            matches[kept++] = matches[i];
        }
    }
    mapper->matches.count = kept;
    const bool complete = find_match(mapper, TRUTH_INVERTER, 1) != NULL &&
                          (find_match(mapper, 0x7, 2) || find_match(mapper, 0x1, 2));
    return complete || error_at(error, design->cells->library->path, 0,
                                "mapping needs an inverter and a two-input NAND or NOR");
}

void mapper_free(Mapper *mapper) {
    vec_free(&mapper->matches);
    vec_free(&mapper->inverses);
}

static uint32_t *inverse_slot(Mapper *mapper, uint32_t net) {
    while (mapper->inverses.count <= net) {
        vec_push(&mapper->inverses, NO_INDEX);
    }
    return &mapper->inverses.items[net];
}

static uint32_t add_match(Mapper *mapper, const CellMatch *match, const uint32_t *inputs) {
    uint32_t pins[CELL_INPUT_LIMIT + 1] = {0};
    for (size_t i = 0; i < match->input_count; i++) {
        pins[i] = inputs[match->order[i]];
    }
    pins[match->input_count] = NO_INDEX;
    design_add_instance(mapper->design, match->cell, pins);
    if (match->input_count == 1 && match->truth == TRUTH_INVERTER) {
        *inverse_slot(mapper, pins[0]) = pins[1];
    }
    return pins[match->input_count];
}

/* Covers that need a complement share one inverter. */
static uint32_t inverse(Mapper *mapper, uint32_t net) {
    const uint32_t known = *inverse_slot(mapper, net);
    return known != NO_INDEX ? known
                             : add_match(mapper, find_match(mapper, TRUTH_INVERTER, 1), &net);
}

static uint32_t constant(Mapper *mapper, bool value) {
    if (mapper->constants[value] == NO_INDEX) {
        mapper->constants[value] = design_add_net(mapper->design, value ? SOURCE_ONE : SOURCE_ZERO);
    }
    return mapper->constants[value];
}

/* Bit i of `phases` complements input i, and the bit after the inputs the output. */
static const CellMatch *match_phases(const Mapper *mapper, uint64_t truth, size_t count,
                                     unsigned phases) {
    for (size_t i = 0; i < count; i++) {
        if (phases >> i & 1) {
            truth = (truth & VARIABLES[i]) >> (1U << i) | (truth & ~VARIABLES[i]) << (1U << i);
        }
    }
    return find_match(mapper, phases >> count & 1 ? ~truth : truth, count);
}

/* One cell and the fewest transistors' worth of inverters, or NO_INDEX. */
static uint32_t add_single(Mapper *mapper, uint64_t truth, const uint32_t *inputs, size_t count) {
    const CellMatch *best = find_match(mapper, truth, count);
    if (best != NULL) {
        return add_match(mapper, best, inputs);
    }
    unsigned best_phases = 0;
    size_t least = SIZE_MAX;
    for (unsigned phases = 1; phases < 2U << count; phases++) {
        const CellMatch *match = match_phases(mapper, truth, count, phases);
        size_t cost = match == NULL ? SIZE_MAX : match->cell->fet_count;
        for (size_t i = 0; match != NULL && i <= count; i++) {
            const bool exists = i < count && *inverse_slot(mapper, inputs[i]) != NO_INDEX;
            cost += (phases >> i & 1) && !exists ? INVERTER_FETS : 0;
        }
        if (cost < least) {
            least = cost;
            best = match;
            best_phases = phases;
        }
    }
    if (best == NULL) {
        return NO_INDEX;
    }
    uint32_t phased[CELL_INPUT_LIMIT] = {0};
    for (size_t i = 0; i < count; i++) {
        phased[i] = best_phases >> i & 1 ? inverse(mapper, inputs[i]) : inputs[i];
    }
    const uint32_t output = add_match(mapper, best, phased);
    return best_phases >> count & 1 ? inverse(mapper, output) : output;
}

/* An AND, OR or XOR too wide for a cell becomes a balanced tree: AND = NOR of NANDs, and so on. */
static uint32_t add_tree(Mapper *mapper, const Gate *gate, const uint32_t *inputs) {
    const bool parity = gate->kind == GATE_XOR;
    const size_t count = gate->input_count;
    const size_t groups = parity || count <= WIDEST_GROUP ? 2 : (count - 1) / WIDEST_GROUP + 1;
    uint32_t *outputs = NEW(uint32_t, groups);
    for (size_t i = 0; i < groups; i++) {
        const size_t first = count * i / groups;
        const Gate group = {.kind = gate->kind,
                            .inverted = !parity,
                            .input_count = (uint32_t)(count * (i + 1) / groups - first)};
        outputs[i] = group.input_count > 1 ? mapper_add_gate(mapper, &group, inputs + first)
                     : parity              ? inputs[first]
                                           : inverse(mapper, inputs[first]);
    }
    const Gate root = {.kind = parity                   ? GATE_XOR
                               : gate->kind == GATE_AND ? GATE_OR
                                                        : GATE_AND,
                       .inverted = parity == gate->inverted,
                       .input_count = (uint32_t)groups};
    const uint32_t output = mapper_add_gate(mapper, &root, outputs);
    free(outputs);
    return output;
}

/* The complement of one product. */
static uint32_t add_cube(Mapper *mapper, const char *cube, const uint32_t *inputs, size_t count) {
    uint32_t *literals = NEW(uint32_t, count);
    size_t used = 0;
    size_t positive = 0;
    for (size_t i = 0; i < count; i++) {
        positive += cube[i] == '1';
    }
    for (size_t i = 0; i < count; i++) {
        if (cube[i] != '-') {
            literals[used++] =
                cube[i] == '0' && positive > 0 ? inverse(mapper, inputs[i]) : inputs[i];
        }
    }
    const Gate gate = {.kind = positive > 0 ? GATE_AND : GATE_OR,
                       .inverted = positive > 0,
                       .input_count = (uint32_t)used};
    const uint32_t output = used != 1      ? mapper_add_gate(mapper, &gate, literals)
                            : positive > 0 ? inverse(mapper, literals[0])
                                           : literals[0];
    free(literals);
    return output;
}

static uint32_t add_cover(Mapper *mapper, const Gate *gate, const uint32_t *inputs) {
    uint32_t *products = NEW(uint32_t, gate->cube_count);
    for (size_t i = 0; i < gate->cube_count; i++) {
        products[i] =
            add_cube(mapper, gate->cubes + i * gate->input_count, inputs, gate->input_count);
    }
    const Gate sum = {
        .kind = GATE_AND, .inverted = !gate->inverted, .input_count = gate->cube_count};
    const uint32_t output = gate->cube_count == 1 && gate->inverted
                                ? products[0]
                                : mapper_add_gate(mapper, &sum, products);
    free(products);
    return output;
}

static uint32_t add_minterms(Mapper *mapper, uint64_t truth, const uint32_t *inputs, size_t count) {
    char cubes[64 * CELL_INPUT_LIMIT] = {0};
    Gate cover = {.kind = GATE_COVER, .input_count = (uint32_t)count, .cubes = cubes};
    for (unsigned state = 0; state < 1U << count; state++) {
        for (size_t i = 0; i < count; i++) {
            cubes[cover.cube_count * count + i] = state >> i & 1 ? '1' : '0';
        }
        cover.cube_count += truth_at(truth, state);
    }
    return add_cover(mapper, &cover, inputs);
}

/* Recursion through the trees is logarithmic in the gate's width. */
uint32_t mapper_add_gate(Mapper *mapper, const Gate *gate, const uint32_t *inputs) {
    static const uint32_t IN_ORDER[CELL_INPUT_LIMIT] = {0, 1, 2, 3, 4, 5};
    const size_t count = gate->input_count;
    if (count <= CELL_INPUT_LIMIT) {
        const uint64_t truth = gate_evaluate(gate, IN_ORDER, VARIABLES);
        if (truth == 0 || truth == UINT64_MAX) {
            return constant(mapper, truth != 0);
        }
        const uint32_t output = add_single(mapper, truth, inputs, count);
        if (output != NO_INDEX) {
            return output;
        }
        if (gate->kind == GATE_TABLE || (gate->kind == GATE_XOR && count == 2)) {
            return add_minterms(mapper, truth, inputs, count);
        }
    }
    return gate->kind == GATE_COVER ? add_cover(mapper, gate, inputs)
                                    : add_tree(mapper, gate, inputs);
}
