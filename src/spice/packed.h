/* Waveforms as bytes, for the pipe from a worker and for the cache. A checksum ends them. */
#pragma once

#include "wave/waveset.h"

void packed_add(Text *bytes, const WaveSet *waves);

/* False for bytes that are cut short or altered. After success the caller frees `waves`. */
bool packed_read(const Text *bytes, WaveSet *waves);
