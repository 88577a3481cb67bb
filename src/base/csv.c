/* Finds the separator and the header; csv_number.c reads the cells. */
#include "base/csv.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

#include "base/csv_records.h"
#include "base/file.h"

enum { SAMPLE_RECORDS = 60 };

static const char *field_of(const CsvRecords *records, size_t record, size_t column) {
    const CsvRecord *found = &records->list.items[record];
    return column < found->count ? records->fields.items[found->first + column] : "";
}

static bool looks_numeric(const char *field) {
    field += string_starts_with(field, "\u2212") ? strlen("\u2212") : strspn(field, "+-");
    return isdigit((unsigned char)field[*field == '.' || *field == ',' ? 1 : 0]);
}

static bool has_number(const CsvRecords *records, size_t record) {
    for (size_t column = 0; column < records->list.items[record].count; column++) {
        if (looks_numeric(field_of(records, record, column))) {
            return true;
        }
    }
    return false;
}

static const char *without_brackets(const char *field, Arena *arena) {
    const size_t length = strlen(field);
    return length > 2 && strchr("([", field[0]) && strchr(")]", field[length - 1])
               ? string_trim(arena_substring(arena, field + 1, length - 2))
               : field;
}

static bool is_unit_row(const CsvRecords *records, size_t record, Arena *arena) {
    if (record + 1 >= records->list.count) {
        return false;
    }
    for (size_t column = 0; column < records->list.items[record].count; column++) {
        const char *field = field_of(records, record, column);
        if (field[0] && !(quantity_is_unit(without_brackets(field, arena)) &&
                          looks_numeric(field_of(records, record + 1, column)))) {
            return false;
        }
    }
    return true;
}

/* The commonest number of fields near the top; the later record wins a tie, since titles come
 * first. */
static size_t usual_width(const CsvRecords *records) {
    const size_t sample =
        records->list.count < SAMPLE_RECORDS ? records->list.count : SAMPLE_RECORDS;
    size_t width = 0;
    size_t most_votes = 0;
    for (size_t i = 0; i < sample; i++) {
        size_t votes = 0;
        for (size_t j = 0; j < sample; j++) {
            votes += records->list.items[j].count == records->list.items[i].count;
        }
        if (votes >= most_votes) {
            most_votes = votes;
            width = records->list.items[i].count;
        }
    }
    return width;
}

static bool could_be_header(const CsvRecords *records, size_t record, size_t least_filled) {
    return record < records->list.count && records->list.items[record].filled >= least_filled &&
           !has_number(records, record);
}

/* The first record of names. It is a title instead when it is narrower than the data, or when
 * another record of names stands between it and the numbers. */
static size_t find_header(const CsvRecords *records, size_t least_filled, Arena *arena) {
    const size_t width = usual_width(records);
    for (size_t i = 0; i < records->list.count && i < SAMPLE_RECORDS; i++) {
        if (!could_be_header(records, i, least_filled)) {
            continue;
        }
        const CsvRecord *record = &records->list.items[i];
        const bool rival =
            could_be_header(records, i + 1, record->filled) && !is_unit_row(records, i + 1, arena);
        bool rival_heads_numbers = false;
        for (size_t column = 0; rival && i + 2 < records->list.count && column < width; column++) {
            rival_heads_numbers |= field_of(records, i + 1, column)[0] &&
                                   looks_numeric(field_of(records, i + 2, column));
        }
        if (!rival_heads_numbers && !(rival && record->count < width)) {
            return i;
        }
    }
    return CSV_ABSENT;
}

static bool is_rectangular_from(const CsvRecords *records, size_t first) {
    bool rectangular = true;
    for (size_t i = first; i < records->list.count; i++) {
        rectangular &= records->list.items[i].count == records->list.items[first].count;
    }
    return rectangular;
}

/* The first that fits, unless another finds a whole table that starts earlier: then the first only
 * stood in some text. A line end stands for a file of one column. */
static char find_separator(const char *text) {
    if (string_starts_with(text, "sep=") && text[4] != '\0') {
        return text[4];
    }
    char found = '\n';
    size_t found_line = 0;
    for (const char *separator = "\t;,|"; *separator; separator++) {
        Arena arena = {0};
        CsvRecords records;
        Error ignored;
        if (!csv_records_split("", text, *separator, SAMPLE_RECORDS, &arena, &records, &ignored) &&
            records.fields.count >= CSV_COLUMN_LIMIT) {
            found = *separator; /* so that reading refuses it as too wide */
            found_line = 0;
        }
        size_t header = find_header(&records, 2, &arena);
        header = header == CSV_ABSENT ? find_header(&records, 1, &arena) : header;
        if (header != CSV_ABSENT && records.list.items[header].count > 1 &&
            (usual_width(&records) > 1 || *separator == ',') &&
            (found == '\n' || (records.list.items[header].line < found_line &&
                               is_rectangular_from(&records, header)))) {
            found = *separator;
            found_line = records.list.items[header].line;
        }
        csv_records_free(&records);
        arena_free(&arena);
    }
    return found;
}

