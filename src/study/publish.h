/* Writes the report, tables, plots and manifest below --out, where the runner has put the decks and
 * waveforms already. docs/reports.md lists the files. */
#pragma once

#include "study/file/study.h"
#include "study/runner.h"

/* One analysis, run from flags. */
bool publish_outcome(const Outcome *outcome, const RunSettings *settings, Error *error);

/* The wanted analyses of a study that has run. */
bool publish_study(const Study *study, const RunSettings *settings, Error *error);
