/* Logic stages and cells in a deck, with the technology's cell parasitics. Ground is node 0. */
#pragma once

#include "cell/cell.h"
#include "deck/cnfet_deck.h"

/* The device subcircuits and options. Once a deck, after its title. */
void cell_deck_begin(Text *deck, const CellSet *set);

/* Node and instance names are the caller's own, and plain: letters, digits and underscores. */
typedef struct {
    const char *name;   /* unique in the deck; it prefixes elements and inner nodes */
    const char *supply; /* a node */
    /* A stage's inputs and then its output, or a cell's pins in the order of its nets. Tie a side
     * input to the supply node or to "0". */
    const char *const *nodes;
    const double *tubes; /* for each transistor, 0 allowed; NULL for the nominal counts */
    /* The inputs at the start, bit i for input i. They give the .nodeset of the output and inner
     * nodes, without which ngspice can settle on a false operating point. */
    unsigned state;
    bool stored; /* what a flip-flop or latch holds at the start */
} CellInstance;

void cell_deck_add_stage(Text *deck, const CellSet *set, const LogicStage *stage,
                         const CellInstance *instance);

/* Inner net NET becomes node NAME_NET. */
void cell_deck_add_cell(Text *deck, const CellSet *set, const StdCell *cell,
                        const CellInstance *instance);

/* For users' decks: `.subckt CELL pins... vdd` with a parameter n1, n2, ... for each count. */
void cell_deck_add_subcircuit(Text *deck, const CellSet *set, const StdCell *cell);

/* The device models and one input of a stage, as the subcircuit that deck/driver.h describes. */
void cell_deck_add_driver(Text *deck, const CellSet *set, const LogicStage *stage, size_t input);

/* Fills a stage's nodes for one switching input, with the others tied to "vdd" or ground. */
void stage_wire_input(const LogicStage *stage, size_t input, unsigned side_inputs, const char *in,
                      const char *out, const char *nodes[CELL_INPUT_LIMIT + 1]);
