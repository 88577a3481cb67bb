/* What the runner offers an analysis while it works on one point. */
#pragma once

#include <stdint.h>

#include "spice/job.h"
#include "study/param.h"
#include "table/plot.h"
#include "table/table.h"

typedef struct Task Task;
typedef void Destructor(void *object);

const Point *task_point(const Task *task);
uint64_t task_seed(const Task *task);
size_t task_jobs(const Task *task);
bool task_simulates(const Task *task);    /* false under --no-spice */
bool task_writes_files(const Task *task); /* true under --out */

/* A point may give any number of rows, all added in `predict`. */
Row *task_add_row(Task *task);

/* For results whose columns depend on a file: an empty table without status columns that takes
 * the place of the run's own. NULL in a sweep, whose points could not share one table. */
Table *task_replace_table(Task *task);

/* What the point carries from `predict` to `measure`. `destroy` runs when the point is done. */
void task_set_state(Task *task, void *state, Destructor *destroy);
void *task_state(const Task *task);

/* What points share, such as a parsed file: NULL until stored, then kept for the whole run.
 * The key must name everything that the object depends on. */
void *task_shared(const Task *task, const char *key);
void task_share(Task *task, const char *key, void *object, Destructor *destroy);

/* How to read one kind of file into a struct of `size` bytes, and to free that struct. */
typedef struct {
    size_t size;
    bool (*read)(const char *path, void *object, Error *error);
    Destructor *destroy;
} FileLoader;

/* The file's struct, which is read once for the run and listed in the manifest; NULL on failure. */
const void *task_load(Task *task, const FileLoader *loader, const char *path, Error *error);

/* Queues the deck that a prediction is compared with; the job is copied. Its failure fails `row`,
 * or all rows of the point for NULL. Equal decks are simulated once. Under --out it is written as
 * decks/POINT-NAME.cir with its waveforms, under --no-spice too; so build decks only when
 * task_wants_decks. */
void task_queue(Task *task, Row *row, const char *name, const SpiceJob *job, size_t tag);
bool task_wants_decks(const Task *task);
/* The deck queued last also belongs to this row, which fails with it and links to it. */
void task_share_deck(Task *task, Row *row);

/* Simulates now, on all workers and through the cache, what a prediction needs beforehand, such as
 * a characterisation. It does so under --no-spice and in every shard. Results arrive in order. */
bool task_simulate(Task *task, const SpiceJob *jobs, size_t count, SpiceReceiver *receive,
                   void *context, Error *error);

/* Writes below --out, and does nothing without it. In a sweep, and always below decks/ and waves/,
 * the file's name gains the point's number: "decks/stage.param" -> "decks/0007-stage.param". */
bool task_write_file(Task *task, const char *name, const void *bytes, size_t length, Error *error);

/* The same for a text, which it frees. */
bool task_write_text(Task *task, const char *name, Text *text, Error *error);

/* A figure for the report, owned by the run. NULL without --out and for the later points of a long
 * sweep; plot_add_series takes that NULL. */
Plot *task_add_plot(Task *task, const char *name, const char *caption, PlotAxis x, PlotAxis y);

/* A further table for the report, owned by the run; NULL when task_add_plot would be. */
Table *task_add_table(Task *task, const char *name, const char *caption);

/* A finding or warning for standard error and the report, said once however many points say it. */
void task_remark(Task *task, const char *format, ...) PRINTF_LIKE(2);

/* Lists a file in the manifest. PARAM_FILE values are listed already; models and includes are not.
 */
void task_record_input(Task *task, const char *path);
