#include "cell/exercise.h"

#include "base/random.h"
#include "tech/cell_logic.h"

enum { WALK_LIMIT = 400, PATIENCE = 60, CONDITIONS = 8 };

static void add_step(Exercise *exercise, const CellFamily *family, unsigned inputs, bool stored) {
    unsigned outputs = 0;
    for (unsigned i = 0; i < family->output_count; i++) {
        const unsigned argument = family->kind == CELL_COMBINATIONAL ? inputs : stored;
        outputs |= (unsigned)truth_at(family->functions[i].truth, argument) << i;
    }
    vec_push(exercise, (ExerciseStep){inputs, outputs});
}

static unsigned idle_state(const CellFamily *family) {
    const CellStorage *storage = &family->storage;
    unsigned state = 0;
    while (state + 1 < 1U << family->input_count &&
           truth_at(storage->clear.truth | storage->preset.truth | storage->next.truth, state)) {
        state++;
    }
    return state;
}

/* Takes a change that has not been tried when there is one, and else a pseudo-random one, until
 * nothing new turns up. */
static void walk(Exercise *exercise, const CellFamily *family) {
    bool tried[CELL_INPUT_LIMIT][CONDITIONS] = {0};
    unsigned state = idle_state(family);
    bool stored = false;
    add_step(exercise, family, state, stored);
    size_t useful = 1;
    for (uint64_t draw = 0;
         family->input_count > 0 && draw < WALK_LIMIT && exercise->count < useful + PATIENCE;
         draw++) {
        const unsigned context =
            4U * stored + 2U * truth_at(state, (unsigned)family->storage.clock);
        unsigned input = (unsigned)(random_key(0, "exercise", draw) % family->input_count);
        for (unsigned i = 0; i < family->input_count; i++) {
            if (!tried[i][context + truth_at(state, i)] &&
                !cell_state_is_undefined(family, state ^ 1U << i)) {
                input = i;
            }
        }
        const unsigned next = state ^ 1U << input;
        if (!cell_state_is_undefined(family, next)) {
            bool *done = &tried[input][context + truth_at(state, input)];
            stored = cell_next_stored(family, stored, state, next);
            add_step(exercise, family, next, stored);
            useful = *done ? useful : exercise->count;
            *done = true;
            state = next;
        }
    }
    exercise->count = useful;
}

Exercise exercise_of(const CellFamily *family) {
    Exercise exercise = {0};
    if (family->kind != CELL_COMBINATIONAL) {
        walk(&exercise, family);
        return exercise;
    }
    for (unsigned i = 0; i < 1U << family->input_count; i++) {
        add_step(&exercise, family, i ^ i >> 1, false);
    }
    return exercise;
}
