/* A LaTeX document that inputs the tables and plots, to see them as a thesis would set them. */
#include "report/document.h"
#include "report/escape.h"

enum { INPUT_RESULT_ROWS = 200, INPUT_POINT_PLOTS = 2 };

static void add_command(Text *out, const char *command, const char *text) {
    text_printf(out, "\\%s{", command);
    escape_latex(out, text);
    text_add(out, "}\n");
}

static void add_description(Text *out, const char *description) {
    Text paragraph = {0};
    while (description && paragraph_next(&description, &paragraph)) {
        escape_latex(out, text_string(&paragraph));
        text_add(out, "\n\n");
    }
    text_free(&paragraph);
}

static void add_input(Text *out, const char *folder, const char *name) {
    text_printf(out, "\\input{%s/%s.tex}\n", folder, name);
}

static void add_item(Text *out, const char *text, bool failed) {
    text_add(out, failed ? "\\item \\textbf{Failed.} " : "\\item ");
    escape_latex(out, text);
    text_add_char(out, '\n');
}

static void add_list(Text *out, const Section *section) {
    if (section->summary.count + section->findings.count == 0) {
        return;
    }
    text_add(out, "\\begin{itemize}\\raggedright\\setlength{\\itemsep}{0pt}\n");
    for (size_t s = 0; s < section->summary.count; s++) {
        add_item(out, section->summary.items[s], false);
    }
    for (size_t f = 0; f < section->findings.count; f++) {
        Text line = {0};
        finding_describe(&line, &section->findings.items[f]);
        add_item(out, text_string(&line), !section->findings.items[f].passed);
        text_free(&line);
    }
    text_add(out, "\\end{itemize}\n");
}

static void add_section(Text *out, const Section *section, bool titled) {
    if (titled) {
        add_command(out, "section", section->title);
    }
    add_description(out, section->description);
    add_list(out, section);
    for (size_t t = 0; t < section->tables.count; t++) {
        add_input(out, "tables", section->tables.items[t].table->name);
    }
    if (section->tables.count == 0 && section->results->rows.count <= INPUT_RESULT_ROWS) {
        add_input(out, "tables", section->id);
    }
    if (section->point_tables.count > 0 &&
        section->point_tables.items[0]->rows.count <= INPUT_RESULT_ROWS) {
        add_input(out, "tables", section->point_tables.items[0]->name);
    }
    for (size_t p = 0; p < section->plots.count; p++) {
        add_input(out, "plots", section->plots.items[p]->name);
    }
    for (size_t p = 0; p < section->point_plots.count && p < INPUT_POINT_PLOTS; p++) {
        add_input(out, "plots", section->point_plots.items[p]->name);
    }
    text_add(out, "\\clearpage\n");
}

void document_add_latex(Text *out, const Document *document) {
    text_add(out, "% Run pdflatex on this file in its own folder.\n"
                  "\\documentclass[a4paper]{article}\n"
                  "\\usepackage{booktabs,longtable,pgfplots}\n"
                  "\\pgfplotsset{compat=1.16}\n"
                  "\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\n"
                  "\\sloppy\n");
    add_command(out, "title", document->title);
    text_add(out, "\\author{}\\date{}\n\\begin{document}\n\\maketitle\n\\noindent");
    add_command(out, "textbf", document->verdict);
    text_add(out, "\\medskip\n\n");
    add_description(out, document->description);
    for (size_t s = 0; s < document->sections.count; s++) {
        const Section *section = &document->sections.items[s];
        add_section(out, section, section->title != document->title);
    }
    text_add(out, "\\end{document}\n");
}
