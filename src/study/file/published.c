/* <published>: numbers from a paper or a measurement, set beside ours and judged. */
#include <math.h>
#include <string.h>

#include "base/csv.h"
#include "base/file.h"
#include "study/file/element.h"

typedef struct {
    size_t row;
    double value;
} Entry;

typedef struct {
    const Element *element;
    Table *table;
    const char *subject;
    const char *unit; /* of bare numbers, or "" for SI */
    size_t column;
    size_t published;
    size_t deviation;
    Tolerance tolerance;
    Indices rows;
    VEC(Entry) entries;
    const char *obstacle; /* why the values do not fit the rows, or NULL */
} Published;

static bool add_columns(Published *published, Error *error) {
    const Element *element = published->element;
    Arena *arena = &element->part->arena;
    const char *ours = published->table->columns.items[published->column].name;
    const char *name = element_attribute(element, "name");
    const Column value = {arena_format(arena, "%s_published", name ? name : ours), COLUMN_NUMBER,
                          column_unit(published->table, published->column),
                          arena_format(arena, "%s as published", ours)};
    const Column deviation = {arena_format(arena, "%s_deviation", name ? name : ours),
                              COLUMN_NUMBER, "%",
                              arena_format(arena, "(%s - published) / |published|", ours)};
    published->published = table_find_column(published->table, value.name);
    published->deviation = table_find_column(published->table, deviation.name);
    if (published->published != COLUMN_ABSENT && published->deviation != COLUMN_ABSENT &&
        strcmp(published->table->columns.items[published->published].help, value.help) == 0) {
        return true;
    }
    return element_add_column(element, &value, &published->published, error) &&
           element_add_column(element, &deviation, &published->deviation, error);
}

static bool parse_value(const Published *published, const char *text, double *value, Error *error) {
    char *end = NULL;
    (void)strtod(text, &end);
    const char *si_unit = column_unit(published->table, published->column);
    /* "1m" would be refused as ambiguous. */
    const bool needs_unit = end != text && !*end && strcmp(published->unit, "m") != 0;
    char *spelled = string_format("%s%s", text, needs_unit ? published->unit : "");
    const bool ok = quantity_parse(spelled, si_unit, value, error);
    free(spelled);
    return ok;
}

static bool read_listed(Published *published, Error *error) {
    const Element *element = published->element;
    Arena *arena = &element->part->arena;
    static const char *const of_files[] = {"heading", NULL};
    Words words = words_split(arena, xml_content(element->node), " \t\n,;");
    bool ok =
        element_refuse(element, of_files, "needs a file", error) &&
        (words.count > 0 || error_set(error, ERROR_INPUT, "it has neither values nor a file"));
    for (size_t w = 0; w < words.count && ok; w++) {
        Entry entry = {0};
        if (strcmp(words.items[w], "-") == 0) {
            continue;
        }
        ok = parse_value(published, words.items[w], &entry.value, error);
        if (ok && w < published->rows.count) {
            entry.row = published->rows.items[w];
            vec_push(&published->entries, entry);
        }
    }
    if (words.count != published->rows.count) {
        published->obstacle =
            arena_format(arena, "%zu values for %zu rows", words.count, published->rows.count);
    }
    vec_free(&words);
    return ok;
}

/* The columns of a CSV file that pick a row, and their twins in the table. */
typedef struct {
    Indices in_file;
    Indices in_table;
} FileKeys;

static FileKeys find_keys(const Published *published, const Csv *csv, size_t value_column) {
    FileKeys keys = {0};
    for (size_t c = 0; c < published->table->columns.count; c++) {
        const Column *column = &published->table->columns.items[c];
        const size_t twin = csv_find(csv, column->name);
        if (twin != CSV_ABSENT && twin != value_column &&
            (c < published->element->part->swept_count || column->kind == COLUMN_TEXT)) {
            vec_push(&keys.in_file, twin);
            vec_push(&keys.in_table, c);
        }
    }
    return keys;
}

