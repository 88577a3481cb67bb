/* The deck of a whole repeated line, through one edge and back. */
#pragma once

#include "base/text.h"
#include "repeater/chain.h"

/* The work of a simulation grows as the square of the number of repeaters. */
enum { DECK_REPEATER_LIMIT = 100 };

/* The deck saves v(in), v(out), i(vdd), and the far ends v(f1)... of the first inner segments. */
typedef struct {
    double second_edge; /* when the input starts back */
    double stop;
    bool coarse; /* a segment's ladder could not resolve the edge */
} ChainDeck;

ChainDeck deck_add_chain(Text *deck, const Chain *chain, int count, double size);
