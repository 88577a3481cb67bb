/* The gate pairs most at risk of violating their noise margin. */
#pragma once

#include "circuit/sizing.h"
#include "study/task.h"
#include "variation/pnmv.h"

extern const Column risky_pairs_columns[];

/* Names the first few on the row, and lists more in the report. */
void risky_pairs_report(Task *task, Row *row, const SizedDesign *sized, const ConstraintSet *set,
                        const ConstraintBlocks *blocks, const PnmvSettings *settings,
                        CountModel counts);
