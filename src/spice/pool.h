/* Runs batches of simulations on worker processes, through the cache. The calling process never
 * simulates, and must have no other threads running. */
#pragma once

#include <stdint.h>

#include "spice/job.h"

typedef struct {
    size_t workers;
    double timeout;           /* seconds, for one job */
    const char *cache_folder; /* NULL for no cache */
    uint64_t cache_limit;
} PoolSettings;

typedef struct {
    size_t simulated;
    size_t cached;
    Error cache_error; /* the first result that could not be stored; the run goes on */
} PoolTally;

typedef struct Pool Pool;

/* Workers start when they are first needed. */
Pool *pool_new(const PoolSettings *settings);
void pool_free(Pool *pool);

/* Gives `receive` every job in order; equal jobs are simulated once. False when it or Ctrl-C ended
 * the batch. */
bool pool_run(Pool *pool, const SpiceJob *jobs, size_t count, SpiceReceiver *receive, void *context,
              Error *error);

const PoolTally *pool_tally(const Pool *pool);
