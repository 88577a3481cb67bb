/* `cntspice regress DIR`. */
#include "cli/study_commands.h"

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "analysis/registry.h"
#include "base/interrupt.h"
#include "study/regress/regress.h"
#include "study/value.h"

enum { FOLDER, ONLY, UPDATE, JUNIT, PARAM_COUNT };

static const Param params[] = {
    [FOLDER] = {"dir", PARAM_TEXT, .required = true, .positional = true,
                .help = "the folder that holds the studies, or one study"},
    [ONLY] = {"only", PARAM_TEXT,
              .help = "only studies whose path below the folder holds one of these texts or "
                      "patterns, as a list"},
    [UPDATE] = {"update", PARAM_SWITCH, .help = "store the results as the expected ones"},
    [JUNIT] = {"junit", PARAM_TEXT, .choices = "FILE", .help = "also write a JUnit XML report"},
    {0},
};

static bool is_chosen(const char *name, const char *only) {
    char *list = string_copy(only ? only : "");
    bool chosen = false;
    for (char *rest = list; rest && !chosen;) {
        char *pattern = string_format("*%s*", string_trim(strsep(&rest, ",")));
        chosen = (!only || strlen(pattern) > 2) && fnmatch(pattern, name, 0) == 0;
        free(pattern);
    }
    free(list);
    return chosen;
}

static bool read_settings(const Options *options, const char *update, RegressSettings *settings,
                          Error *error) {
    const char *clash = !options->run.simulate         ? "--no-spice"
                        : options->seed_given          ? "--seed"
                        : options->checks.count > 0    ? "--check"
                        : options->run.shard_count > 1 ? "--shard"
                                                       : NULL;
    if (clash) {
        return error_set(error, ERROR_INPUT,
                         "%s: regress repeats each study as it is written; use `run`", clash);
    }
    Arena arena = {0};
    Value value = {0};
    const bool ok = !update || value_parse(&params[UPDATE], update, NULL, &arena, &value, error);
    *settings = (RegressSettings){analysis_registry, options->run, value.number != 0};
    arena_free(&arena);
    return ok || error_prefix(error, "--update");
}

static bool print_verdict(const Verdict *verdict, ReportFormat format, Error *error) {
    Text text = {0};
    verdict_add_text(&text, verdict);
    const bool ok = format != REPORT_TEXT || output_write(&text, error);
    text_free(&text);
    return ok;
}

static bool run_studies(const char *const *texts, const RegressSettings *settings,
                        ReportFormat format, Verdicts *verdicts, Error *error) {
    const char *folder = texts[FOLDER];
    const bool single = file_exists(folder);
    PathList names = {0};
    if (single) {
        vec_push(&names, string_copy(path_base_name(folder)));
    }
    bool ok = single || regress_find_studies(folder, &names, error);
    for (size_t i = 0; ok && i < names.count; i++) {
        if (is_chosen(names.items[i], texts[ONLY])) {
            char *path = single ? string_copy(folder) : path_join(folder, names.items[i]);
            vec_push(verdicts, regress_study(path, names.items[i], settings));
            free(path);
            ok = print_verdict(vec_last(verdicts), format, error) && interrupt_check(error);
        }
    }
    path_list_free(&names);
    return ok && (verdicts->count > 0 || error_at(error, folder, 0, "holds no study%s",
                                                  texts[ONLY] ? " that --only names" : ""));
}

static bool write_results(const Verdicts *verdicts, const char *junit, ReportFormat format,
                          Error *error) {
    Text text = {0};
    verdicts_add_junit(&text, verdicts);
    bool ok = !junit || file_write_text(junit, &text, error);
    text_clear(&text);
    if (format != REPORT_TEXT) {
        Table *table = verdicts_table(verdicts);
        report_add_table(&text, table, format);
        table_free(table);
        ok = output_write(&text, error) && ok;
    }
    text_free(&text);
    return ok;
}

static ExitStatus run(const Invocation *invocation, Error *error) {
    const Options *options = &invocation->options;
    const char *texts[PARAM_COUNT] = {0};
    RegressSettings settings;
    Verdicts verdicts = {0};
    const bool ok = invocation_bind(invocation, params, texts, error) &&
                    read_settings(options, texts[UPDATE], &settings, error) &&
                    run_studies(texts, &settings, options->format, &verdicts, error) &&
                    write_results(&verdicts, texts[JUNIT], options->format, error);
    ExitStatus status = ok ? EXIT_DONE : error_exit_status(error->kind);
    size_t failed = 0;
    for (size_t i = 0; i < verdicts.count; i++) {
        status = exit_status_worse(status, verdicts.items[i].status);
        failed += verdicts.items[i].status != EXIT_DONE;
        verdict_free(&verdicts.items[i]);
    }
    if (verdicts.count > 0) {
        fprintf(stderr, "studies: %zu passed, %zu failed\n", verdicts.count - failed, failed);
    }
    vec_free(&verdicts);
    return status;
}

const Command regress_command = {
    .name = "regress",
    .summary = "Rerun the studies in a folder and compare them with their stored results",
    .description = "Reports each cell that moved beyond its tolerance, missing and extra rows, "
                   "failed simulations, and published numbers that are or are not reproduced.",
    .example = "regress golden --only table-5-1",
    .params = params,
    .run = run,
};
