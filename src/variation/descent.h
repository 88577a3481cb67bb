/* Gradient descent on the processing parameters at one sizing: Hills et al., Fig. 11 step 2 and
 * section X. It departs from the paper by ending with a bisection back to the constraint. */
#pragma once

#include "base/vec.h"
#include "variation/design_point.h"

enum { DESCENT_STEP_LIMIT = 400 };

typedef enum {
    FIDELITY_SEARCH,     /* the linearised timing model, on the same samples every time */
    FIDELITY_VALIDATION, /* the nonlinear one, on samples that the search never saw */
} Fidelity;

/* Single design point analysis (Fig. 10). */
typedef struct {
    bool (*analyse)(void *context, size_t upsizings, Knobs knobs, Fidelity fidelity,
                    DesignPoint *point, Error *error);
    void *context;
} Evaluator;

typedef struct {
    Goals goals;
    Knobs weights; /* a parameter's share of a step grows with its weight; 0 holds it */
    Knobs limits;  /* no parameter goes below its limit */
    double step;   /* the sum of the relative improvements of one step */
    bool bisect;
} DescentRules;

typedef enum {
    DESCENT_ACCEPTED,
    DESCENT_SHORT_OF_YIELD, /* every other goal is met */
    DESCENT_OUT_OF_ENERGY,
    DESCENT_AT_LIMITS, /* no parameter that may still move would help */
    DESCENT_OUT_OF_STEPS,
} DescentEnd;

typedef struct {
    VEC(DesignPoint) path; /* from the start to the end; never empty */
    DescentEnd end;
    Goal binding; /* the last one that asked for better processing; GOAL_COUNT if none did */
} Descent;

/* The next parameters down the gradient of `objective`; the same ones when none may move. */
Knobs descent_step(const DescentRules *rules, Knobs knobs, Metric objective);

/* After success the caller frees `descent->path`. */
bool descent_run(const Evaluator *evaluator, const DescentRules *rules, size_t upsizings,
                 Knobs start, Fidelity fidelity, Descent *descent, Error *error);
