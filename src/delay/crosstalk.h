/* A victim between two aggressors: three equal stages on parallel lines, joined by the lines'
 * coupling capacitance. Each aggressor's outer neighbour is at rest. Mutual inductance is left out.
 *
 * The aggressors move together, so the lines have two modes, each a plain line of capacitance
 * C -+ sqrt(2) Cc. Both are reduced as in delay/line_model.h and solved against the drivers. */
#pragma once

#include "delay/refine.h"
#include "delay/stage.h"
#include "delay/transient.h"

/* What the aggressors do while the victim makes the stage's edge; in the order of --pattern. */
typedef enum { PATTERN_QUIET, PATTERN_LIKE, PATTERN_OPPOSITE } Pattern;

/* The inputs of the victim's driver and of each aggressor's. */
typedef struct {
    Stimulus victim;
    Stimulus aggressor;
} CrosstalkInputs;

CrosstalkInputs crosstalk_switching(const Stage *stage, Pattern pattern);

/* The aggressors make the stage's edge, and the victim is held at the rail that they leave. */
CrosstalkInputs crosstalk_glitch(const Stage *stage);

typedef struct {
    double noise; /* of a glitch: the far end's greatest distance from its rest */
    double gate_delay;
    EdgeTiming far; /* these two of a victim that switches */
    bool converged;
    StageSamples samples; /* of the victim */
} CrosstalkResult;

/* The caller frees `result->samples`, after failure too. */
bool crosstalk_solve(const Stage *stage, const CrosstalkInputs *inputs, CrosstalkResult *result,
                     Error *error);
