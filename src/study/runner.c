#include "study/run_state.h"

#include <stdint.h>
#include <string.h>

#include "base/file.h"
#include "base/interrupt.h"
#include "study/reconcile.h"

/* Points are predicted until a batch is worth its workers' while. The batch bounds memory, and the
 * age bounds what Ctrl-C loses when predictions are slow. */
enum { BATCH_DECKS_A_WORKER = 64, BATCH_BYTES = 64 << 20 };
static const double batch_seconds = 2;

static void finish_task(Task *task) {
    Run *run = task->run;
    const Analysis *analysis = run->request->analysis;
    Error error = {0};
    task->unfinished |= task->decks_waiting > 0;
    if (analysis->conclude && task->decks_queued > 0 && !task->failed && !task->unfinished &&
        !analysis->conclude(task, &error)) {
        task_fail(task, NULL, &error);
    }
    for (size_t i = 0; i < task->rows.count; i++) {
        reconcile_row(task->rows.items[i]);
        if (task->unfinished && task->rows.items[i]->status != ROW_FAILED) {
            vec_push(&run->unfinished_rows, task->rows.items[i]);
        }
    }
    if (task->state.destroy) {
        task->state.destroy(task->state.object);
    }
    vec_free(&task->rows);
    vec_free(&task->sharers);
    arena_free(&task->arena);
    free(task);
    run->points_done++;
}

/* Tasks finish in the order of their points, so that what they add to the report does too. */
static void finish_ready_tasks(Run *run, bool all) {
    size_t ready = 0;
    while (ready < run->tasks.count && (all || run->tasks.items[ready]->decks_waiting == 0)) {
        finish_task(run->tasks.items[ready++]);
    }
    if (ready > 0) {
        run->tasks.count -= ready;
        memmove(run->tasks.items, run->tasks.items + ready, run->tasks.count * sizeof(Task *));
    }
}

static void fail_deck(const Queued *deck, const Error *error) {
    task_fail(deck->task, deck->row, error);
    for (size_t i = 0; i < deck->sharer_count; i++) {
        task_fail(deck->task, deck->task->sharers.items[deck->first_sharer + i], error);
    }
}

static bool receive(void *context, size_t index, const WaveSet *waves, const Error *failure,
                    Error *error) {
    (void)error;
    Run *run = context;
    const Queued *deck = &run->queue.items[index];
    Task *task = deck->task;
    const Analysis *analysis = run->request->analysis;
    Error problem = {0};
    if (!waves) {
        fail_deck(deck, failure);
    } else if ((analysis->measure &&
                !analysis->measure(task, deck->row, deck->tag, waves, &problem)) ||
               !task_write_waves(task, deck, waves, &problem)) {
        fail_deck(deck, &problem);
    }
    task->decks_waiting--;
    const bool many_decks = task->decks_queued > 1;
    finish_ready_tasks(run, false);
    run->progress.label = many_decks ? "simulations" : "points";
    run->progress.total = many_decks ? run->queue.count : run->point_count;
    progress_update(&run->progress, many_decks ? index + 1 : run->points_done);
    return true;
}

static void simulate_queue(Run *run) {
    SpiceJob *jobs = NEW(SpiceJob, run->queue.count);
    for (size_t i = 0; i < run->queue.count; i++) {
        jobs[i] = run->queue.items[i].job;
    }
    Error interruption; /* the only way for this batch to end early */
    pool_run(run->pool, jobs, run->queue.count, receive, run, &interruption);
    free(jobs);
    finish_ready_tasks(run, true);
    run->queue.count = 0;
    run->queued_bytes = 0;
    run->progress.label = "points";
    run->progress.total = run->point_count;
}

static void predict_point(Run *run, size_t index) {
    Task *task = NEW(Task, 1);
    *task = (Task){.run = run, .point = {run->request, index}};
    const size_t queued_before = run->queue.count;
    Error error = {0};
    if (!run->request->analysis->predict(task, &error)) {
        run->queue.count = queued_before;
        task->decks_waiting = 0;
        task_fail(task, NULL, &error);
        if (error.kind == ERROR_INPUT && run->refused_points++ == 0) {
            run->first_refusal = error;
        }
    }
    vec_push(&run->tasks, task);
}

static void run_points(Run *run) {
    double batch_start = clock_seconds();
    for (size_t index = 0; index < run->point_count && !interrupt_requested(); index++) {
        predict_point(run, index);
        finish_ready_tasks(run, false);
        progress_update(&run->progress, run->points_done);
        const size_t jobs = run->settings->jobs;
        if (run->queue.count >= BATCH_DECKS_A_WORKER * jobs || run->queued_bytes >= BATCH_BYTES ||
            (run->queue.count >= jobs && clock_seconds() - batch_start > batch_seconds)) {
            simulate_queue(run);
            batch_start = clock_seconds();
        }
    }
    simulate_queue(run);
    progress_finish(&run->progress);
}

