#include "base/csv_records.h"

#include <string.h>

#include "base/text.h"

typedef struct {
    const char *at;
    size_t line;
    char stops[3]; /* the separator and the line end */
} Scanner;

/* Leaves the scanner on the separator or line end. False for a quote that never closes. */
static bool scan_field(Scanner *scanner, Text *field) {
    text_clear(field);
    const char *at = scanner->at + strspn(scanner->at, " ");
    if (*at == '"') {
        for (at++; at[0] != '"' || at[1] == '"'; at += *at == '"' ? 2 : 1) {
            if (*at == '\0') {
                return false;
            }
            scanner->line += *at == '\n';
            text_add_char(field, *at);
        }
        at++;
    }
    const size_t length = strcspn(at, scanner->stops);
    text_add_bytes(field, at, length);
    scanner->at = at + length;
    return true;
}

static bool scan_record(const char *path, Scanner *scanner, Text *field, Arena *arena,
                        CsvRecords *records, Error *error) {
    CsvRecord record = {.first = records->fields.count, .line = scanner->line};
    for (bool more = true; more; scanner->at += *scanner->at != '\0') {
        if (!scan_field(scanner, field)) {
            return error_at(error, path, record.line, "a quote is never closed");
        }
        if (++record.count > CSV_COLUMN_LIMIT) {
            return error_at(error, path, record.line, "more than the limit of %d columns",
                            CSV_COLUMN_LIMIT);
        }
        const char *trimmed = string_trim(field->data);
        vec_push(&records->fields, trimmed[0] ? arena_string(arena, trimmed) : "");
        record.filled += trimmed[0] != '\0';
        more = *scanner->at == scanner->stops[0] && *scanner->at != '\n';
    }
    scanner->line++;
    if (record.filled > 0) {
        vec_push(&records->list, record);
    } else {
        records->fields.count = record.first;
    }
    return true;
}

bool csv_records_split(const char *path, const char *text, char separator, size_t most,
                       Arena *arena, CsvRecords *records, Error *error) {
    *records = (CsvRecords){0};
    Scanner scanner = {.at = text, .line = 1, .stops = {separator, '\n'}};
    Text field = {0};
    bool ok = true;
    while (ok && *scanner.at && records->list.count < most) {
        const bool separator_hint = scanner.line == 1 && string_starts_with(scanner.at, "sep=");
        if (separator_hint || (scanner.at[0] == '#' && strchr(" \n#", scanner.at[1]))) {
            scanner.at += strcspn(scanner.at, "\n");
            scanner.at += *scanner.at != '\0';
            scanner.line++;
        } else {
            ok = scan_record(path, &scanner, &field, arena, records, error);
        }
    }
    text_free(&field);
    return ok;
}

void csv_records_free(CsvRecords *records) {
    vec_free(&records->list);
    vec_free(&records->fields);
}
