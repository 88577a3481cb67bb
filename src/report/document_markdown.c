/* The report in Markdown. */
#include <ctype.h>

#include "report/document.h"
#include "report/escape.h"

enum { INLINE_RESULT_ROWS = 200 };

/* Text that starts like a list or a rule would become one. */
static void add_block(Text *out, const char *prefix, const char *text) {
    text_add(out, prefix);
    while (isdigit((unsigned char)*text)) {
        text_add_char(out, *text++);
    }
    const bool list_like = (*text == '.' || *text == ')') && text[1] == ' ';
    text_add(out, list_like || *text == '-' || *text == '+' || *text == '=' ? "\\" : "");
    escape_markdown(out, text);
    text_add_char(out, '\n');
}

static void add_description(Text *out, const char *description) {
    Text paragraph = {0};
    while (description && paragraph_next(&description, &paragraph)) {
        add_block(out, "\n", text_string(&paragraph));
    }
    text_free(&paragraph);
}

static void add_table(Text *out, const char *title, const Table *table, TableStyle style) {
    add_block(out, "\n### ", title);
    text_add_char(out, '\n');
    report_add_styled_table(out, table, style, REPORT_MARKDOWN);
}

static void add_table_link(Text *out, const char *title, const char *name) {
    text_add(out, "\n[");
    escape_markdown(out, title);
    text_add(out, "](tables/");
    escape_url(out, name);
    text_add(out, ".md)\n");
}

static void add_plots(Text *out, const Plot *const *plots, size_t count) {
    for (size_t p = 0; p < count; p++) {
        text_add(out, "\n![");
        escape_markdown(out, plots[p]->caption);
        text_add(out, "](plots/");
        escape_url(out, plots[p]->name);
        text_add(out, ".svg)\n");
    }
}

static void add_section(Text *out, const Section *section, bool titled) {
    if (titled) {
        add_block(out, "\n## ", section->title);
    }
    add_description(out, section->description);
    text_add_char(out, '\n');
    for (size_t s = 0; s < section->summary.count; s++) {
        add_block(out, "- ", section->summary.items[s]);
    }
    for (size_t f = 0; f < section->findings.count; f++) {
        Text line = {0};
        finding_describe(&line, &section->findings.items[f]);
        add_block(out, section->findings.items[f].passed ? "- " : "- **Failed.** ",
                  text_string(&line));
        text_free(&line);
    }
    for (size_t t = 0; t < section->tables.count; t++) {
        const StyledTable *shown = &section->tables.items[t];
        add_table(out, table_title(shown->table), shown->table, shown->style);
    }
    if (section->tables.count == 0 && section->results->rows.count <= INLINE_RESULT_ROWS) {
        add_table(out, "All results", section->results, (TableStyle){0});
    } else {
        add_table_link(out, "All results", section->id);
    }
    for (size_t t = 0; t < section->point_tables.count; t++) {
        const Table *table = section->point_tables.items[t];
        add_table_link(out, table_title(table), table->name);
    }
    add_plots(out, section->plots.items, section->plots.count);
    add_plots(out, section->point_plots.items, section->point_plots.count);
    add_table(out, "Inputs", section->settings, (TableStyle){0});
}

void document_add_markdown(Text *out, const Document *document) {
    add_block(out, "# ", document->title);
    add_block(out, "\n", document->verdict);
    add_description(out, document->description);
    for (size_t s = 0; s < document->sections.count; s++) {
        const Section *section = &document->sections.items[s];
        add_section(out, section, section->title != document->title);
    }
    text_add(out, "\n## How to repeat this run\n\n");
    report_add_table(out, document->provenance, REPORT_MARKDOWN);
}
