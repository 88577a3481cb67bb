/* What a point leaves in the output folder and the report. */
#include "study/run_state.h"

#include <ctype.h>
#include <string.h>

#include "base/file.h"

/* A report with a figure for each of thousands of points would be of no use. */
enum { ILLUSTRATED_POINTS = 32, LONGEST_NAME = 150 };

/* Names may come from a user's netlist. One that has to change gains a hash, to stay distinct. */
static const char *safe_name(const char *name, Arena *arena) {
    char *safe = arena_substring(arena, name, strnlen(name, LONGEST_NAME));
    for (char *at = safe; *at; at++) {
        *at = (char)(isalnum((unsigned char)*at) || *at == '-' || (*at == '.' && at > safe) ? *at
                                                                                            : '_');
    }
    return strcmp(safe, name) == 0
               ? safe
               : arena_format(arena, "%.6s-%s", hash_bytes(name, strlen(name)).hex, safe);
}

static const char *numbered(Task *task, const char *name, bool always) {
    const char *safe = safe_name(name, &task->arena);
    return always || task->run->point_count > 1
               ? arena_format(&task->arena, "%04zu-%s", task->point.index + 1, safe)
               : safe;
}

/* The path below the output folder. `folder` is "" or ends with a slash. */
static const char *place(Task *task, const char *folder, const char *name) {
    const bool always = strcmp(folder, "decks/") == 0 || strcmp(folder, "waves/") == 0;
    const char *prefix = task->run->settings->out_prefix;
    return arena_format(&task->arena, "%s%s%s%s", folder, prefix ? prefix : "",
                        prefix && prefix[0] && !string_ends_with(prefix, "-") ? "-" : "",
                        numbered(task, name, always));
}

static bool write_below_out(const Task *task, const char *path, const void *bytes, size_t length,
                            Error *error) {
    char *full = path_join(task->run->settings->out_folder, path);
    const bool ok = file_write(full, bytes, length, error);
    free(full);
    return ok;
}

bool task_write_file(Task *task, const char *name, const void *bytes, size_t length, Error *error) {
    const char *base = path_base_name(name);
    const char *folder = arena_substring(&task->arena, name, (size_t)(base - name));
    return !task_writes_files(task) ||
           write_below_out(task, place(task, folder, base), bytes, length, error);
}

bool task_write_deck(Task *task, const Queued *deck, Error *error) {
    if (!task_writes_files(task)) {
        return true;
    }
    Outcome *outcome = task->run->outcome;
    const char *path = place(task, "decks/", arena_format(&task->arena, "%s.cir", deck->name));
    const size_t length = strlen(deck->job.deck);
    if (!write_below_out(task, path, deck->job.deck, length, error)) {
        return false;
    }
    vec_push(&outcome->decks,
             (HashedFile){arena_string(&outcome->arena, path), hash_bytes(deck->job.deck, length)});
    Row *row = deck->row ? deck->row : task->rows.count > 0 ? task->rows.items[0] : NULL;
    task->last_deck_path = arena_string(&outcome->table->arena, path);
    if (row) {
        vec_push(&row->decks, task->last_deck_path);
    }
    return true;
}

bool task_write_waves(Task *task, const Queued *deck, const WaveSet *waves, Error *error) {
    if (!task_writes_files(task)) {
        return true;
    }
    Text csv = {0};
    waveset_add_csv(&csv, waves);
    const char *path = place(task, "waves/", arena_format(&task->arena, "%s.csv", deck->name));
    const bool ok = write_below_out(task, path, csv.data, csv.length, error);
    text_free(&csv);
    return ok;
}

static bool is_illustrated(Task *task) {
    if (task_writes_files(task) && task->point.index >= ILLUSTRATED_POINTS) {
        task_remark(task, "only the first %d points have figures of their own", ILLUSTRATED_POINTS);
    }
    return task_writes_files(task) && task->point.index < ILLUSTRATED_POINTS;
}

static const char *caption_for(Task *task, const char *caption) {
    Text point = {0};
    point_describe(&task->point, &point);
    const char *full =
        point.length > 0 ? arena_format(&task->arena, "%s (%s)", caption, point.data) : caption;
    text_free(&point);
    return full;
}

Plot *task_add_plot(Task *task, const char *name, const char *caption, PlotAxis x, PlotAxis y) {
    if (!is_illustrated(task)) {
        return NULL;
    }
    Plot *plot = plot_new(numbered(task, name, false), caption_for(task, caption), x, y);
    vec_push(&task->run->outcome->plots, plot);
    return plot;
}

Table *task_add_table(Task *task, const char *name, const char *caption) {
    if (!is_illustrated(task)) {
        return NULL;
    }
    Table *table = table_new(numbered(task, name, false), caption_for(task, caption));
    vec_push(&task->run->outcome->side_tables, table);
    return table;
}

void run_record_input(Run *run, const char *path) {
    const size_t known = run->inputs.list.count;
    Text bytes;
    Error unreadable; /* whoever reads the file reports that */
    if (run->settings->out_folder && names_add(&run->inputs, path, strlen(path)) == known &&
        file_is_regular(path) && file_read(path, &bytes, &unreadable)) {
        vec_push(&run->outcome->inputs, (HashedFile){arena_string(&run->outcome->arena, path),
                                                     hash_bytes(bytes.data, bytes.length)});
        text_free(&bytes);
    }
}

void task_record_input(Task *task, const char *path) {
    run_record_input(task->run, path);
}

bool task_write_text(Task *task, const char *name, Text *text, Error *error) {
    const bool ok = task_write_file(task, name, text_string(text), text->length, error);
    text_free(text);
    return ok;
}

const void *task_load(Task *task, const FileLoader *loader, const char *path, Error *error) {
    char *key = string_format("file %p %s", (const void *)loader, path);
    void *object = task_shared(task, key);
    if (!object) {
        object = memory_new(1, loader->size);
        if (loader->read(path, object, error)) {
            task_share(task, key, object, loader->destroy);
            task_record_input(task, path);
        } else {
            free(object);
            object = NULL;
        }
    }
    free(key);
    return object;
}
