/* The report as one page, without scripts and without anything to fetch. */
#include "report/document.h"
#include "report/escape.h"
#include "report/figure.h"
#include "report/writers.h"

enum { OPEN_POINT_PLOTS = 2, OPEN_RESULT_ROWS = 60 };

static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<style>\n"
    "body{font:15px/1.5 system-ui,Helvetica,Arial,sans-serif;color:#222;background:#fff;"
    "max-width:76rem;margin:0 auto;padding:1.5rem 1.5rem 4rem}\n"
    "h1{font-size:1.7rem;line-height:1.2;margin:0 0 1rem}\n"
    "h2{font-size:1.3rem;margin:2.5rem 0 .5rem;padding-top:1rem;border-top:1px solid #ccc}\n"
    "h3,summary{font-size:1rem;font-weight:600;margin:1.5rem 0 .4rem}\n"
    "p,li{max-width:52rem;overflow-wrap:anywhere}a{color:#005a8d}summary{cursor:pointer}\n"
    ".verdict{max-width:none;padding:.8rem 1rem;border-left:6px solid;font-size:1.1rem}\n"
    ".good{background:#e3f4ee;border-color:#009e73}.bad{background:#fde7d9;border-color:#d55e00}\n"
    ".known{background:#fdf3d6;border-color:#e69f00}\n"
    ".tag{font-size:.85rem;font-weight:600;padding:.1rem .5rem;border-radius:3px;"
    "white-space:nowrap}\n"
    ".scroll{overflow-x:auto}\n"
    "table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums;"
    "border-top:2px solid;border-bottom:2px solid}\n"
    "th,td{padding:.15rem .55rem;text-align:right;white-space:nowrap;vertical-align:top}\n"
    "thead{border-bottom:1px solid}th small{display:block;font-weight:400;color:#555}\n"
    ".group span{display:block;text-align:center;border-bottom:1px solid #888}\n"
    ".text{text-align:left}.long{white-space:normal;overflow-wrap:anywhere;min-width:16rem}\n"
    "tbody tr:nth-child(even){background:#f6f6f6}\n"
    "tbody tr.mismatch{background:#fdf3d6}tbody tr.failed{background:#fde7d9}\n"
    "mark{background:#b84a00;color:#fff;font-weight:600;padding:0 .2rem;margin:0 -.2rem}\n"
    "td summary{font:inherit;margin:0}\n"
    ".findings{display:grid;grid-template-columns:max-content 1fr;gap:.6rem 1rem;margin:1rem 0}\n"
    ".findings p{margin:0}.note,.files{font-size:.85rem;color:#555;margin:.2rem 0}\n"
    ".files{font-weight:400;margin-left:.6rem;white-space:nowrap}\n"
    ".plots{display:flex;flex-wrap:wrap;gap:1.5rem 2rem;margin:1.5rem 0}\n"
    "figure{margin:0;width:560px;max-width:100%;break-inside:avoid}\n"
    "svg{max-width:100%;height:auto}figcaption{font-size:.9rem}\n"
    "@media print{body{max-width:none;font-size:11px}.files{display:none}"
    ".scroll{overflow:visible}table{font-size:8px}}\n"
    "</style>\n";

static void add_element(Text *out, const char *tag, const char *text) {
    text_printf(out, "<%s>", tag);
    escape_markup(out, text);
    text_printf(out, "</%s>\n", tag);
}

static void add_description(Text *out, const char *description) {
    Text paragraph = {0};
    while (description && paragraph_next(&description, &paragraph)) {
        add_element(out, "p", text_string(&paragraph));
    }
    text_free(&paragraph);
}

static void add_file_links(Text *out, const char *folder, const char *name,
                           const char *const *extensions) {
    text_add(out, "<span class=\"files\">");
    for (; *extensions; extensions++) {
        text_printf(out, " <a href=\"%s/", folder);
        escape_url(out, name);
        text_printf(out, ".%s\">%s</a>", *extensions, *extensions);
    }
    text_add(out, "</span>");
}

static void add_table_title(Text *out, const char *tag, const char *title, const char *name) {
    static const char *const extensions[] = {"csv", "json", "md", "tex", NULL};
    text_printf(out, "<%s>", tag);
    escape_markup(out, title);
    add_file_links(out, "tables", name, extensions);
    text_printf(out, "</%s>\n", tag);
}

static void add_plots(Text *out, const Plot *const *plots, size_t count) {
    static const char *const extensions[] = {"svg", "tex", "csv", NULL};
    text_add(out, count ? "<div class=\"plots\">\n" : "");
    for (size_t p = 0; p < count; p++) {
        Figure figure = figure_new(plots[p]);
        text_add(out, "<figure>");
        figure_add_svg(out, &figure);
        text_add(out, "<figcaption>");
        escape_markup(out, figure.caption);
        add_file_links(out, "plots", plots[p]->name, extensions);
        text_add(out, "</figcaption></figure>\n");
        figure_free(&figure);
    }
    text_add(out, count ? "</div>\n" : "");
}

