/* The deck of a victim between two aggressors. */
#pragma once

#include "deck/stage.h"
#include "delay/crosstalk.h"

/* It saves the victim's v(in), v(near) and v(far). The caller frees `deck.text`. */
StageDeck deck_crosstalk(const Stage *stage, const CrosstalkInputs *inputs);
