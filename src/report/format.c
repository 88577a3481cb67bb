#include "report/format.h"

#include "report/writers.h"

void report_add_table(Text *out, const Table *table, ReportFormat format) {
    report_add_styled_table(out, table, (TableStyle){0}, format);
}

void report_add_styled_table(Text *out, const Table *table, TableStyle style, ReportFormat format) {
    switch (format) {
    case REPORT_TEXT:
        table_add_text(out, table, style);
        break;
    case REPORT_CSV:
        table_add_csv(out, table);
        break;
    case REPORT_JSON:
        table_add_json(out, table, JSON_ROW_OBJECTS);
        text_add_char(out, '\n');
        break;
    case REPORT_MARKDOWN:
        table_add_markdown(out, table, style);
        break;
    case REPORT_LATEX:
        table_add_latex(out, table, style);
        break;
    }
}

const char *table_title(const Table *table) {
    return *table->caption ? table->caption : table->name;
}
