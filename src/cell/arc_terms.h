/* From a few fitted numbers to the timing arc of a stage at any width.
 *
 * The numbers are pure ratios to what the stage's structure gives: the current of its conducting
 * network and the capacitance on its output. */
#pragma once

#include "cell/stage.h"

typedef enum {
    TERM_CURRENT,    /* i1 + i2 over the network's on-current */
    TERM_ELASTICITY, /* d ln(current) / d ln(count); the leads keep it below 1 */
    TERM_RAMP,       /* i1 over i1 + i2 */

    TERM_CAPACITANCE, /* own capacitance over the structure's */
    TERM_FIXED,       /* fixed delay over the unloaded charging time */
    TERM_SLEW_SHARE,
    TERM_SLEW_ROOT, /* delay over the root of input slew times step response */
    TERM_SLEW_STEP, /* the four terms of the output slew */
    TERM_SLEW_FIXED,
    TERM_SLEW_MIXED,
    TERM_SLEW_INPUT,
    TERM_COUNT
} ArcTerm;

typedef struct {
    double at[TERM_COUNT];
} ArcTerms;

typedef struct {
    double capacitance;   /* over the structure's */
    double short_circuit; /* over the power of the two networks in series */
} EnergyTerms;

typedef struct {
    const LogicStage *stage;
    double vdd;
    double tube_current;
    unsigned side_inputs;
    StageNetwork networks[2]; /* that which makes each ArcEdge */
    Affine capacitance;
} ArcStructure;

ArcStructure arc_structure(const CellSet *set, const LogicStage *stage, size_t input,
                           unsigned side_inputs);
TimingArc arc_from_terms(const ArcStructure *structure, ArcEdge edge, const ArcTerms *terms);
ArcEnergy energy_from_terms(const ArcStructure *structure, EnergyTerms terms);
