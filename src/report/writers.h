/* The writer of each table format. */
#pragma once

#include "report/format.h"

typedef enum {
    JSON_ROW_OBJECTS, /* {"length": 0.001, ...} */
    JSON_ROW_ARRAYS,  /* [0.001, ...], in the order of "columns" */
} JsonRows;

void table_add_text(Text *out, const Table *table, TableStyle style);
void table_add_csv(Text *out, const Table *table);
/* One object, a row to a line, without a final newline. */
void table_add_json(Text *out, const Table *table, JsonRows rows);
void table_add_markdown(Text *out, const Table *table, TableStyle style);
void table_add_latex(Text *out, const Table *table, TableStyle style);
/* For the report's page, with links to each row's decks. */
void table_add_html(Text *out, const Table *table, TableStyle style);
