#include "study/regress/baseline.h"

#include <jansson.h>
#include <string.h>

#include "base/file.h"
#include "report/writers.h"

#define BASELINE_FORMAT "cntspice-expected"

/* Each table ends with `status` and `note`. */
enum { STATUS_COLUMNS = 2 };

char *baseline_path(const char *study_path) {
    const size_t extension = string_ends_with(study_path, ".xml") ? strlen(".xml") : 0;
    return string_format("%.*s" BASELINE_SUFFIX, (int)(strlen(study_path) - extension), study_path);
}

static const char *text_member(const json_t *object, const char *name) {
    const char *text = json_string_value(json_object_get(object, name));
    return text ? text : "";
}

static bool read_columns(const json_t *columns, Table *table, Error *error) {
    size_t count = json_array_size(columns);
    table->has_status =
        count >= STATUS_COLUMNS &&
        strcmp(text_member(json_array_get(columns, count - STATUS_COLUMNS), "name"), "status") == 0;
    count -= table->has_status ? STATUS_COLUMNS : 0;
    for (size_t c = 0; c < count; c++) {
        const json_t *column = json_array_get(columns, c);
        const char *name = text_member(column, "name");
        if (!*name || table_find_column(table, name) != COLUMN_ABSENT) {
            return error_set(error, ERROR_INPUT, "column %zu has no name of its own", c + 1);
        }
        const char *type = text_member(column, "type");
        const ColumnKind kind = strcmp(type, "text") == 0      ? COLUMN_TEXT
                                : strcmp(type, "integer") == 0 ? COLUMN_INTEGER
                                                               : COLUMN_NUMBER;
        table_add_column(table, &(Column){name, kind, text_member(column, "unit"), ""});
    }
    return true;
}

static bool read_status(const json_t *cells, Row *row) {
    const size_t count = row->table->columns.count;
    const char *status = json_string_value(json_array_get(cells, count));
    const char *note = json_string_value(json_array_get(cells, count + 1));
    if (!status || !note) {
        return false;
    }
    row->note = arena_string(&row->table->arena, note);
    while (row->status < ROW_FAILED && strcmp(status, row_status_name(row->status)) != 0) {
        row->status++;
    }
    return strcmp(status, row_status_name(row->status)) == 0;
}

static bool read_row(const json_t *cells, Table *table) {
    const size_t count = table->columns.count;
    if (json_array_size(cells) != count + (table->has_status ? STATUS_COLUMNS : 0)) {
        return false;
    }
    Row *row = table_add_row(table);
    for (size_t c = 0; c < count; c++) {
        const json_t *cell = json_array_get(cells, c);
        if (json_is_string(cell)) {
            row->cells[c].text = arena_string(&table->arena, json_string_value(cell));
        } else if (json_is_number(cell)) {
            row->cells[c].number = json_number_value(cell);
        } else if (!json_is_null(cell)) {
            return false;
        }
    }
    return !table->has_status || read_status(cells, row);
}

static bool read_table(const json_t *object, Table *table, Error *error) {
    const json_t *columns = json_object_get(object, "columns");
    const json_t *rows = json_object_get(object, "rows");
    if (!json_is_array(columns) || !json_is_array(rows)) {
        return error_set(error, ERROR_INPUT, "it lacks its columns or its rows");
    }
    if (!read_columns(columns, table, error)) {
        return false;
    }
    for (size_t r = 0; r < json_array_size(rows); r++) {
        if (!read_row(json_array_get(rows, r), table)) {
            return error_set(error, ERROR_INPUT, "row %zu does not fit the columns", r + 1);
        }
    }
    return true;
}

static bool read_root(const char *path, const json_t *root, Baseline *baseline, Error *error) {
    const json_t *tables = json_object_get(root, "tables");
    const double version = json_number_value(json_object_get(root, "version"));
    if (strcmp(text_member(root, "format"), BASELINE_FORMAT) == 0 && version > BASELINE_VERSION) {
        return error_at(error, path, 0,
                        "it has format version %g, and this cntspice reads up to %d", version,
                        BASELINE_VERSION);
    }
    if (strcmp(text_member(root, "format"), BASELINE_FORMAT) != 0 || version < 1 ||
        !json_is_array(tables)) {
        return error_at(error, path, 0, "it is no file of stored results");
    }
    for (size_t t = 0; t < json_array_size(tables); t++) {
        const json_t *object = json_array_get(tables, t);
        Table *table = table_new(text_member(object, "name"), "");
        vec_push(baseline, table);
        if (!read_table(object, table, error)) {
            return error_prefix(error, "%s: table '%s'", path, table->name);
        }
    }
    return true;
}

bool baseline_parse(const char *path, const char *text, Baseline *baseline, Error *error) {
    *baseline = (Baseline){0};
    json_error_t problem;
    json_t *root = json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &problem);
    if (!root) {
        return error_at(error, path, problem.line > 0 ? (size_t)problem.line : 0, "%s",
                        problem.text);
    }
    const bool ok = read_root(path, root, baseline, error);
    json_decref(root);
    if (!ok) {
        baseline_free(baseline);
    }
    return ok;
}

bool baseline_read(const char *path, Baseline *baseline, Error *error) {
    Text text = {0};
    const bool ok = file_read_text(path, &text, error) &&
                    baseline_parse(path, text_string(&text), baseline, error);
    text_free(&text);
    return ok;
}

void baseline_free(Baseline *baseline) {
    for (size_t t = 0; t < baseline->count; t++) {
        table_free(baseline->items[t]);
    }
    vec_free(baseline);
}

bool baseline_write(const char *path, const Study *study, Error *error) {
    Text text = {0};
    text_printf(&text, "{\"format\": \"" BASELINE_FORMAT "\", \"version\": %d, \"tables\": [\n",
                BASELINE_VERSION);
    for (size_t p = 0; p < study->parts.count; p++) {
        text_add(&text, p ? ",\n" : "");
        table_add_json(&text, study->parts.items[p]->table, JSON_ROW_ARRAYS);
    }
    text_add(&text, "\n]}\n");
    const bool ok = file_write_text(path, &text, error);
    text_free(&text);
    return ok;
}
