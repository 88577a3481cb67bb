/* Extracted layouts in SPICE. Each strand is its tubes' two contacts, their doped lengths as
 * resistors, and a channel under each gate; metal that faces other metal is a capacitor. */
#pragma once

#include "cell/cell.h"
#include "deck/job.h"
#include "layout/stage_circuit.h"
#include "wave/waveset.h"

/* `set` gives the technology and the device. */
typedef struct {
    const CellSet *set;
    double pitch;
} LayoutProcess;

static inline double layout_tubes_per_square(const LayoutProcess *process) {
    return process->pitch / process->set->device.tube_pitch;
}

typedef struct {
    const char *name;          /* prefixes its elements and inner nodes */
    const char *const *inputs; /* for each of the stage's; a negated gate takes NODE_bar */
    const char *output;
    const char *rails[2];  /* by Pull */
    const Strands *strays; /* two, by Pull; or NULL */
} LayoutInstance;

void layout_deck_add_stage(Text *deck, const LayoutProcess *process, const StageCircuit *circuit,
                           const LayoutInstance *instance);

/* A stage taken through `states`, with a weak pull towards half the supply on its output. */
SpiceJob truth_deck(Text *deck, const LayoutProcess *process, const StageCircuit *circuit,
                    const Strands strays[2], const InputStates *states);

typedef struct {
    double output;
    double through_current; /* from rail to rail */
    bool faulty;            /* the output is wrong for the intended drive, or contended */
} StateReading;

bool truth_read(const WaveSet *waves, const LayoutProcess *process, const StageCircuit *circuit,
                const InputStates *states, size_t index, StateReading *reading, Error *error);
