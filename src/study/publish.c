#include "study/publish.h"

#include "study/file/sweep_plot.h"
#include "study/publish/files.h"

/* A document with what was made only for it. */
typedef struct {
    Document document;
    Manifest manifest;
    VEC(Table *) tables;
    Plots plots;
    size_t rows[ROW_FAILED + 1];
    size_t expected_rows;
    Arena arena;
} Publication;

static Table *settings_table(const Outcome *outcome) {
    Table *table = table_new("inputs", "");
    static const Column columns[] = {{"parameter", COLUMN_TEXT},
                                     {"value", COLUMN_TEXT},
                                     {"source", COLUMN_TEXT},
                                     {"meaning", COLUMN_TEXT}};
    for (size_t c = 0; c < COUNT_OF(columns); c++) {
        table_add_column(table, &columns[c]);
    }
    for (size_t s = 0; s < outcome->settings.count; s++) {
        const Setting *setting = &outcome->settings.items[s];
        Row *row = table_add_row(table);
        row_set_text(row, "parameter", setting->name);
        row_set_text(row, "value", setting->value);
        row_set_text(row, "source", setting->given ? "given" : "default");
        const Param *param = NULL;
        for (size_t p = 0; (param = analysis_param(outcome->analysis, p)); p++) {
            if (string_same_name(param->name, setting->name)) {
                row_set_text(row, "meaning", param->help);
            }
        }
    }
    return table;
}

/* `section` comes with its id, title, results and whatever a study chose. */
static void add_section(Publication *publication, Section section, const Outcome *outcome) {
    for (size_t s = 0; s < outcome->summary.count; s++) {
        vec_push(&section.summary, outcome->summary.items[s]);
    }
    for (size_t r = 0; r < outcome->remarks.count; r++) {
        vec_push(&section.summary, outcome->remarks.items[r]);
    }
    for (size_t t = 0; t < outcome->side_tables.count; t++) {
        vec_push(&section.point_tables, outcome->side_tables.items[t]);
    }
    for (size_t p = 0; p < outcome->plots.count; p++) {
        if (outcome->plots.items[p]->series.count > 0) {
            vec_push(&section.point_plots, outcome->plots.items[p]);
        }
    }
    if (section.plots.count == 0) {
        Plots plots = sweep_default_plots(section.results, outcome->swept_count, section.id);
        for (size_t p = 0; p < plots.count; p++) {
            vec_push(&section.plots, plots.items[p]);
            vec_push(&publication->plots, plots.items[p]);
        }
        vec_free(&plots);
    }
    for (size_t r = 0; r < section.results->rows.count; r++) {
        publication->rows[section.results->rows.items[r]->status]++;
    }
    vec_push(&publication->tables, settings_table(outcome));
    section.settings = *vec_last(&publication->tables);
    publication->document.passed &= section.passed;
    vec_push(&publication->document.sections, section);
    manifest_add_analysis(&publication->manifest, section.id, outcome);
}

static void add_count(Text *list, size_t count, const char *what) {
    if (count > 0) {
        text_printf(list, "%s%zu %s", list->length ? ", " : "", count, what);
    }
}

static const char *state_verdict(Publication *publication) {
    size_t agreeing = 0;
    size_t explained = 0;
    size_t skipped = 0;
    size_t failing = 0;
    for (size_t s = 0; s < publication->document.sections.count; s++) {
        const Section *section = &publication->document.sections.items[s];
        for (size_t f = 0; f < section->findings.count; f++) {
            const Finding *finding = &section->findings.items[f];
            failing += !finding->passed;
            agreeing += finding->passed && finding->agrees;
            explained += finding->passed && !finding->agrees && finding->reason;
            skipped += finding->passed && !finding->agrees && !finding->reason;
        }
    }
    Text rows = {0};
    Text findings = {0};
    add_count(&rows, publication->rows[ROW_OK], "ok");
    add_count(&rows, publication->expected_rows, "mismatching as expected");
    add_count(&rows, publication->rows[ROW_MISMATCH] - publication->expected_rows, "mismatching");
    add_count(&rows, publication->rows[ROW_FAILED], "failed");
    add_count(&findings, agreeing, "in agreement");
    add_count(&findings, explained, "at odds for a recorded reason");
    add_count(&findings, skipped, "not evaluated");
    add_count(&findings, failing, "failed");
    const char *verdict =
        arena_format(&publication->arena, "%s. Rows: %s%s%s.",
                     publication->document.passed ? "Passed" : "Failed",
                     rows.length ? text_string(&rows) : "none",
                     findings.length ? ". Comparisons: " : "", text_string(&findings));
    text_free(&rows);
    text_free(&findings);
    return verdict;
}

