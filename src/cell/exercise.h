/* A sequence of input states that tries a cell's function, with the outputs that it should give. */
#pragma once

#include "base/vec.h"
#include "tech/library.h"

typedef struct {
    unsigned inputs;
    unsigned outputs; /* bit i for output i */
} ExerciseStep;

typedef VEC(ExerciseStep) Exercise;

/* One input changes at each step. A combinational cell visits every state. A flip-flop or latch
 * starts holding 0, and sees every input rise and fall at either clock level, holding either value.
 * The caller frees the result. */
Exercise exercise_of(const CellFamily *family);
