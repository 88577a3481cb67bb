/* Static transfer curves of logic stages, any number to a deck. */
#pragma once

#include "deck/cell_deck.h"
#include "wave/waveset.h"

typedef struct {
    const LogicStage *stage;
    size_t input;
    unsigned side_inputs;
    const double *tubes; /* NULL for the nominal counts */
} TransferCurve;

/* A whole deck that sweeps the input from 0 to the supply, which is its job's axis_end. Its cost
 * is about linear in the transistors up to some hundreds. */
void transfer_deck(Text *deck, const CellSet *set, const TransferCurve *curves, size_t count);

bool transfer_trace(const WaveSet *waves, size_t curve, Trace *trace, Error *error);

/* The first and last points of slope -1. False when the gain never reaches 1: such a stage restores
 * no level and has no noise margin. */
bool transfer_levels(Trace trace, NoiseLevels *levels);