static void publication_free(Publication *publication) {
    for (size_t s = 0; s < publication->document.sections.count; s++) {
        Section *section = &publication->document.sections.items[s];
        vec_free(&section->summary);
        vec_free(&section->findings);
        vec_free(&section->tables);
        vec_free(&section->plots);
        vec_free(&section->point_tables);
        vec_free(&section->point_plots);
    }
    for (size_t t = 0; t < publication->tables.count; t++) {
        table_free(publication->tables.items[t]);
    }
    for (size_t p = 0; p < publication->plots.count; p++) {
        plot_free(publication->plots.items[p]);
    }
    vec_free(&publication->document.sections);
    vec_free(&publication->tables);
    vec_free(&publication->plots);
    manifest_free(&publication->manifest);
    arena_free(&publication->arena);
}

static bool finish(Publication *publication, const char *folder, Error *error) {
    vec_push(&publication->tables, manifest_table(&publication->manifest));
    publication->document.provenance = *vec_last(&publication->tables);
    publication->document.verdict = state_verdict(publication);
    return publish_files(&publication->document, &publication->manifest, folder, error);
}

static Publication publication_start(const char *title, const char *command, uint64_t seed) {
    return (Publication){.document = {.title = title, .passed = true},
                         .manifest = {command ? command : "", seed}};
}

bool publish_outcome(const Outcome *outcome, const RunSettings *settings, Error *error) {
    Publication publication =
        publication_start(outcome->analysis->summary, settings->command, settings->seed);
    const Section section = {.id = outcome->table->name,
                             .title = outcome->analysis->summary,
                             .passed = outcome->status == EXIT_DONE,
                             .results = outcome->table};
    add_section(&publication, section, outcome);
    const bool ok = finish(&publication, settings->out_folder, error);
    publication_free(&publication);
    return ok;
}

static void add_part(Publication *publication, const StudyPart *part) {
    const char *title = xml_attribute(part->node, "title");
    const xmlNode *description = xml_child(part->node, "description");
    Section section = {.id = part->id,
                       .title = title ? title : part->id,
                       .description = description ? xml_content(description) : NULL,
                       .passed = part->status == EXIT_DONE,
                       .results = part->table};
    for (size_t f = 0; f < part->findings.count; f++) {
        vec_push(&section.findings, part->findings.items[f]);
    }
    for (size_t t = 0; t < part->tables.count; t++) {
        vec_push(&section.tables, part->tables.items[t]);
    }
    for (size_t p = 0; p < part->plots.count; p++) {
        vec_push(&section.plots, part->plots.items[p]);
    }
    for (size_t r = 0; r < part->table->rows.count; r++) {
        publication->expected_rows +=
            part->expected[r] && part->table->rows.items[r]->status == ROW_MISMATCH;
    }
    add_section(publication, section, &part->outcome);
}

bool publish_study(const Study *study, const RunSettings *settings, Error *error) {
    Publication publication = publication_start(study->title, settings->command, study->seed);
    publication.document.description = study->description;
    bool ok = manifest_add_file(&publication.manifest, study->path, error);
    for (size_t p = 0; p < study->parts.count && ok; p++) {
        const StudyPart *part = study->parts.items[p];
        for (size_t f = 0; f < part->files.count && part->has_run && ok; f++) {
            ok = manifest_add_file(&publication.manifest, part->files.items[f], error);
        }
        if (part->wanted) {
            add_part(&publication, part);
        }
    }
    ok = ok && finish(&publication, settings->out_folder, error);
    publication_free(&publication);
    return ok;
}
