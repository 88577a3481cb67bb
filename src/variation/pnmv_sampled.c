/* PNMV by counting sampled dies: the check of Hills et al., Fig. 21. */
#include <stdatomic.h>

#include "base/interrupt.h"
#include "base/parallel.h"
#include "base/random.h"
#include "variation/pnmv.h"

enum {
    CHUNK_DIES = 1024, /* share one random stream */
    BATCH_CHUNKS = 64, /* between reports of progress */
    REDRAW_LIMIT = 10000,
};

typedef struct {
    const ConstraintBlocks *blocks;
    const PnmvSettings *settings;
    CountModel model;
    size_t first_chunk;
    atomic_size_t violating;
    atomic_bool starved;
} Sampling;

/* Blocks are independent, so a count failure needs only its own block drawn again. */
static bool draw_block(const Sampling *sampling, const ConstraintBlock *block, gsl_rng *random,
                       double *counts) {
    const PnmvSettings *settings = sampling->settings;
    for (size_t draw = 0; draw < REDRAW_LIMIT; draw++) {
        block_sample(block, &settings->process, sampling->model, settings->region_width, random,
                     counts);
        if (sampling->model == COUNTS_GAUSSIAN || !block_count_failure(block, counts)) {
            return true;
        }
    }
    return false;
}

static bool die_violates(Sampling *sampling, gsl_rng *random, double *counts) {
    for (size_t i = 0; i < sampling->blocks->list.count; i++) {
        const ConstraintBlock *block = &sampling->blocks->list.items[i];
        if (!draw_block(sampling, block, random, counts)) {
            sampling->starved = true;
            return false;
        }
        if (block_violations(block, counts) > 0) {
            return true;
        }
    }
    return false;
}

static void sample_chunk(void *context, size_t index, size_t thread) {
    (void)thread;
    Sampling *sampling = context;
    const size_t chunk = sampling->first_chunk + index;
    gsl_rng *random = random_stream(sampling->settings->seed, "pnmv dies", chunk);
    double *counts = NEW(double, sampling->blocks->widest);
    size_t violating = 0;
    for (size_t die = chunk * CHUNK_DIES; die < (chunk + 1) * CHUNK_DIES; die++) {
        if (die >= sampling->settings->samples || sampling->starved || interrupt_requested()) {
            break;
        }
        violating += die_violates(sampling, random, counts);
    }
    sampling->violating += violating;
    free(counts);
    gsl_rng_free(random);
}

bool pnmv_sampled(const ConstraintBlocks *blocks, const PnmvSettings *settings, CountModel model,
                  SampleProgress *progress, void *context, Proportion *violating, Error *error) {
    Sampling sampling = {blocks, settings, model, 0, 0, false};
    const size_t chunks = (settings->samples + CHUNK_DIES - 1) / CHUNK_DIES;
    for (; sampling.first_chunk < chunks; sampling.first_chunk += BATCH_CHUNKS) {
        const size_t left = chunks - sampling.first_chunk;
        if (progress != NULL) {
            progress(context, sampling.first_chunk * CHUNK_DIES);
        }
        parallel_for(left < BATCH_CHUNKS ? left : BATCH_CHUNKS, settings->jobs, sample_chunk,
                     &sampling);
        if (!interrupt_check(error)) {
            return false;
        }
        if (sampling.starved) {
            return error_set(error, ERROR_NUMERIC,
                             "a row had a transistor without tubes in %d draws on end, the limit",
                             REDRAW_LIMIT);
        }
    }
    *violating = (Proportion){sampling.violating, settings->samples};
    return true;
}
