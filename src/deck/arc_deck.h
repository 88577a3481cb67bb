/* One edge through one logic stage, for characterisation.
 *
 * The input comes from a CNFET inverter, so that it has the shape of a real signal and feels the
 * stage's Miller charge. The input slew is read on a twin of that inverter which drives a plain
 * capacitor, since that is the slew which a timer hands from stage to stage. */
#pragma once

#include "cell/arc_sample.h"
#include "deck/cell_deck.h"
#include "wave/waveset.h"

typedef struct {
    const LogicStage *stage;
    size_t input;
    unsigned side_inputs;
    ArcEdge edge;
    const ArcSample *sample;
} ArcBench;

/* Returns the time at which the run ends. */
double arc_deck(Text *deck, const CellSet *set, const ArcBench *bench);

bool arc_measure(const WaveSet *waves, const CellSet *set, const ArcBench *bench,
                 ArcMeasurement *result, Error *error);
