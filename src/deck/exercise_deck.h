/* A cell taken through a sequence of input states. */
#pragma once

#include "base/text.h"
#include "cell/cell.h"
#include "cell/exercise.h"

/* Saves output i as v(out<i>). Returns the length of a step; read each at its end. */
double exercise_deck(Text *deck, const CellSet *set, const StdCell *cell, const Exercise *exercise);
