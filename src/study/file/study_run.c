/* Runs the analyses of a study and applies their children to the results. */
#include <string.h>

#include "base/suggest.h"
#include "report/rounding.h"
#include "study/file/element.h"

static bool want_part(Study *study, const char *id, Error *error) {
    Suggestion suggestion = {.typed = id};
    for (size_t p = 0; p < study->parts.count; p++) {
        if (string_same_name(study->parts.items[p]->id, id)) {
            study->parts.items[p]->wanted = true;
            return true;
        }
        suggestion_offer(&suggestion, study->parts.items[p]->id);
    }
    return error_set(error, ERROR_INPUT, "%s has no analysis with the id '%s'%s", study->path, id,
                     suggestion_hint(&suggestion));
}

bool study_choose(Study *study, const char *ids, Error *error) {
    for (size_t p = 0; p < study->parts.count; p++) {
        study->parts.items[p]->wanted = false;
    }
    Words words = words_split(&study->arena, ids, ",");
    bool ok = words.count > 0 || error_set(error, ERROR_INPUT, "no id is given");
    for (size_t w = 0; w < words.count && ok; w++) {
        ok = want_part(study, words.items[w], error);
    }
    vec_free(&words);
    return ok;
}

static void add_plain_column(Table *table, Column column) {
    /* Its companions are columns of their own by now. */
    column.kind = column.kind == COLUMN_RECONCILED ? COLUMN_NUMBER : column.kind;
    table_add_column(table, &column);
}

static bool is_companion(const Column *column, const Column *of) {
    return column_same_stem(of->name, column->name);
}

/* The results with room for the study's own columns, each published one beside its kin. */
static Table *widen_results(const StudyPart *part) {
    const Table *results = part->outcome.table;
    const Table *plan = part->table;
    const char *title = xml_attribute(part->node, "title");
    Table *table = table_new(part->id, title ? title : results->caption);
    table->has_status = results->has_status;
    Indices sources = {0};
    const size_t count = results->columns.count;
    for (size_t c = 0; c < count; c++) {
        const Column *column = &results->columns.items[c];
        add_plain_column(table, *column);
        vec_push(&sources, c);
        const bool last_of_kin = c + 1 == count || !is_companion(column + 1, column);
        for (size_t a = part->own_count; a < plan->columns.count; a++) {
            const Column *added = &plan->columns.items[a];
            const bool placed = table_find_column(table, added->name) != COLUMN_ABSENT;
            const bool beside =
                c >= part->swept_count && last_of_kin && is_companion(added, column);
            if (!placed && (beside || c + 1 == count)) {
                add_plain_column(table, *added);
                vec_push(&sources, COLUMN_ABSENT);
            }
        }
    }
    for (size_t r = 0; r < results->rows.count; r++) {
        row_copy(table, results->rows.items[r], sources.items, sources.count);
    }
    vec_free(&sources);
    return table;
}

static ExitStatus judge_part(const StudyPart *part) {
    size_t mismatches = 0;
    size_t expected = 0;
    for (size_t r = 0; r < part->table->rows.count; r++) {
        const bool mismatch = part->table->rows.items[r]->status == ROW_MISMATCH;
        mismatches += mismatch;
        expected += mismatch && part->expected[r];
    }
    const bool excused =
        part->outcome.status == EXIT_CHECK_FAILED && mismatches > 0 && expected == mismatches;
    ExitStatus status = excused ? EXIT_DONE : part->outcome.status;
    for (size_t f = 0; f < part->findings.count; f++) {
        if (!part->findings.items[f].passed) {
            status = exit_status_worse(status, EXIT_CHECK_FAILED);
        }
    }
    return status;
}

static bool run_part(Study *study, StudyPart *part, RunSettings settings, Error *error) {
    settings.simulate = part->simulates;
    settings.seed = study->seed;
    settings.out_prefix = part->id;
    settings.out_folder = part->wanted ? settings.out_folder : NULL;
    if (!runner_run(part->request, &settings, &part->outcome, error)) {
        return error_prefix(error, "%s:%zu: <%s>", study->path, xml_line(part->node),
                            xml_name(part->node));
    }
    part->has_run = true;
    Table *table = widen_results(part);
    table_free(part->table);
    part->table = table;
    part->expected = arena_new(&part->arena, table->rows.count + 1, sizeof(bool));
    /* A shard holds only its share, on which nothing can be judged. */
    if (settings.shard_count <= 1 && !part_apply(study, part, error)) {
        return false;
    }
    part->status = judge_part(part);
    return true;
}

bool study_run(Study *study, const RunSettings *settings, Error *error) {
    const size_t count = study->parts.count;
    for (size_t p = count; p-- > 0;) {
        StudyPart *part = study->parts.items[p];
        part->needed |= part->wanted;
        for (size_t n = 0; n < part->needs.count && part->needed; n++) {
            part->needs.items[n]->needed = true;
        }
    }
    for (size_t p = 0; p < count; p++) {
        StudyPart *part = study->parts.items[p];
        if (part->needed && !run_part(study, part, *settings, error)) {
            return false;
        }
    }
    return true;
}

ExitStatus study_status(const Study *study) {
    ExitStatus status = EXIT_DONE;
    for (size_t p = 0; p < study->parts.count; p++) {
        if (study->parts.items[p]->wanted) {
            status = exit_status_worse(status, study->parts.items[p]->status);
        }
    }
    return status;
}
