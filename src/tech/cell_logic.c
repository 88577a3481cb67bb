#include "tech/cell_logic.h"

#include "base/text.h"

static uint64_t bit(size_t place) {
    return (uint64_t)1 << place;
}

static uint64_t with_bit(uint64_t mask, size_t place, bool value) {
    return value ? mask | bit(place) : mask & ~bit(place);
}

uint64_t topology_reach(const Topology *topology, unsigned state, size_t node, uint64_t barriers) {
    uint64_t reached = bit(node);
    for (uint64_t before = 0; before != reached;) {
        before = reached;
        for (size_t k = 0; k < topology->fet_count; k++) {
            const TopologyFet *fet = &topology->fets[k];
            uint64_t ends = bit(fet->drain) | bit(fet->source);
            if (fet_is_on(fet, state) && (ends & reached & ~barriers)) {
                reached |= ends;
            }
        }
    }
    return reached;
}

bool topology_is_sensitive(const Topology *topology, size_t input, unsigned state) {
    return truth_at(topology->truth, state) != truth_at(topology->truth, state ^ (1U << input));
}

unsigned plan_input_state(const StagePlan *stage, uint64_t nets) {
    unsigned state = 0;
    for (size_t i = 0; i < stage->topology->input_count; i++) {
        state |= (unsigned)((nets >> stage->inputs[i]) & 1) << i;
    }
    return state;
}

static bool stage_value(const StagePlan *stage, uint64_t nets) {
    return truth_at(stage->topology->truth, plan_input_state(stage, nets));
}

uint64_t cell_step(const CellFamily *family, uint64_t nets) {
    uint64_t next = nets;
    for (size_t s = 0; s < family->stage_count; s++) {
        next = with_bit(next, family->stages[s].output, stage_value(&family->stages[s], nets));
    }
    return next;
}

/* Stage after stage, so that a loop without a state yet falls into one and does not swing. */
static uint64_t apply(const CellFamily *family, uint64_t nets, unsigned inputs) {
    nets = (nets & ~(bit(family->input_count) - 1)) | inputs;
    for (size_t pass = 0; pass < family->stage_count && cell_step(family, nets) != nets; pass++) {
        for (size_t s = 0; s < family->stage_count; s++) {
            nets = with_bit(nets, family->stages[s].output, stage_value(&family->stages[s], nets));
        }
    }
    return nets;
}

static unsigned with_clock(const CellStorage *storage, unsigned inputs, bool active) {
    return (unsigned)with_bit(inputs, storage->clock, active == storage->clock_high);
}

/* Clocks `stored` in, then moves to `inputs` without a further active edge. */
static uint64_t settle_storage(const CellFamily *family, unsigned inputs, bool stored) {
    const CellStorage *storage = &family->storage;
    uint64_t forced = storage->clear.truth | storage->preset.truth;
    unsigned load = 0;
    while (load + 1 < 1U << family->input_count &&
           (truth_at(forced, load) || truth_at(storage->next.truth, load) != stored)) {
        load++;
    }
    uint64_t nets = apply(family, 0, with_clock(storage, load, false));
    nets = apply(family, nets, with_clock(storage, load, true));
    if (family->kind == CELL_LATCH || inputs == with_clock(storage, inputs, false)) {
        nets = apply(family, nets, with_clock(storage, load, false));
        nets = apply(family, nets, with_clock(storage, inputs, false));
    }
    return apply(family, nets, inputs);
}

uint64_t cell_settle(const CellFamily *family, unsigned inputs, bool stored) {
    if (family->kind != CELL_COMBINATIONAL) {
        return settle_storage(family, inputs, stored);
    }
    uint64_t ties = 0;
    for (size_t o = 0; family->stage_count == 0 && o < family->output_count; o++) {
        ties = with_bit(ties, family->input_count + o, truth_at(family->functions[o].truth, 0));
    }
    return apply(family, ties, inputs);
}

bool cell_next_stored(const CellFamily *family, bool stored, unsigned before, unsigned after) {
    const CellStorage *storage = &family->storage;
    if (truth_at(storage->clear.truth | storage->preset.truth, after)) {
        return truth_at(storage->preset.truth, after);
    }
    bool active = after == with_clock(storage, after, true);
    bool was_active = before == with_clock(storage, before, true);
    bool takes = active && (family->kind == CELL_LATCH || !was_active);
    return takes ? truth_at(storage->next.truth, after) : stored;
}

bool cell_state_is_undefined(const CellFamily *family, unsigned inputs) {
    return truth_at(family->storage.clear.truth & family->storage.preset.truth, inputs);
}

/* `argument` is what the functions take: the inputs, or the stored bit. */
static bool check_outputs(const CellFamily *family, uint64_t nets, unsigned argument,
                          Error *error) {
    for (size_t o = 0; o < family->output_count; o++) {
        size_t net = family->input_count + o;
        bool wanted = truth_at(family->functions[o].truth, argument);
        if (truth_at(nets, (unsigned)net) != wanted || cell_step(family, nets) != nets) {
            Text state = {0};
            for (unsigned i = 0; i < family->input_count; i++) {
                text_printf(&state, " %s=%d", family->nets[i], truth_at(nets, i));
            }
            error_record(error, ERROR_INPUT,
                         "with%s the stages do not settle at %s=%d, as '%s' asks",
                         text_string(&state), family->nets[net], wanted, family->functions[o].text);
            text_free(&state);
            return false;
        }
    }
    return true;
}

static bool check_storage(const CellFamily *family, unsigned inputs, bool loaded, Error *error) {
    bool stored = cell_next_stored(family, loaded, inputs, inputs);
    uint64_t nets = cell_settle(family, inputs, loaded);
    if (!check_outputs(family, nets, stored, error)) {
        return false;
    }
    for (size_t i = 0; i < family->input_count; i++) {
        unsigned after = inputs ^ (1U << i);
        if (!cell_state_is_undefined(family, after) &&
            !check_outputs(family, apply(family, nets, after),
                           cell_next_stored(family, stored, inputs, after), error)) {
            return error_prefix(error, "after %s changes", family->nets[i]);
        }
    }
    return true;
}

bool cell_check_logic(const CellFamily *family, Error *error) {
    bool ok = true;
    for (unsigned inputs = 0; ok && inputs < 1U << family->input_count; inputs++) {
        if (family->kind == CELL_COMBINATIONAL) {
            ok = check_outputs(family, cell_settle(family, inputs, false), inputs, error);
        } else if (!cell_state_is_undefined(family, inputs)) {
            ok = check_storage(family, inputs, false, error) &&
                 check_storage(family, inputs, true, error);
        }
    }
    return ok;
}

bool cell_function_uses(const CellFamily *family, CellFunction function, size_t input) {
    bool uses = false;
    for (unsigned state = 0; state < 1U << family->input_count; state++) {
        uses |= truth_at(function.truth, state) != truth_at(function.truth, state ^ 1U << input);
    }
    return uses;
}
