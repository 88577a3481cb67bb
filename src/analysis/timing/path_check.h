/* A timing path against ngspice, for an analysis that leaves its task's state to this file. */
#pragma once

#include "study/task.h"
#include "variation/timing.h"

/* Queues the path's decks, if any are wanted. `column` must last for the run. */
void path_check_queue(Task *task, Row *row, const char *name, const char *column,
                      const NominalTiming *nominal, const TimingPath *path);

/* The analysis's `measure`. It fills the column once every piece of the path is in. */
bool path_check_measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error);
