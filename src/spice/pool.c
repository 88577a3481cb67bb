#include "spice/pool.h"

#include <poll.h>
#include <string.h>

#include "base/interrupt.h"
#include "base/names.h"
#include "spice/cache.h"
#include "spice/engine.h"
#include "spice/packed.h"
#include "spice/worker.h"

/* How far a worker may run ahead of a slow job; it bounds the results held in memory. */
enum { LOOK_AHEAD = 16, POLL_MILLISECONDS = 100 };

typedef enum { SLOT_NEW, SLOT_UNCACHED, SLOT_RUNNING, SLOT_DONE } SlotState;

/* One distinct job. */
typedef struct {
    Hash key;
    size_t last_use;
    SlotState state;
    WaveSet waves;
    Error *failure;
} Slot;

struct Pool {
    PoolSettings settings;
    Worker *workers;
    Slot **running; /* for each worker; NULL when idle */
    struct pollfd *polls;
    char engine[64];
    uint64_t stored_since_trim;
    PoolTally tally;
};

Pool *pool_new(const PoolSettings *settings) {
    Pool *pool = NEW(Pool, 1);
    pool->settings = *settings;
    pool->workers = NEW(Worker, settings->workers);
    pool->running = NEW(Slot *, settings->workers);
    pool->polls = NEW(struct pollfd, settings->workers);
    engine_identity(pool->engine);
    return pool;
}

static void trim_cache(Pool *pool) {
    cache_trim_if_full(pool->settings.cache_folder, pool->settings.cache_limit);
    pool->stored_since_trim = 0;
}

void pool_free(Pool *pool) {
    for (size_t i = 0; i < pool->settings.workers; i++) {
        worker_stop(&pool->workers[i]);
    }
    if (pool->stored_since_trim > 0) {
        trim_cache(pool);
    }
    free(pool->workers);
    free(pool->running);
    free(pool->polls);
    free(pool);
}

const PoolTally *pool_tally(const Pool *pool) {
    return &pool->tally;
}

/* Only results that passed the job's tests are stored, so the tests are part of the key. */
static Hash key_of(const Pool *pool, const SpiceJob *job) {
    const Hash deck = hash_bytes(job->deck, strlen(job->deck));
    char *identity = string_format("1 %s %s %a %a %a", pool->engine, deck.hex, job->axis_end,
                                   job->voltage_min, job->voltage_max);
    const Hash key = hash_bytes(identity, strlen(identity));
    free(identity);
    return key;
}

static void store(Pool *pool, const Slot *slot, const Text *packed) {
    Error error;
    if (cache_store(pool->settings.cache_folder, &slot->key, packed, &error)) {
        pool->stored_since_trim += packed->length;
    } else if (pool->tally.cache_error.kind == ERROR_NONE) {
        pool->tally.cache_error = error;
    }
    if (pool->stored_since_trim > pool->settings.cache_limit / 10) {
        trim_cache(pool);
    }
}

static void collect(Pool *pool, size_t worker) {
    Slot *slot = pool->running[worker];
    Text packed = {0};
    Error error = {ERROR_SIMULATION, "the worker's result arrived damaged"};
    if (!worker_collect(&pool->workers[worker], &packed, &error) ||
        !packed_read(&packed, &slot->waves)) {
        slot->failure = memory_copy(&error, 1, sizeof error);
    } else if (pool->settings.cache_folder) {
        store(pool, slot, &packed);
    }
    text_free(&packed);
    slot->state = SLOT_DONE;
    pool->running[worker] = NULL;
    pool->tally.simulated++;
}

static void collect_ready(Pool *pool, bool wait) {
    const size_t count = pool->settings.workers;
    bool busy = false;
    for (size_t i = 0; i < count; i++) {
        pool->polls[i] =
            (struct pollfd){pool->running[i] ? pool->workers[i].socket : -1, POLLIN, 0};
        busy |= pool->running[i] != NULL;
    }
    if (busy && poll(pool->polls, count, wait ? POLL_MILLISECONDS : 0) > 0) {
        for (size_t i = 0; i < count; i++) {
            if (pool->running[i] && pool->polls[i].revents != 0) {
                collect(pool, i);
            }
        }
    }
}

/* False when the job has to wait for a worker. */
static bool begin(Pool *pool, const SpiceJob *job, Slot *slot) {
    if (slot->state == SLOT_NEW) {
        const char *folder = pool->settings.cache_folder;
        const bool hit = folder && cache_load(folder, &slot->key, &slot->waves);
        slot->state = hit ? SLOT_DONE : SLOT_UNCACHED;
        pool->tally.cached += hit;
    }
    for (size_t i = 0; slot->state == SLOT_UNCACHED && i < pool->settings.workers; i++) {
        Error error;
        if (pool->running[i]) {
            continue;
        }
        if (worker_submit(&pool->workers[i], job, pool->settings.timeout, &error)) {
            pool->running[i] = slot;
            slot->state = SLOT_RUNNING;
        } else {
            slot->failure = memory_copy(&error, 1, sizeof error);
            slot->state = SLOT_DONE;
        }
    }
    return slot->state != SLOT_UNCACHED;
}

static void slot_release(Slot *slot) {
    waveset_free(&slot->waves);
    free(slot->failure);
    slot->failure = NULL;
}

static void assign_slots(const Pool *pool, const SpiceJob *jobs, size_t count, Slot *slots,
                         Slot **slot_of) {
    Names keys = {0};
    for (size_t i = 0; i < count; i++) {
        const Hash key = key_of(pool, &jobs[i]);
        slot_of[i] = &slots[names_add(&keys, key.hex, strlen(key.hex))];
        slot_of[i]->key = key;
        slot_of[i]->last_use = i;
    }
    names_free(&keys);
}

bool pool_run(Pool *pool, const SpiceJob *jobs, size_t count, SpiceReceiver *receive, void *context,
              Error *error) {
    Slot *slots = NEW(Slot, count);
    Slot **slot_of = NEW(Slot *, count);
    assign_slots(pool, jobs, count, slots, slot_of);
    const size_t window = LOOK_AHEAD * pool->settings.workers;
    bool ok = true;
    for (size_t begun = 0, delivered = 0; ok && delivered < count;) {
        while (begun < count && begun < delivered + window &&
               begin(pool, &jobs[begun], slot_of[begun])) {
            begun++;
        }
        Slot *next = slot_of[delivered];
        const bool ready = next->state == SLOT_DONE;
        ok = interrupt_check(error) &&
             (!ready || receive(context, delivered, next->failure ? NULL : &next->waves,
                                next->failure, error));
        if (ready && next->last_use == delivered++) {
            slot_release(next);
        }
        collect_ready(pool, ok && !ready);
    }
    for (size_t i = 0; i < pool->settings.workers; i++) {
        if (pool->running[i]) {
            worker_stop(&pool->workers[i]);
            pool->running[i] = NULL;
        }
    }
    for (size_t i = 0; i < count; i++) {
        slot_release(&slots[i]);
    }
    free(slots);
    free(slot_of);
    return ok;
}