static void add_findings(Text *out, const Section *section) {
    text_add(out, section->findings.count ? "<div class=\"findings\">\n" : "");
    for (size_t f = 0; f < section->findings.count; f++) {
        const Finding *finding = &section->findings.items[f];
        text_printf(out, "<p><span class=\"tag %s\">%s</span></p><div>",
                    !finding->passed  ? "bad"
                    : finding->agrees ? "good"
                                      : "known",
                    finding->verdict);
        add_element(out, "p", finding->subject);
        text_add(out, "<p class=\"note\">");
        escape_markup(out, finding->detail);
        text_add(out, "</p>\n");
        if (finding->reason) {
            text_add(out, "<p><em>Reason:</em> ");
            escape_markup(out, finding->reason);
            text_add(out, "</p>\n");
        }
        text_add(out, "</div>\n");
    }
    text_add(out, section->findings.count ? "</div>\n" : "");
}

static void add_point_plots(Text *out, const Section *section) {
    const size_t count = section->point_plots.count;
    const size_t open = count < OPEN_POINT_PLOTS ? count : OPEN_POINT_PLOTS;
    add_plots(out, section->point_plots.items, open);
    if (count > open) {
        text_printf(out, "<details><summary>More plots (%zu)</summary>\n", count - open);
        add_plots(out, section->point_plots.items + open, count - open);
        text_add(out, "</details>\n");
    }
}

static void add_section(Text *out, const Section *section, bool titled) {
    if (titled) {
        text_add(out, "<h2 id=\"");
        escape_label(out, section->id);
        text_add(out, "\">");
        escape_markup(out, section->title);
        text_add(out,
                 section->passed ? "</h2>\n" : " <span class=\"tag bad\">failed</span></h2>\n");
    }
    add_description(out, section->description);
    text_add(out, "<ul>\n");
    for (size_t s = 0; s < section->summary.count; s++) {
        add_element(out, "li", section->summary.items[s]);
    }
    text_add(out, "</ul>\n");
    add_findings(out, section);
    for (size_t t = 0; t < section->tables.count; t++) {
        const Table *table = section->tables.items[t].table;
        add_table_title(out, "h3", table_title(table), table->name);
        table_add_html(out, table, section->tables.items[t].style);
    }
    const bool open = !section->passed || (section->tables.count == 0 &&
                                           section->results->rows.count <= OPEN_RESULT_ROWS);
    text_add(out, open ? "<details open>" : "<details>");
    char *title = string_format("All results (%zu %s)", section->results->rows.count,
                                section->results->rows.count == 1 ? "row" : "rows");
    add_table_title(out, "summary", title, section->id);
    free(title);
    table_add_html(out, section->results, (TableStyle){0});
    text_add(out, "</details>\n");
    add_plots(out, section->plots.items, section->plots.count);
    add_point_plots(out, section);
    for (size_t t = 0; t < section->point_tables.count; t++) {
        const Table *table = section->point_tables.items[t];
        text_add(out,
                 t == 0 && table->rows.count <= OPEN_RESULT_ROWS ? "<details open>" : "<details>");
        add_table_title(out, "summary", table_title(table), table->name);
        table_add_html(out, table, (TableStyle){0});
        text_add(out, "</details>\n");
    }
    text_add(out, "<details><summary>Inputs</summary>\n");
    table_add_html(out, section->settings, (TableStyle){0});
    text_add(out, "</details>\n");
}

static void add_contents(Text *out, const Document *document) {
    text_add(out, "<ol>\n");
    for (size_t s = 0; s < document->sections.count; s++) {
        const Section *section = &document->sections.items[s];
        text_add(out, "<li><a href=\"#");
        escape_label(out, section->id);
        text_add(out, "\">");
        escape_markup(out, section->title);
        text_add(out, section->passed ? "</a></li>\n"
                                      : "</a> <span class=\"tag bad\">failed</span></li>\n");
    }
    text_add(out, "</ol>\n");
}

void document_add_html(Text *out, const Document *document) {
    text_add(out, page_start);
    add_element(out, "title", document->title);
    text_add(out, "</head>\n<body>\n");
    add_element(out, "h1", document->title);
    text_printf(out, "<p class=\"verdict %s\">", document->passed ? "good" : "bad");
    escape_markup(out, document->verdict);
    text_add(out, "</p>\n");
    add_description(out, document->description);
    if (document->sections.count > 1) {
        add_contents(out, document);
    }
    for (size_t s = 0; s < document->sections.count; s++) {
        const Section *section = &document->sections.items[s];
        add_section(out, section, section->title != document->title);
    }
    text_add(out, "<h2>How to repeat this run</h2>\n");
    table_add_html(out, document->provenance, (TableStyle){0});
    text_add(out,
             "<p class=\"note\"><a href=\"manifest.json\">manifest.json</a> also lists the hash "
             "of every deck.</p>\n</body>\n</html>\n");
}
