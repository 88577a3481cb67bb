#include "study/run_state.h"

#include <assert.h>
#include <string.h>

const Point *task_point(const Task *task) {
    return &task->point;
}

uint64_t task_seed(const Task *task) {
    return task->run->settings->seed;
}

size_t task_jobs(const Task *task) {
    return task->run->settings->jobs;
}

bool task_simulates(const Task *task) {
    return task->run->settings->simulate;
}

bool task_writes_files(const Task *task) {
    return task->run->settings->out_folder != NULL;
}

bool task_wants_decks(const Task *task) {
    return task_simulates(task) || task_writes_files(task);
}

Row *task_add_row(Task *task) {
    Row *row = table_add_row(task->run->outcome->table);
    if (row->table->has_status) {
        point_fill_row(&task->point, row);
    }
    vec_push(&task->rows, row);
    return row;
}

Table *task_replace_table(Task *task) {
    Outcome *outcome = task->run->outcome;
    if (task->run->point_count > 1) {
        return NULL;
    }
    Table *table = table_new(outcome->table->name, outcome->table->caption);
    table_free(outcome->table);
    outcome->table = table;
    outcome->swept_count = 0;
    task->rows.count = 0;
    return table;
}

void task_fail(Task *task, Row *row, const Error *error) {
    Outcome *outcome = task->run->outcome;
    outcome->status = exit_status_worse(outcome->status, error_exit_status(error->kind));
    task->failed = true;
    if (error->kind == ERROR_INTERRUPTED) {
        task->unfinished = true;
    } else if (row) {
        row_fail(row, "%s", error->message);
    } else if (!outcome->table->has_status) {
        task_remark(task, "%s", error->message);
    } else if (task->rows.count == 0) {
        row_fail(task_add_row(task), "%s", error->message);
    } else {
        for (size_t i = 0; i < task->rows.count; i++) {
            row_fail(task->rows.items[i], "%s", error->message);
        }
    }
}

void task_set_state(Task *task, void *state, Destructor *destroy) {
    task->state = (Owned){state, destroy};
}

void *task_state(const Task *task) {
    return task->state.object;
}

void *task_shared(const Task *task, const char *key) {
    const size_t index = names_find(&task->run->shared_keys, key, strlen(key));
    return index == NAME_ABSENT ? NULL : task->run->shared.items[index].object;
}

void task_share(Task *task, const char *key, void *object, Destructor *destroy) {
    Run *run = task->run;
    const size_t index = names_add(&run->shared_keys, key, strlen(key));
    assert(index == run->shared.count && "a key is shared once");
    (void)index;
    vec_push(&run->shared, (Owned){object, destroy});
}

static bool is_our_share(Run *run, const SpiceJob *job) {
    if (run->settings->shard_count <= 1) {
        return true;
    }
    const Hash hash = hash_bytes(job->deck, strlen(job->deck));
    const size_t number = names_add(&run->shard_decks, hash.hex, strlen(hash.hex));
    return number % run->settings->shard_count + 1 == run->settings->shard_index;
}

void task_queue(Task *task, Row *row, const char *name, const SpiceJob *job, size_t tag) {
    Run *run = task->run;
    Queued deck = {task, row, tag, arena_string(&task->arena, name), *job, task->sharers.count};
    task->last_deck_path = NULL;
    task->last_deck_waits = false;
    Error error;
    if (!task_write_deck(task, &deck, &error)) {
        task_fail(task, row, &error);
    }
    if (!task_simulates(task)) {
        return;
    }
    task->decks_queued++;
    if (!is_our_share(run, job)) {
        task->unfinished = true;
        return;
    }
    deck.job.deck = arena_string(&task->arena, job->deck);
    run->queued_bytes += strlen(job->deck);
    task->decks_waiting++;
    task->last_deck_waits = true;
    vec_push(&run->queue, deck);
}

void task_share_deck(Task *task, Row *row) {
    if (task->last_deck_path) {
        vec_push(&row->decks, task->last_deck_path);
    }
    if (task->last_deck_waits) {
        vec_push(&task->sharers, row);
        vec_last(&task->run->queue)->sharer_count++;
    }
}

typedef struct {
    SpiceReceiver *receive;
    void *context;
    Progress progress;
} Preparation;

static bool receive_with_progress(void *context, size_t index, const WaveSet *waves,
                                  const Error *failure, Error *error) {
    Preparation *preparation = context;
    progress_update(&preparation->progress, index + 1);
    return preparation->receive(preparation->context, index, waves, failure, error);
}

bool task_simulate(Task *task, const SpiceJob *jobs, size_t count, SpiceReceiver *receive,
                   void *context, Error *error) {
    Preparation preparation = {receive, context, progress_start("characterising", count)};
    const bool ok =
        pool_run(task->run->pool, jobs, count, receive_with_progress, &preparation, error);
    progress_finish(&preparation.progress);
    return ok;
}

void task_remark(Task *task, const char *format, ...) {
    Run *run = task->run;
    Text remark = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&remark, format, arguments);
    va_end(arguments);
    const size_t known = run->remarks.list.count;
    if (names_add(&run->remarks, text_string(&remark), remark.length) == known) {
        vec_push(&run->outcome->remarks, arena_string(&run->outcome->arena, text_string(&remark)));
    }
    text_free(&remark);
}
