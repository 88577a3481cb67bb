/* Five copies of a cell in a row, each loaded by four: the bench of Patil et al., section IV. */
#pragma once

#include "deck/card.h"
#include "deck/layout_deck.h"

/* The path through the cell that the chain uses, with the levels of the other inputs. */
typedef struct {
    const CellFamily *family;
    size_t input;
    unsigned side_inputs;
    double vdd;
} BenchPath;

/* To the first output. Fails when that does not depend on the input. */
bool bench_path_find(const CellFamily *family, size_t input, double vdd, BenchPath *path,
                     Error *error);

/* `layout` is that of the path's cell. */
SpiceJob bench_deck_layout(Text *deck, const BenchPath *path, const LayoutProcess *process,
                           const Layout *layout);

/* The same circuit in the card's transistors, each as wide as the inverter's of its type. */
SpiceJob bench_deck_silicon(Text *deck, const BenchPath *path, const Card *card,
                            const CardInverter *sizes);

/* Of the third cell: its slower edge, and what its supply gives in a cycle beyond leakage. */
typedef struct {
    double delay;
    double energy;
} BenchResult;

bool bench_measure(const WaveSet *waves, double vdd, BenchResult *result, Error *error);
