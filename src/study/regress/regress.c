#include "study/regress/regress.h"

#include <string.h>

#include "base/progress.h"
#include "study/file/rows.h"
#include "study/publish.h"
#include "study/regress/drift.h"

static void report_rows(const StudyPart *part, Verdict *verdict) {
    const size_t before = verdict->events.count;
    for (size_t r = 0; r < part->table->rows.count; r++) {
        const Row *row = part->table->rows.items[r];
        if (row->status == ROW_OK || (row->status == ROW_MISMATCH && part->expected[r])) {
            continue;
        }
        Text name = {0};
        row_describe(&name, part->table, part->swept_count, r);
        verdict_add(verdict, EVENT_ROW, false, part->id, "%s %s: %s", text_string(&name),
                    row->status == ROW_FAILED ? "failed" : "is a mismatch", row->note)
            ->row = arena_string(&verdict->arena, text_string(&name));
        text_free(&name);
    }
    bool explained = verdict->events.count > before;
    for (size_t f = 0; f < part->findings.count; f++) {
        Text line = {0};
        finding_describe(&line, &part->findings.items[f]);
        verdict_add(verdict, EVENT_FINDING, part->findings.items[f].passed, part->id, "%s",
                    text_string(&line));
        explained |= !part->findings.items[f].passed;
        text_free(&line);
    }
    for (size_t s = 0; s < part->outcome.summary.count && part->status != EXIT_DONE && !explained;
         s++) {
        verdict_add(verdict, EVENT_ROW, false, part->id, "%s", part->outcome.summary.items[s]);
    }
    verdict->status = exit_status_worse(verdict->status, part->status);
}

/* Under --update, what moved is shown and is no failure. */
static bool compare(const Study *study, const char *stored, bool update, Verdict *verdict,
                    Error *error) {
    if (!file_exists(stored)) {
        if (!update) {
            verdict_add(verdict, EVENT_MISSING, false, "", "no stored results; --update writes %s",
                        path_base_name(stored));
        }
        return true;
    }
    Baseline baseline;
    if (!baseline_read(stored, &baseline, error)) {
        return update;
    }
    drift_find(study, &baseline, verdict);
    baseline_free(&baseline);
    for (size_t e = 0; e < verdict->events.count && update; e++) {
        verdict->events.items[e].passed = true;
    }
    verdict->status = update ? EXIT_DONE : verdict->status;
    return true;
}

static bool store(const Study *study, const char *stored, Verdict *verdict, Error *error) {
    const ExitStatus status = study_status(study);
    if (status != EXIT_DONE && status != EXIT_CHECK_FAILED) {
        verdict_add(verdict, EVENT_NOTICE, true, "", "nothing is stored while a row fails");
        return true;
    }
    verdict->updated = baseline_write(stored, study, error);
    if (verdict->updated && status != EXIT_DONE) {
        verdict_add(verdict, EVENT_NOTICE, true, "", "the results are stored all the same");
    }
    return verdict->updated;
}

/* The report of a study says what moved, too. */
static void add_drift_findings(Study *study, const Verdict *verdict) {
    for (size_t p = 0; p < study->parts.count; p++) {
        StudyPart *part = study->parts.items[p];
        const Event *first = NULL;
        size_t count = 0;
        for (size_t e = 0; e < verdict->events.count; e++) {
            const Event *event = &verdict->events.items[e];
            if (!event->passed && event->kind <= EVENT_EXTRA &&
                (!*event->analysis || strcmp(event->analysis, part->id) == 0)) {
                first = first ? first : event;
                count++;
            }
        }
        const char *detail = first ? arena_format(&part->arena, "%zu differences; the first: %s",
                                                  count, first->message)
                                   : "every cell is within its tolerance";
        vec_push(&part->findings, (Finding){"The stored results", first ? "moved" : "unchanged",
                                            detail, .agrees = !first, .passed = !first});
        part->status = exit_status_worse(part->status, first ? EXIT_CHECK_FAILED : EXIT_DONE);
    }
}

static bool rerun(Study *study, const char *stored, const RegressSettings *settings,
                  Verdict *verdict, Error *error) {
    RunSettings run = settings->run;
    if (run.out_folder) {
        const size_t extension = string_ends_with(verdict->name, ".xml") ? strlen(".xml") : 0;
        run.out_folder = arena_format(&verdict->arena, "%s/%.*s", run.out_folder,
                                      (int)(strlen(verdict->name) - extension), verdict->name);
    }
    if (!study_run(study, &run, error) ||
        !compare(study, stored, settings->update, verdict, error)) {
        return false;
    }
    for (size_t p = 0; p < study->parts.count; p++) {
        vec_push(&verdict->analyses, arena_string(&verdict->arena, study->parts.items[p]->id));
        report_rows(study->parts.items[p], verdict);
    }
    if (!settings->update) {
        add_drift_findings(study, verdict);
    }
    return (!settings->update || store(study, stored, verdict, error)) &&
           (!run.out_folder || publish_study(study, &run, error));
}

Verdict regress_study(const char *path, const char *name, const RegressSettings *settings) {
    Verdict verdict = {0};
    verdict.name = arena_string(&verdict.arena, name);
    const double start = clock_seconds();
    char *stored = baseline_path(path);
    Study study = {0};
    Error error = {0};
    if (!file_exists(path) && file_exists(stored)) {
        verdict_add(&verdict, EVENT_MISSING, false, "",
                    "the study is gone; restore it or delete %s", path_base_name(stored));
    } else if (!study_read(path, settings->analyses, true, &study, &error) ||
               !rerun(&study, stored, settings, &verdict, &error)) {
        verdict_add_error(&verdict, &error);
    }
    study_free(&study);
    free(stored);
    verdict.seconds = clock_seconds() - start;
    return verdict;
}
