/* Runs a request: points -> predictions -> decks -> measurements -> a reconciled table. */
#pragma once

#include "base/hash.h"
#include "study/request.h"

#define DEFAULT_SEED 1

typedef struct {
    bool simulate;
    size_t jobs;
    uint64_t seed;
    double timeout;           /* seconds, for one simulation */
    const char *cache_folder; /* NULL for no cache */
    uint64_t cache_limit;     /* bytes */
    size_t shard_index;       /* from 1 */
    size_t shard_count;
    const char *out_folder; /* NULL to write nothing */
    const char *out_prefix; /* starts each file's name, to keep a study's analyses apart; or NULL */
    const char *command;    /* the shell command that repeats the run */
} RunSettings;

typedef struct {
    const char *path;
    Hash hash;
} HashedFile;

typedef struct {
    const char *name;
    const char *value; /* as typed, or the default */
    bool given;
} Setting;

typedef struct {
    const Analysis *analysis;
    Table *table;
    size_t swept_count; /* the table's first columns are the swept parameters */
    ExitStatus status;
    VEC(Plot *) plots;
    VEC(Table *) side_tables;
    VEC(const char *) remarks;
    VEC(const char *) summary; /* lines: row counts, mean and worst errors, each check's verdict */
    VEC(Setting) settings;
    VEC(HashedFile) inputs; /* these two are filled only with an output folder */
    VEC(HashedFile) decks;  /* paths relative to it */
    size_t simulated_count;
    size_t cached_count;
    Arena arena;
} Outcome;

/* False when there is no table to show: the request is wrong, or every point was bad input.
 * Otherwise failures are in the rows and `status`, and the caller frees with outcome_free. */
bool runner_run(const Request *request, const RunSettings *settings, Outcome *outcome,
                Error *error);
void outcome_free(Outcome *outcome);
