/* Compares the results of a study with the stored ones, cell by cell. */
#pragma once

#include "study/regress/baseline.h"
#include "study/regress/verdict.h"

/* Adds an event for whatever moved, is missing or is new. */
void drift_find(const Study *study, const Baseline *baseline, Verdict *verdict);