static bool read_key_cells(const Published *published, const Csv *csv, size_t line,
                           const FileKeys *keys, Cell *cells, Error *error) {
    for (size_t k = 0; k < keys->in_file.count; k++) {
        const size_t column = keys->in_table.items[k];
        cells[column] = (Cell){.number = NAN};
        if (published->table->columns.items[column].kind == COLUMN_TEXT) {
            cells[column].text = csv_cell(csv, line, keys->in_file.items[k]);
        } else if (!csv_quantity(csv, line, keys->in_file.items[k],
                                 column_unit(published->table, column), &cells[column].number,
                                 error)) {
            return false;
        }
    }
    return true;
}

static bool read_file_value(const Published *published, const Csv *csv, size_t line, size_t column,
                            double *value, Error *error) {
    const char *cell = csv_cell(csv, line, column);
    NumberText text;
    *value = NAN;
    if (!*cell || strcmp(cell, "-") == 0) {
        return true;
    }
    return csv_quantity_text(csv, line, column, &text, error) &&
           (parse_value(published, text.text, value, error) ||
            error_prefix(error, "%s:%zu", csv->path, csv->lines.items[line]));
}

static bool match_lines(Published *published, const Csv *csv, size_t value_column,
                        const FileKeys *keys, Error *error) {
    Indices all = indices_below(published->table->rows.count);
    RowGroups anywhere = rows_group(published->table, &all, &keys->in_table);
    RowGroups chosen = rows_group(published->table, &published->rows, &keys->in_table);
    const Row wanted = {published->table, NEW(Cell, published->table->columns.count)};
    bool ok = true;
    for (size_t line = 0; line < csv->row_count && ok; line++) {
        Entry entry = {0};
        ok = read_key_cells(published, csv, line, keys, wanted.cells, error) &&
             read_file_value(published, csv, line, value_column, &entry.value, error);
        if (!ok || isnan(entry.value)) {
            continue;
        }
        const Indices *rows = row_groups_find(&chosen, &wanted, &keys->in_table);
        if (rows && rows->count == 1) {
            entry.row = rows->items[0];
            vec_push(&published->entries, entry);
        } else if (!published->obstacle &&
                   (rows || !row_groups_find(&anywhere, &wanted, &keys->in_table))) {
            published->obstacle = arena_format(
                &published->element->part->arena, "line %zu of %s fits %zu rows",
                csv->lines.items[line], path_base_name(csv->path), rows ? rows->count : 0);
        }
    }
    free(wanted.cells);
    row_groups_free(&chosen);
    row_groups_free(&anywhere);
    vec_free(&all);
    return ok;
}

static bool read_file(Published *published, const char *name, Error *error) {
    const Element *element = published->element;
    StudyPart *part = element->part;
    if (*element_text(element)) {
        return error_set(error, ERROR_INPUT, "it has both values and a file");
    }
    char *joined = path_beside(element->study->path, name);
    const char *path = arena_string(&part->arena, joined);
    free(joined);
    Csv csv;
    if (!csv_read(path, &csv, error)) {
        return false;
    }
    if (!part->has_run) {
        vec_push(&part->files, path);
    }
    const char *heading = element_attribute(element, "heading");
    heading = heading ? heading : published->table->columns.items[published->column].name;
    const size_t value_column = csv_find(&csv, heading);
    FileKeys keys = find_keys(published, &csv, value_column);
    const bool ok = value_column == CSV_ABSENT
                        ? error_at(error, path, 0, "no column is headed '%s'", heading)
                        : match_lines(published, &csv, value_column, &keys, error);
    vec_free(&keys.in_file);
    vec_free(&keys.in_table);
    csv_free(&csv);
    return ok;
}

