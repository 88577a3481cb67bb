/* Simulation results by content: FOLDER/ab/abcd....wave. Entries are written whole by renaming and
 * carry a checksum, so processes can share a folder without locks. */
#pragma once

#include <stdint.h>

#include "base/hash.h"
#include "wave/waveset.h"

/* False for an absent or damaged entry. After success the caller frees `waves`. */
bool cache_load(const char *folder, const Hash *key, WaveSet *waves);
bool cache_store(const char *folder, const Hash *key, const Text *packed, Error *error);

typedef struct {
    size_t entries;
    uint64_t bytes;
} CacheSize;

/* Removes the entries used longest ago until the rest fit `limit`, and says what is left.
 * Other files in the folder are never touched. */
CacheSize cache_trim(const char *folder, uint64_t limit);

/* As cache_trim, but returns at once when a sample of a large cache shows room to spare. */
void cache_trim_if_full(const char *folder, uint64_t limit);