/* Both lists are in the order of the points. */
static void drop_unfinished_rows(Run *run) {
    Table *table = run->outcome->table;
    size_t kept = 0;
    for (size_t i = 0, dropped = 0; i < table->rows.count; i++) {
        Row *row = table->rows.items[i];
        if (dropped < run->unfinished_rows.count && row == run->unfinished_rows.items[dropped]) {
            vec_free(&row->decks);
            dropped++;
        } else {
            table->rows.items[kept++] = row;
        }
    }
    table->rows.count = kept;
}

static void record_settings(Run *run) {
    const Request *request = run->request;
    Outcome *outcome = run->outcome;
    if (request->points_file) {
        run_record_input(run, request->points_file);
    }
    for (size_t i = 0; i < request->bindings.count; i++) {
        const Binding *binding = &request->bindings.items[i];
        const char *value = binding->typed ? binding->typed : binding->param->fallback;
        if (value) {
            vec_push(&outcome->settings,
                     (Setting){binding->param->name, arena_string(&outcome->arena, value),
                               binding->typed != NULL});
        }
        for (size_t j = 0; binding->param->kind == PARAM_FILE && j < binding->values.count; j++) {
            if (binding->values.items[j].text) {
                run_record_input(run, binding->values.items[j].text);
            }
        }
    }
}

/* The cache is only a convenience, except to a shard, whose whole work it holds. */
static void record_tally(Run *run) {
    Outcome *outcome = run->outcome;
    const PoolTally *tally = pool_tally(run->pool);
    outcome->simulated_count = tally->simulated;
    outcome->cached_count = tally->cached;
    if (tally->cache_error.kind != ERROR_NONE) {
        vec_push(&outcome->remarks, arena_format(&outcome->arena, "results were not cached: %s",
                                                 tally->cache_error.message));
        if (run->settings->shard_count > 1) {
            outcome->status = exit_status_worse(outcome->status, EXIT_RUN_FAILED);
        }
    }
    if (interrupt_requested()) {
        outcome->status = EXIT_INTERRUPTED;
        vec_push(&outcome->remarks, "interrupted; the table holds the finished rows");
    }
}

static void run_free(Run *run) {
    pool_free(run->pool);
    for (size_t i = run->shared.count; i-- > 0;) {
        if (run->shared.items[i].destroy) {
            run->shared.items[i].destroy(run->shared.items[i].object);
        }
    }
    vec_free(&run->shared);
    vec_free(&run->tasks);
    vec_free(&run->queue);
    vec_free(&run->unfinished_rows);
    names_free(&run->shared_keys);
    names_free(&run->remarks);
    names_free(&run->inputs);
    names_free(&run->shard_decks);
}

static bool can_run(const Request *request, const RunSettings *settings, Error *error) {
    if (request->checks.count > 0 && !settings->simulate) {
        return error_set(error, ERROR_INPUT,
                         "--check compares with a simulation, which --no-spice leaves out");
    }
    return request_validate(request, error) &&
           (!settings->out_folder || folder_make(settings->out_folder, error));
}

bool runner_run(const Request *request, const RunSettings *settings, Outcome *outcome,
                Error *error) {
    *outcome = (Outcome){.analysis = request->analysis};
    if (!can_run(request, settings, error)) {
        return false;
    }
    outcome->table = request_new_table(request, &outcome->swept_count);
    Run run = {.request = request,
               .settings = settings,
               .outcome = outcome,
               .point_count = request_point_count(request)};
    run.pool = pool_new(&(PoolSettings){settings->jobs, settings->timeout, settings->cache_folder,
                                        settings->cache_limit});
    run.progress = progress_start("points", run.point_count);
    record_settings(&run);
    run_points(&run);
    drop_unfinished_rows(&run);
    record_tally(&run);
    reconcile_outcome(request, settings->shard_count > 1 || interrupt_requested(), outcome);
    const bool ok = run.refused_points < run.point_count;
    run_free(&run);
    if (!ok) {
        *error = run.first_refusal;
        outcome_free(outcome);
    }
    return ok;
}

void outcome_free(Outcome *outcome) {
    table_free(outcome->table);
    for (size_t i = 0; i < outcome->plots.count; i++) {
        plot_free(outcome->plots.items[i]);
    }
    for (size_t i = 0; i < outcome->side_tables.count; i++) {
        table_free(outcome->side_tables.items[i]);
    }
    vec_free(&outcome->plots);
    vec_free(&outcome->side_tables);
    vec_free(&outcome->remarks);
    vec_free(&outcome->summary);
    vec_free(&outcome->settings);
    vec_free(&outcome->inputs);
    vec_free(&outcome->decks);
    arena_free(&outcome->arena);
    *outcome = (Outcome){0};
}