static bool store_entries(const Published *published, Error *error) {
    for (size_t e = 0; e < published->entries.count; e++) {
        const Entry entry = published->entries.items[e];
        Cell *cells = published->table->rows.items[entry.row]->cells;
        if (!isnan(cells[published->published].number) &&
            cells[published->published].number != entry.value) {
            return error_set(error, ERROR_INPUT,
                             "row %zu has another published value already; give a second source "
                             "its own name",
                             entry.row + 1);
        }
        const double deviation =
            (cells[published->column].number - entry.value) / fabs(entry.value);
        cells[published->published].number = entry.value;
        cells[published->deviation].number = isfinite(deviation) ? deviation : NAN;
    }
    return true;
}

static void describe_worst(Text *detail, const Published *published, Entry worst) {
    const Cell *cells = published->table->rows.items[worst.row]->cells;
    const char *unit = column_unit(published->table, published->column);
    text_printf(detail, "; %s %s against %s", published->entries.count > 1 ? "worst" : "ours",
                quantity_format(cells[published->column].number, unit, 4).text,
                quantity_format(worst.value, unit, 4).text);
    if (!isnan(cells[published->deviation].number)) {
        text_printf(detail, " (%+.2f %%)", 100 * cells[published->deviation].number);
    }
    if (published->table->rows.count > 1) {
        text_add(detail, " in ");
        row_describe(detail, published->table, published->element->part->swept_count, worst.row);
    }
}

static void judge(const Published *published) {
    const Element *element = published->element;
    size_t within = 0;
    Entry worst = published->entries.items[0];
    double worst_distance = 0;
    for (size_t e = 0; e < published->entries.count; e++) {
        const Entry entry = published->entries.items[e];
        const double ours =
            published->table->rows.items[entry.row]->cells[published->column].number;
        if (isnan(ours)) {
            element_give_up(element, published->subject,
                            arena_format(&element->part->arena, "row %zu is empty", entry.row + 1));
            return;
        }
        const double distance =
            fabs(ours - entry.value) / (published->tolerance.absolute ? 1 : fabs(entry.value));
        within += tolerance_allows(published->tolerance, ours, entry.value);
        if (distance > worst_distance) {
            worst_distance = distance;
            worst = entry;
        }
    }
    Text detail = {0};
    const char *unit = column_unit(published->table, published->column);
    text_printf(&detail, "%zu of %zu within %s", within, published->entries.count,
                tolerance_format(published->tolerance, unit).text);
    describe_worst(&detail, published, worst);
    const bool agrees = within == published->entries.count;
    element_conclude(element, (Finding){published->subject, agrees ? "reproduced" : "differs",
                                        arena_string(&element->part->arena, text_string(&detail)),
                                        .agrees = agrees});
    text_free(&detail);
}

static bool read_attributes(Published *published, Error *error) {
    const Element *element = published->element;
    const char *column = element_attribute(element, "column");
    const char *unit = element_attribute(element, "unit");
    const char *where = element_attribute(element, "where");
    published->unit = unit ? unit : "";
    published->subject =
        arena_format(&element->part->arena, "%s, %s%s%s", element_attribute(element, "source"),
                     column, where ? " where " : "", where ? where : "");
    return column_find_number(published->table, column, &published->column, error) &&
           tolerance_parse(element_attribute(element, "tolerance"),
                           column_unit(published->table, published->column), &published->tolerance,
                           error) &&
           element_rows(element, element->part, &published->rows, error) &&
           add_columns(published, error);
}

bool published_apply(const Element *element, Error *error) {
    Published published = {.element = element, .table = element->part->table};
    const char *file = element_attribute(element, "file");
    bool ok = read_attributes(&published, error) &&
              (file ? read_file(&published, file, error) : read_listed(&published, error));
    if (ok && published.rows.count > 0) {
        if (published.obstacle || published.entries.count == 0) {
            element_give_up(element, published.subject,
                            published.obstacle ? published.obstacle : "no value fits a row");
        } else if (store_entries(&published, error)) {
            judge(&published);
        } else {
            ok = false;
        }
    }
    vec_free(&published.rows);
    vec_free(&published.entries);
    return ok;
}
