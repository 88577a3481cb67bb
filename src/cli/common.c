#include "cli/common.h"

#include <string.h>
#include <strings.h>

#include "base/parallel.h"
#include "base/quantity.h"
#include "study/value.h"

typedef enum {
    FORMAT,
    OUT,
    POINTS,
    NO_SPICE,
    CHECK,
    JOBS,
    SEED,
    TIMEOUT,
    CACHE,
    NO_CACHE,
    CACHE_LIMIT,
    SHARD
} CommonFlag;

enum { SHARD_LIMIT = 100000 };

const Param common_params[] = {
    [FORMAT] = {"format", PARAM_CHOICE, .choices = "text|csv|json|md|latex", .fallback = "text",
                .help = "form of standard output; CSV and JSON are in SI units"},
    [OUT] = {"out", PARAM_TEXT, .choices = "DIR",
             .help =
                 "also write report.html, tables, plots, decks, waveforms and a manifest there"},
    [POINTS] = {"points", PARAM_FILE,
                .help = "CSV file with one point a row, headed by flag names"},
    [NO_SPICE] = {"no-spice", PARAM_SWITCH, .help = "predictions only"},
    [CHECK] = {"check", PARAM_TEXT, .choices = "COLUMN=TOL",
               .help = "exit 1 when a prediction is further than TOL (2%, 5ps) from simulation; "
                       "may be repeated"},
    [JOBS] =
        {"jobs", PARAM_INTEGER, "", 1, 1024,
         .help =
             "simulations or threads at once; all cores by default. Results never depend on it"},
    [SEED] = {"seed", PARAM_INTEGER, "", 0, 1e15, .fallback = "1",
              .help = "seed of every random stream"},
    [TIMEOUT] = {"timeout", PARAM_QUANTITY, "s", 1e-6, 1e6, .fallback = "300s",
                 .help = "time allowed to one simulation"},
    [CACHE] = {"cache", PARAM_TEXT, .choices = "DIR",
               .help = "folder of cached simulations; $XDG_CACHE_HOME/cntspice by default"},
    [NO_CACHE] = {"no-cache", PARAM_SWITCH, .help = "neither read nor write the cache"},
    [CACHE_LIMIT] = {"cache-limit", PARAM_TEXT, .choices = "SIZE", .fallback = "4GB",
                     .help = "size above which the entries used longest ago are removed"},
    [SHARD] = {"shard", PARAM_TEXT, .choices = "I/N",
               .help = "simulate only share I of N, counted from 1, into the cache"},
    {0},
};

static bool parse_size(const char *text, uint64_t *bytes, Error *error) {
    static const struct {
        const char *suffix;
        double factor;
    } units[] = {{"B", 1},        {"k", 1e3},      {"kB", 1e3},    {"M", 1e6},   {"MB", 1e6},
                 {"G", 1e9},      {"GB", 1e9},     {"T", 1e12},    {"TB", 1e12}, {"KiB", 0x1p10},
                 {"MiB", 0x1p20}, {"GiB", 0x1p30}, {"TiB", 0x1p40}};
    char *suffix = NULL;
    const double number = strtod(text, &suffix);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        const double size = number * units[i].factor;
        if (strcasecmp(suffix + strspn(suffix, " "), units[i].suffix) == 0 && size >= 1 &&
            size < 1e18) {
            *bytes = (uint64_t)size;
            return true;
        }
    }
    return error_set(error, ERROR_INPUT, "'%s' is not a size such as 500MB or 4GB", text);
}

static bool parse_shard(const char *text, RunSettings *run, Error *error) {
    char *end = NULL;
    const long index = strtol(text, &end, 10);
    const long count = *end == '/' ? strtol(end + 1, &end, 10) : 0;
    if (*end != '\0' || index < 1 || index > count) {
        return error_set(error, ERROR_INPUT, "'%s' is not I/N with I from 1 to N", text);
    }
    run->shard_index = (size_t)index;
    run->shard_count = (size_t)count;
    return count <= SHARD_LIMIT ||
           error_set(error, ERROR_INPUT, "more than the limit of %d shards", SHARD_LIMIT);
}

bool options_set(Options *options, const Param *param, const char *text, Error *error) {
    RunSettings *run = &options->run;
    Value value;
    if (!value_parse(param, text, NULL, &options->arena, &value, error)) {
        return false;
    }
    switch ((CommonFlag)(param - common_params)) {
    case FORMAT:
        options->format = (ReportFormat)value.number;
        break;
    case OUT:
        run->out_folder = value.text;
        break;
    case NO_SPICE:
        run->simulate = value.number == 0;
        break;
    case CHECK:
        for (char *rest = arena_string(&options->arena, text); rest;) {
            vec_push(&options->checks, strsep(&rest, ","));
        }
        break;
    case JOBS:
        run->jobs = (size_t)value.number;
        break;
    case SEED:
        run->seed = (uint64_t)value.number;
        options->seed_given = text != param->fallback;
        break;
    case TIMEOUT:
        run->timeout = value.number;
        break;
    case CACHE:
        run->cache_folder = value.text;
        break;
    case NO_CACHE:
        options->no_cache = value.number != 0;
        break;
    case CACHE_LIMIT:
        return parse_size(text, &run->cache_limit, error);
    case SHARD:
        return parse_shard(text, run, error);
    case POINTS:
        break; /* its place among the flags orders the sweep, so it stays an argument */
    }
    return true;
}

Options options_default(void) {
    Options options = {
        .run = {
            .simulate = true, .jobs = parallel_core_count(), .shard_index = 1, .shard_count = 1}};
    for (const Param *param = common_params; param->name; param++) {
        Error never;
        if (param->fallback) {
            options_set(&options, param, param->fallback, &never);
        }
    }
    return options;
}

static const char *default_cache_folder(Arena *arena) {
    const char *base = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    if (base && base[0] == '/') {
        return arena_format(arena, "%s/cntspice", base);
    }
    return home && home[0] ? arena_format(arena, "%s/.cache/cntspice", home) : NULL;
}

bool options_finish(Options *options, Error *error) {
    RunSettings *run = &options->run;
    if (!run->cache_folder) {
        run->cache_folder = default_cache_folder(&options->arena);
    }
    run->cache_folder = options->no_cache ? NULL : run->cache_folder;
    if (run->shard_count > 1 && (!run->cache_folder || !run->simulate)) {
        return error_set(error, ERROR_INPUT,
                         "--shard simulates into the cache, so it cannot go with %s",
                         run->simulate ? "--no-cache" : "--no-spice");
    }
    if (run->shard_count > 1 && run->out_folder) {
        return error_set(
            error, ERROR_INPUT,
            "--shard has only part of the rows; give --out to the final run, without --shard");
    }
    return true;
}
