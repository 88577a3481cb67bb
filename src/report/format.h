/* A table as text, CSV, JSON, Markdown or LaTeX.
 *
 * CSV and JSON are for programs: every column, in SI, to REPORT_STORED_DIGITS. The others are for
 * people: engineering units, and no column that is wholly empty. */
#pragma once

#include "base/quantity.h"
#include "table/table.h"

typedef enum { REPORT_TEXT, REPORT_CSV, REPORT_JSON, REPORT_MARKDOWN, REPORT_LATEX } ReportFormat;

enum {
    REPORT_STORED_DIGITS = 12,
    REPORT_JSON_VERSION = 1,
};

/* How people see one column. Whatever is zero or NULL is chosen from the values. */
typedef struct {
    const char *group; /* a heading shared with its neighbours */
    const char *heading;
    DisplayUnit unit;
    int digits; /* significant */
} ColumnStyle;

typedef struct {
    const ColumnStyle *columns; /* one for each column of the table, or NULL */
    const char *label;          /* for LaTeX's \ref; "tab:NAME" when NULL */
} TableStyle;

void report_add_table(Text *out, const Table *table, ReportFormat format);
void report_add_styled_table(Text *out, const Table *table, TableStyle style, ReportFormat format);

/* Its caption, or else its name. */
const char *table_title(const Table *table);
