/* A stage's extracted networks under one set of inputs, and its behaviour as switches. */
#pragma once

#include "layout/extract.h"

typedef struct {
    LayoutStage stage;
    Extraction networks[2]; /* by Pull, where the stage has that network */
    Names inputs;           /* of both */
    size_t *input_of[2];    /* by Pull: each of the network's inputs among the stage's */
} StageCircuit;

/* The layout must outlive it. Free with stage_circuit_free. */
StageCircuit stage_circuit_make(LayoutStage stage, double tubes_per_square);
void stage_circuit_free(StageCircuit *circuit);

/* `levels` has one entry for each of the stage's inputs, true for the supply. A pull-up's gates
 * conduct at ground. The caller frees the results of these two. */
bool *stage_gates_on(const StageCircuit *circuit, Pull pull, const bool *levels) NEVER_NULL;
bool *stage_levels(const StageCircuit *circuit, Pull pull, const bool *on) NEVER_NULL;

typedef enum { DRIVE_NONE = 0, DRIVE_UP = 1, DRIVE_DOWN = 2, DRIVE_BOTH = 3 } StageDrive;

/* Which networks should conduct, and which do with `strays` (by Pull) beside the aligned tubes. */
StageDrive stage_intended_drive(const StageCircuit *circuit, const bool *levels);
StageDrive stage_actual_drive(const StageCircuit *circuit, const Strands strays[2],
                              const bool *levels);

/* Settings of the inputs, one after another. */
typedef struct {
    size_t input_count;
    size_t count;
    bool *levels;
} InputStates;

enum { STAGE_TRUTH_INPUT_LIMIT = 10 };

/* Every setting but those for which both networks are meant to conduct, in Gray-code order.
 * The caller frees `levels` after success. */
bool stage_truth_states(const StageCircuit *circuit, InputStates *states, Error *error);

static inline const bool *input_state(const InputStates *states, size_t index) {
    return states->levels + index * states->input_count;
}

/* "A=1 B=0". The caller frees it. */
char *stage_format_levels(const StageCircuit *circuit, const bool *levels) NEVER_NULL;
