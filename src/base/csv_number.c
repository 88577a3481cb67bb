/* Numbers in CSV cells, whose decimal and grouping marks depend on who saved the file. */
#include "base/csv.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

static const char *skip_sign(const char *cell) {
    return cell +
           (string_starts_with(cell, "\u2212") ? strlen("\u2212") : *cell == '-' || *cell == '+');
}

/* Bytes of a space or apostrophe that groups thousands. */
static size_t group_mark_length(const char *at) {
    static const char *const marks[] = {" ", "'", "\u00a0", "\u202f", "\u2009", "\u2019"};
    for (size_t i = 0; *at && !isdigit((unsigned char)*at) && i < COUNT_OF(marks); i++) {
        if (string_starts_with(at, marks[i]) && strspn(at + strlen(marks[i]), "0123456789") == 3) {
            return strlen(marks[i]);
        }
    }
    return 0;
}

static NumberText without_group_spaces(const char *cell) {
    NumberText result = {""};
    for (size_t length = 0; *cell && length + 1 < sizeof result.text; length++) {
        result.text[length] = *cell++;
        cell += isdigit((unsigned char)result.text[length]) ? group_mark_length(cell) : 0;
    }
    return result;
}

typedef struct {
    char decimal;   /* '.', ',' or 0 */
    bool ambiguous; /* as in 1,234, where the mark may group thousands instead */
    bool valid;
} Marks;

/* Every mark but a decimal one at the end must have exactly three digits after it. */
static Marks marks_of(const char *cell) {
    const char *digits = skip_sign(cell);
    const size_t lead = strspn(digits, "0123456789");
    const bool may_group = lead >= 1 && lead <= 3 && digits[0] != '0';
    Marks marks = {.valid = true};
    char first = 0;
    size_t count = 0;
    size_t run = 3;
    const char *at = digits + lead;
    for (; *at == '.' || *at == ','; at += 1 + run) {
        marks.valid &= count == 0 || (may_group && run == 3 && marks.decimal == first);
        first = (char)(count++ == 0 ? *at : first);
        marks.decimal = *at;
        run = strspn(at + 1, "0123456789");
    }
    if (count > 1 && marks.decimal == first) {
        marks.valid &= run == 3;
        marks.decimal = 0;
    }
    marks.ambiguous = count == 1 && may_group && run == 3 && *at != 'e' && *at != 'E';
    return marks;
}

void csv_find_decimal_marks(Csv *csv) {
    for (size_t i = 0; i < csv->cells.count; i++) {
        if (isdigit((unsigned char)*skip_sign(csv->cells.items[i]))) {
            const Marks marks = marks_of(csv->cells.items[i]);
            csv->decimal_comma |= marks.valid && !marks.ambiguous && marks.decimal == ',';
            csv->decimal_point |= marks.valid && !marks.ambiguous && marks.decimal == '.';
        }
    }
}

/* Whether the rest of the file shows that `mark` is the decimal one. */
static bool is_decimal(const Csv *csv, char mark) {
    if (csv->decimal_comma != csv->decimal_point) {
        return mark == (csv->decimal_comma ? ',' : '.');
    }
    return mark == (csv->separator == ';' ? ',' : '.');
}

bool csv_quantity_text(const Csv *csv, size_t row, size_t column, NumberText *text, Error *error) {
    const char *typed = csv_cell(csv, row, column);
    const NumberText cell = without_group_spaces(typed);
    const CsvHeading *heading = &csv->headings[column];
    const size_t line = csv->lines.items[row];
    const Marks marks = marks_of(cell.text);
    if (!marks.valid || strlen(typed) + strlen(heading->unit) >= sizeof text->text) {
        return error_at(error, csv->path, line, "%s: '%.60s' is not a number", heading->name,
                        typed);
    }
    if (marks.ambiguous && !is_decimal(csv, marks.decimal)) {
        return error_at(error, csv->path, line,
                        "%s: '%s' is ambiguous, since '%c' may be a decimal mark or group "
                        "thousands; leave out grouping, or add a trailing zero",
                        heading->name, typed, marks.decimal);
    }
    const char *at = skip_sign(cell.text);
    char *out = mempcpy(text->text, cell.text, (size_t)(at - cell.text));
    for (; isdigit((unsigned char)*at) || *at == '.' || *at == ','; at++) {
        if (isdigit((unsigned char)*at) || *at == marks.decimal) {
            *out++ = (char)(*at == ',' ? '.' : *at);
        }
    }
    const size_t exponent = *at == 'e' || *at == 'E' ? 1 + strspn(at + 1, "+-0123456789") : 0;
    /* Under a header that says metres, the bare number is exact and "1m" would be ambiguous. */
    const bool add_unit =
        cell.text[0] && at[exponent] == '\0' && strcasecmp(heading->unit, "m") != 0;
    snprintf(out, sizeof text->text - (size_t)(out - text->text), "%s%s", at,
             add_unit ? heading->unit : "");
    return true;
}

bool csv_quantity(const Csv *csv, size_t row, size_t column, const char *unit, double *value,
                  Error *error) {
    NumberText text;
    *value = NAN;
    if (!csv_quantity_text(csv, row, column, &text, error)) {
        return false;
    }
    return text.text[0] == '\0' || quantity_parse(text.text, unit, value, error) ||
           error_at(error, csv->path, csv->lines.items[row], "%s: %s", csv->headings[column].name,
                    error->message);
}