/* East Asian keyboards give full-width ones. */
static const char *with_plain_brackets(const char *title, Arena *arena) {
    char *plain = arena_string(arena, title);
    char *to = plain;
    while (*title) {
        const bool opens = string_starts_with(title, "\uff08");
        if (opens || string_starts_with(title, "\uff09")) {
            *to++ = opens ? '(' : ')';
            title += strlen("\uff08");
        } else {
            *to++ = *title++;
        }
    }
    *to = '\0';
    return plain;
}

/* "v(a)" and "i(s)" are signals, whatever their brackets spell. */
static CsvHeading parse_heading(const char *title, Arena *arena) {
    title = with_plain_brackets(title, arena);
    CsvHeading heading = {title, title, ""};
    const size_t length = strlen(title);
    const char *open = length == 0                ? NULL
                       : title[length - 1] == ')' ? strrchr(title, '(')
                       : title[length - 1] == ']' ? strrchr(title, '[')
                                                  : NULL;
    if (!open || open == title || (open == title + 1 && *open == '(' && strchr("vViI", title[0]))) {
        return heading;
    }
    const char *unit = without_brackets(open, arena);
    if (quantity_is_unit(unit)) {
        heading.name = string_trim(arena_substring(arena, title, (size_t)(open - title)));
        heading.unit = unit;
    }
    return heading;
}

static bool take_row(Csv *csv, const CsvRecords *records, size_t record, Error *error) {
    const CsvRecord *row = &records->list.items[record];
    size_t extent = row->count;
    while (extent > csv->column_count && field_of(records, record, extent - 1)[0] == '\0') {
        extent--;
    }
    if (extent != csv->column_count) {
        return error_at(error, csv->path, row->line, "has %zu fields, but the header has %zu%s",
                        extent, csv->column_count,
                        extent > csv->column_count && csv->separator == ','
                            ? "; decimal commas need quotes, or semicolons between the fields"
                            : "");
    }
    for (size_t column = 0; column < csv->column_count; column++) {
        vec_push(&csv->cells, field_of(records, record, column));
    }
    vec_push(&csv->lines, row->line);
    csv->row_count++;
    return true;
}

static bool take_table(Csv *csv, const CsvRecords *records, Error *error) {
    size_t header = find_header(records, 2, &csv->arena);
    header = header == CSV_ABSENT ? find_header(records, 1, &csv->arena) : header;
    if (header == CSV_ABSENT) {
        return error_at(error, csv->path, 0, "%s",
                        records->list.count == 0 ? "is empty"
                                                 : "has no header row of column names");
    }
    if (header > 0 && has_number(records, header - 1) &&
        records->list.items[header - 1].filled >= 2 &&
        records->list.items[header - 1].count == records->list.items[header].count) {
        return error_at(error, csv->path, records->list.items[header - 1].line,
                        "has numbers before the header row of column names");
    }
    csv->column_count = records->list.items[header].count;
    while (field_of(records, header, csv->column_count - 1)[0] == '\0') {
        csv->column_count--;
    }
    const bool unit_row = is_unit_row(records, header + 1, &csv->arena);
    csv->headings = arena_new(&csv->arena, csv->column_count, sizeof *csv->headings);
    for (size_t column = 0; column < csv->column_count; column++) {
        csv->headings[column] = parse_heading(field_of(records, header, column), &csv->arena);
        if (unit_row && field_of(records, header + 1, column)[0]) {
            csv->headings[column].unit =
                without_brackets(field_of(records, header + 1, column), &csv->arena);
        }
    }
    for (size_t record = header + (unit_row ? 2 : 1); record < records->list.count; record++) {
        if (!take_row(csv, records, record, error)) {
            return false;
        }
    }
    csv_find_decimal_marks(csv);
    return true;
}

bool csv_parse(const char *path, const char *text, Csv *csv, Error *error) {
    *csv = (Csv){.separator = find_separator(text)};
    csv->path = arena_string(&csv->arena, path);
    CsvRecords records;
    const bool ok =
        csv_records_split(path, text, csv->separator, SIZE_MAX, &csv->arena, &records, error) &&
        take_table(csv, &records, error);
    csv_records_free(&records);
    if (!ok) {
        csv_free(csv);
    }
    return ok;
}

bool csv_read(const char *path, Csv *csv, Error *error) {
    *csv = (Csv){0};
    Text text;
    const bool ok = file_read_text(path, &text, error) && csv_parse(path, text.data, csv, error);
    text_free(&text);
    return ok;
}

void csv_free(Csv *csv) {
    vec_free(&csv->cells);
    vec_free(&csv->lines);
    arena_free(&csv->arena);
    *csv = (Csv){0};
}

size_t csv_find(const Csv *csv, const char *name) {
    for (size_t column = 0; column < csv->column_count; column++) {
        if (string_same_name(csv->headings[column].name, name) ||
            string_same_name(csv->headings[column].title, name)) {
            return column;
        }
    }
    return CSV_ABSENT;
}

const char *csv_cell(const Csv *csv, size_t row, size_t column) {
    return csv->cells.items[row * csv->column_count + column];
}

bool csv_is_remark(const Csv *csv, size_t column) {
    static const char *const names[] = {"note",    "notes",   "remark",
                                        "remarks", "comment", "comments"};
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        found |= string_same_name(csv->headings[column].name, names[i]);
    }
    return found;
}
