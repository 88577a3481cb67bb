#include "study/publish/files.h"

#include "base/file.h"
#include "report/figure.h"

/* Writes the text as FOLDER/SUBFOLDERNAME.EXTENSION and empties it. */
static bool flush(Text *text, const char *folder, const char *subfolder, const char *name,
                  const char *extension, Error *error) {
    char *path = string_format("%s/%s%s.%s", folder, subfolder, name, extension);
    const bool ok = file_write_text(path, text, error);
    free(path);
    text_free(text);
    return ok;
}

static bool write_table(const char *folder, const char *name, const Table *table, TableStyle style,
                        Error *error) {
    static const struct {
        ReportFormat format;
        const char *extension;
    } kinds[] = {
        {REPORT_CSV, "csv"}, {REPORT_JSON, "json"}, {REPORT_MARKDOWN, "md"}, {REPORT_LATEX, "tex"}};
    bool ok = true;
    for (size_t k = 0; k < COUNT_OF(kinds) && ok; k++) {
        Text text = {0};
        report_add_styled_table(&text, table, style, kinds[k].format);
        ok = flush(&text, folder, "tables/", name, kinds[k].extension, error);
    }
    return ok;
}

static bool write_plot(const char *folder, const Plot *plot, Error *error) {
    Figure figure = figure_new(plot);
    Text text = {0};
    figure_add_svg(&text, &figure);
    bool ok = flush(&text, folder, "plots/", plot->name, "svg", error);
    if (ok) {
        figure_add_latex(&text, &figure);
        ok = flush(&text, folder, "plots/", plot->name, "tex", error);
    }
    if (ok) {
        plot_add_csv(&text, plot);
        ok = flush(&text, folder, "plots/", plot->name, "csv", error);
    }
    figure_free(&figure);
    return ok;
}

static bool write_section(const char *folder, const Section *section, Error *error) {
    bool ok = write_table(folder, section->id, section->results, (TableStyle){0}, error);
    for (size_t t = 0; t < section->tables.count && ok; t++) {
        const StyledTable *shown = &section->tables.items[t];
        ok = write_table(folder, shown->table->name, shown->table, shown->style, error);
    }
    for (size_t t = 0; t < section->point_tables.count && ok; t++) {
        const Table *table = section->point_tables.items[t];
        ok = write_table(folder, table->name, table, (TableStyle){0}, error);
    }
    for (size_t p = 0; p < section->plots.count && ok; p++) {
        ok = write_plot(folder, section->plots.items[p], error);
    }
    for (size_t p = 0; p < section->point_plots.count && ok; p++) {
        ok = write_plot(folder, section->point_plots.items[p], error);
    }
    return ok;
}

bool publish_files(const Document *document, const Manifest *manifest, const char *folder,
                   Error *error) {
    static const struct {
        void (*add)(Text *out, const Document *document);
        const char *extension;
    } kinds[] = {
        {document_add_markdown, "md"}, {document_add_latex, "tex"}, {document_add_html, "html"}};
    bool ok = true;
    for (size_t s = 0; s < document->sections.count && ok; s++) {
        ok = write_section(folder, &document->sections.items[s], error);
    }
    Text text = {0};
    if (ok) {
        manifest_add_json(&text, manifest);
        ok = flush(&text, folder, "", "manifest", "json", error);
    }
    for (size_t k = 0; k < COUNT_OF(kinds) && ok; k++) {
        kinds[k].add(&text, document);
        ok = flush(&text, folder, "", "report", kinds[k].extension, error);
    }
    return ok;
}
