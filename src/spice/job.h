/* One simulation. */
#pragma once

#include "deck/job.h"
#include "wave/waveset.h"

/* Receives job `index`: its waves, which last for the call, or NULL and the reason.
 * Returning false, with `error` filled, ends the batch. */
typedef bool SpiceReceiver(void *context, size_t index, const WaveSet *waves, const Error *failure,
                           Error *error);
