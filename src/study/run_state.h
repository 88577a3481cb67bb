/* What the runner and its tasks share while a request runs. */
#pragma once

#include "base/progress.h"
#include "spice/pool.h"
#include "study/runner.h"
#include "study/sweep.h"

typedef struct {
    void *object;
    Destructor *destroy;
} Owned;

/* A deck that waits for simulation. */
typedef struct {
    Task *task;
    Row *row;
    size_t tag;
    const char *name;
    SpiceJob job;
    size_t first_sharer; /* in the task's `sharers` */
    size_t sharer_count;
} Queued;

typedef struct {
    const Request *request;
    const RunSettings *settings;
    Outcome *outcome;
    Pool *pool;
    size_t point_count;
    size_t points_done;
    Progress progress;

    VEC(Task *) tasks; /* those that wait for decks */
    VEC(Queued) queue;
    size_t queued_bytes;
    VEC(Row *) unfinished_rows; /* left to another shard, or cut off by Ctrl-C */

    Names shared_keys;
    VEC(Owned) shared;
    Names remarks;
    Names inputs;
    Names shard_decks; /* numbers the distinct decks, to deal them out */

    size_t refused_points;
    Error first_refusal;
} Run;

struct Task {
    Run *run;
    Point point;
    VEC(Row *) rows;
    VEC(Row *) sharers;         /* further rows of its decks */
    const char *last_deck_path; /* below --out; NULL if it was not written */
    bool last_deck_waits;
    Owned state;
    size_t decks_queued;
    size_t decks_waiting;
    bool failed;
    bool unfinished;
    Arena arena; /* the queued decks */
};

/* Fails `row`, or every row of the point for NULL, and worsens the exit status. */
void task_fail(Task *task, Row *row, const Error *error);

/* Lists a file in the manifest, once. */
void run_record_input(Run *run, const char *path);

/* Writes a queued deck, or its simulated waves, below --out. */
bool task_write_deck(Task *task, const Queued *deck, Error *error);
bool task_write_waves(Task *task, const Queued *deck, const WaveSet *waves, Error *error);
