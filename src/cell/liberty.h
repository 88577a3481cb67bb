/* The fitted cells as a Liberty library of delay and slew tables, at nominal tube counts. */
#pragma once

#include "base/text.h"
#include "cell/cell.h"

/* Cells without fitted models are left out. */
void liberty_add(Text *text, const CellSet *set);
