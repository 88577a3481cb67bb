/* The two formats that programs read: CSV and JSON. */
#include <math.h>

#include "report/escape.h"
#include "report/writers.h"

static void add_number(Text *out, const Column *column, double value) {
    const int digits = column->kind == COLUMN_INTEGER ? 15 : REPORT_STORED_DIGITS;
    /* Adding zero turns -0 into 0. */
    text_add(out, number_format(value + 0.0, digits).text);
}

void table_add_csv(Text *out, const Table *table) {
    const size_t count = table->columns.count;
    for (size_t c = 0; c < count; c++) {
        text_add(out, c ? "," : "");
        escape_csv(out, table->columns.items[c].name);
    }
    text_add(out, !table->has_status ? "\n" : count ? ",status,note\n" : "status,note\n");
    for (size_t r = 0; r < table->rows.count; r++) {
        const Row *row = table->rows.items[r];
        for (size_t c = 0; c < count; c++) {
            if (c > 0) {
                text_add_char(out, ',');
            }
            if (row->cells[c].text) {
                escape_csv(out, row->cells[c].text);
            } else if (isfinite(row->cells[c].number)) {
                add_number(out, &table->columns.items[c], row->cells[c].number);
            }
        }
        if (table->has_status) {
            text_add(out, count ? "," : "");
            text_add(out, row_status_name(row->status));
            text_add_char(out, ',');
            escape_csv(out, row->note);
        }
        text_add_char(out, '\n');
    }
}

static const Column status_columns[] = {
    {"status", COLUMN_TEXT, ""},
    {"note", COLUMN_TEXT, ""},
};

static const Column *json_column(const Table *table, size_t index) {
    return index < table->columns.count ? &table->columns.items[index]
                                        : &status_columns[index - table->columns.count];
}

static void add_json_column(Text *out, const Column *column) {
    const char *type = column->kind == COLUMN_TEXT      ? "text"
                       : column->kind == COLUMN_INTEGER ? "integer"
                                                        : "number";
    /* The value is a fraction, so "%" would mislead a program. */
    const char *unit = !column->unit || column->unit[0] == '%' ? "" : column->unit;
    text_add(out, "{\"name\": ");
    escape_json(out, column->name);
    text_printf(out, ", \"type\": \"%s\", \"unit\": ", type);
    escape_json(out, unit);
    text_add_char(out, '}');
}

static void add_json_cell(Text *out, const Table *table, const Row *row, size_t index) {
    if (index >= table->columns.count) {
        escape_json(out, index == table->columns.count ? row_status_name(row->status) : row->note);
    } else if (row->cells[index].text) {
        escape_json(out, row->cells[index].text);
    } else if (isfinite(row->cells[index].number)) {
        add_number(out, &table->columns.items[index], row->cells[index].number);
    } else {
        text_add(out, "null");
    }
}

static void add_json_rows(Text *out, const Table *table, size_t count, JsonRows rows) {
    Text *keys = NEW(Text, count + 1);
    for (size_t c = 0; c < count; c++) {
        text_add(&keys[c], c ? ", " : "");
        if (rows == JSON_ROW_OBJECTS) {
            escape_json(&keys[c], json_column(table, c)->name);
            text_add(&keys[c], ": ");
        }
    }
    for (size_t r = 0; r < table->rows.count; r++) {
        text_add(out, r ? ",\n  " : "\n  ");
        text_add_char(out, rows == JSON_ROW_OBJECTS ? '{' : '[');
        for (size_t c = 0; c < count; c++) {
            text_add_bytes(out, text_string(&keys[c]), keys[c].length);
            add_json_cell(out, table, table->rows.items[r], c);
        }
        text_add_char(out, rows == JSON_ROW_OBJECTS ? '}' : ']');
    }
    for (size_t c = 0; c < count; c++) {
        text_free(&keys[c]);
    }
    free(keys);
}

void table_add_json(Text *out, const Table *table, JsonRows rows) {
    const size_t count = table->columns.count + (table->has_status ? COUNT_OF(status_columns) : 0);
    text_printf(out, "{\"version\": %d, \"name\": ", REPORT_JSON_VERSION);
    escape_json(out, table->name);
    text_add(out, ",\n \"columns\": [");
    for (size_t c = 0; c < count; c++) {
        text_add(out, c ? ",\n  " : "\n  ");
        add_json_column(out, json_column(table, c));
    }
    text_add(out, "],\n \"rows\": [");
    add_json_rows(out, table, count, rows);
    text_add(out, "]}");
}
