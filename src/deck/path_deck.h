/* A timing path as a deck: Hills et al., section VIII-C. Its stages are transistors with their own
 * tube counts and their side inputs tied; what branches off the path is a capacitor. */
#pragma once

#include "base/text.h"
#include "deck/job.h"
#include "variation/timing.h"
#include "wave/waveset.h"

/* The pieces whose delays add up to the path's. */
size_t path_deck_count(const TimingPath *path);

/* The job points into `deck`, which the caller frees. The path must have a step. */
SpiceJob path_deck_build(Text *deck, const NominalTiming *nominal, const TimingPath *path,
                         size_t piece);

/* From the 50 % point of the piece's start to that of its end. */
bool path_deck_measure(const WaveSet *waves, double vdd, double *delay, Error *error);
