/* `cntspice run STUDY.xml`. */
#include "cli/study_commands.h"

#include <stdio.h>

#include "analysis/registry.h"
#include "cli/analyse.h"
#include "study/publish.h"

enum { STUDY, ONLY, PARAM_COUNT };

static const Param params[] = {
    [STUDY] = {"study", PARAM_FILE, .required = true, .positional = true, .help = "the study file"},
    [ONLY] = {"only", PARAM_TEXT, .help = "run only the analyses with these ids, as a list"},
    {0},
};

static bool is_shown(const StudyPart *part) {
    return part->wanted && part->has_run;
}

/* People get the tables that the study chose, and programs every column. */
static void add_part(Text *out, const StudyPart *part, ReportFormat format) {
    if (format == REPORT_CSV || format == REPORT_JSON || part->tables.count == 0) {
        report_add_table(out, part->table, format);
        return;
    }
    for (size_t t = 0; t < part->tables.count; t++) {
        const StyledTable *shown = &part->tables.items[t];
        text_add(out, t > 0 ? "\n" : "");
        if (format == REPORT_TEXT) {
            text_printf(out, "%s\n", table_title(shown->table));
        }
        report_add_styled_table(out, shown->table, shown->style, format);
    }
}

static size_t wanted_count(const Study *study) {
    size_t count = 0;
    for (size_t p = 0; p < study->parts.count; p++) {
        count += study->parts.items[p]->wanted;
    }
    return count;
}

/* Several analyses make a JSON array, and otherwise blocks with a blank line between. */
static bool print_tables(const Study *study, ReportFormat format, Error *error) {
    const bool several = wanted_count(study) > 1;
    const bool array = several && format == REPORT_JSON;
    Text out = {0};
    text_add(&out, array ? "[\n" : "");
    bool first = true;
    for (size_t p = 0; p < study->parts.count; p++) {
        const StudyPart *part = study->parts.items[p];
        if (is_shown(part)) {
            text_add(&out, first ? "" : array ? ",\n" : "\n");
            if (several && format == REPORT_TEXT) {
                text_printf(&out, "== %s\n", part->id);
            }
            add_part(&out, part, format);
            first = false;
        }
    }
    text_add(&out, array ? "]\n" : "");
    const bool ok = output_write(&out, error);
    text_free(&out);
    return ok;
}

static void print_findings(const Study *study) {
    for (size_t p = 0; p < study->parts.count; p++) {
        const StudyPart *part = study->parts.items[p];
        if (!is_shown(part)) {
            continue;
        }
        if (wanted_count(study) > 1) {
            fprintf(stderr, "== %s\n", part->id);
        }
        analyse_print_messages(&part->outcome);
        for (size_t f = 0; f < part->findings.count; f++) {
            Text line = {0};
            finding_describe(&line, &part->findings.items[f]);
            fprintf(stderr, "%s\n", text_string(&line));
            text_free(&line);
        }
    }
}

/* Analyses that finished before a failure are still printed. */
static ExitStatus run_and_present(Study *study, const Options *options, Error *error) {
    study->seed = options->seed_given ? options->run.seed : study->seed;
    const bool ran = study_run(study, &options->run, error);
    const bool published =
        ran && (!options->run.out_folder || study_status(study) == EXIT_INTERRUPTED ||
                publish_study(study, &options->run, error));
    Error print_error = {0};
    print_tables(study, options->format, &print_error);
    if (published) {
        *error = print_error;
    }
    print_findings(study);
    return exit_status_worse(study_status(study), error_exit_status(error->kind));
}

static ExitStatus run(const Invocation *invocation, Error *error) {
    const Options *options = &invocation->options;
    const char *texts[PARAM_COUNT] = {0};
    Study study = {0};
    const bool ready =
        invocation_bind(invocation, params, texts, error) &&
        (options->checks.count == 0 ||
         error_set(error, ERROR_INPUT, "--check: a study holds its checks as <check> elements")) &&
        study_read(texts[STUDY], analysis_registry, options->run.simulate, &study, error) &&
        (!texts[ONLY] || study_choose(&study, texts[ONLY], error) || error_prefix(error, "--only"));
    const ExitStatus status =
        ready ? run_and_present(&study, options, error) : error_exit_status(error->kind);
    study_free(&study);
    return status;
}

const Command run_command = {
    .name = "run",
    .summary = "Run the analyses of a study file",
    .description = "A study holds analyses with their sweeps, checks, published numbers, tables "
                   "and plots. With --out, one report covers them all.",
    .example = "run golden/gupta-2016/table-4-3.xml --only distributed",
    .params = params,
    .run = run,
};
