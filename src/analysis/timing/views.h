/* What `timing` adds to a report. None of these does anything without --out. */
#pragma once

#include "study/task.h"
#include "variation/monte_carlo.h"

void timing_show_path(Task *task, const NominalTiming *nominal, const TimingPath *path);
void timing_show_distribution(Task *task, const NominalTiming *nominal,
                              const DelayDistribution *delays);

/* design.v and design.sdc, for another timer. */
bool timing_write_design(Task *task, const SizedDesign *sized, Error *error);
