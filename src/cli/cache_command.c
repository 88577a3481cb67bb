#include "cli/cache_command.h"

#include <string.h>

#include "spice/cache.h"
#include "study/value.h"

typedef enum { SHOW, TRIM, CLEAR } Action;

static const Param params[] = {
    {"action", PARAM_CHOICE, .choices = "show|trim|clear", .fallback = "show", .positional = true,
     .help = "trim cuts the cache to --cache-limit; clear empties it"},
    {0},
};

static bool parse_action(const Invocation *invocation, Action *action, Error *error) {
    if (invocation->arguments.count > 1) {
        return error_set(error, ERROR_INPUT, "cache takes one of %s", params[0].choices);
    }
    const char *text =
        invocation->arguments.count > 0 ? invocation->arguments.items[0].value : params[0].fallback;
    Arena arena = {0};
    Value value;
    const bool ok = value_parse(&params[0], text, NULL, &arena, &value, error);
    *action = ok ? (Action)value.number : SHOW;
    arena_free(&arena);
    return ok || error_prefix(error, "cache");
}

static bool print_size(const Options *options, CacheSize size, Error *error) {
    static const Column columns[] = {{"folder", COLUMN_TEXT, "", "the cache"},
                                     {"entries", COLUMN_INTEGER, "", "simulations held"},
                                     {"bytes", COLUMN_INTEGER, "", "their size"}};
    Table *table = table_new("cache", "The simulation cache");
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        table_add_column(table, &columns[i]);
    }
    Row *row = table_add_row(table);
    row_set_text(row, "folder", options->run.cache_folder);
    row_set(row, "entries", (double)size.entries);
    row_set(row, "bytes", (double)size.bytes);
    Text text = {0};
    report_add_table(&text, table, options->format);
    const bool ok = output_write(&text, error);
    text_free(&text);
    table_free(table);
    return ok;
}

static ExitStatus run(const Invocation *invocation, Error *error) {
    const RunSettings *settings = &invocation->options.run;
    Action action = SHOW;
    bool ok = parse_action(invocation, &action, error) &&
              (settings->cache_folder ||
               error_set(error, ERROR_INPUT, "there is no cache folder; name one with --cache"));
    if (ok) {
        const uint64_t limit = action == CLEAR  ? 0
                               : action == TRIM ? settings->cache_limit
                                                : UINT64_MAX;
        const CacheSize size = cache_trim(settings->cache_folder, limit);
        ok = print_size(&invocation->options, size, error) &&
             (size.bytes <= limit ||
              error_set(error, ERROR_WRITE, "%s: some entries could not be removed",
                        settings->cache_folder));
    }
    return ok ? EXIT_DONE : error_exit_status(error->kind);
}

const Command cache_command = {
    .name = "cache",
    .summary = "Show, trim or clear the simulation cache",
    .description = "Prints the number and size of the cached simulations that remain. Files that "
                   "cntspice did not write are never removed.",
    .example = "cache show",
    .params = params,
    .run = run,
};
