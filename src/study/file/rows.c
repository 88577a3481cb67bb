#include "study/file/rows.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/suggest.h"
#include "report/rounding.h"

/* A range's third step and the same number typed out must be one point. */
enum { KEY_DIGITS = 10, NAMING_DIGITS = 6, NAMING_TEXT_COLUMNS = 3 };

bool indices_hold(const Indices *indices, size_t index) {
    for (size_t i = 0; i < indices->count; i++) {
        if (indices->items[i] == index) {
            return true;
        }
    }
    return false;
}

Indices indices_below(size_t count) {
    Indices indices = {0};
    for (size_t i = 0; i < count; i++) {
        vec_push(&indices, i);
    }
    return indices;
}

Words words_split(Arena *arena, const char *text, const char *separators) {
    Words words = {0};
    while (*text) {
        const size_t length = strcspn(text, separators);
        const char *word = string_trim(arena_substring(arena, text, length));
        if (*word) {
            vec_push(&words, word);
        }
        text += length + (text[length] != '\0');
    }
    return words;
}

bool column_find(const Table *table, const char *name, size_t *column, Error *error) {
    *column = table_find_column(table, name);
    Suggestion suggestion = {.typed = name};
    for (size_t c = 0; c < table->columns.count && *column == COLUMN_ABSENT; c++) {
        if (string_same_name(table->columns.items[c].name, name)) {
            *column = c;
        }
        suggestion_offer(&suggestion, table->columns.items[c].name);
    }
    if (*column != COLUMN_ABSENT) {
        return true;
    }
    return error_set(error, ERROR_INPUT, "no column '%s' (a parameter is one only when swept)%s",
                     name, suggestion_hint(&suggestion));
}

bool column_find_number(const Table *table, const char *name, size_t *column, Error *error) {
    if (!column_find(table, name, column, error)) {
        return false;
    }
    if (table->columns.items[*column].kind == COLUMN_TEXT) {
        return error_set(error, ERROR_INPUT, "column '%s' holds text, not numbers", name);
    }
    return true;
}

static void add_once(Indices *columns, size_t column) {
    if (!indices_hold(columns, column)) {
        vec_push(columns, column);
    }
}

bool column_find_list(const Table *table, const char *names, Indices *columns, Error *error) {
    Arena arena = {0};
    Words words = words_split(&arena, names, ", ");
    bool ok = true;
    for (size_t w = 0; w < words.count && ok; w++) {
        const char *word = words.items[w];
        const bool family = string_ends_with(word, "*");
        size_t column = 0;
        ok = column_find(table, arena_substring(&arena, word, strlen(word) - family), &column,
                         error);
        if (ok) {
            add_once(columns, column);
        }
        for (size_t c = 0; ok && family && c < table->columns.count; c++) {
            const char *name = table->columns.items[column].name;
            const char *other = table->columns.items[c].name;
            if (string_starts_with(other, name) && column_same_stem(name, other)) {
                add_once(columns, c);
            }
        }
    }
    vec_free(&words);
    arena_free(&arena);
    return ok;
}

const char *column_unit(const Table *table, size_t column) {
    const char *unit = table->columns.items[column].unit;
    return unit ? unit : "";
}

bool cell_is_empty(const Cell *cell) {
    return cell->text ? !*cell->text : isnan(cell->number);
}

bool cell_parse(const Table *table, size_t column, const char *text, Cell *cell, Error *error) {
    *cell = (Cell){.number = NAN};
    const Column *kind = &table->columns.items[column];
    if (kind->kind == COLUMN_TEXT) {
        cell->text = text;
        return true;
    }
    const bool truth = strcasecmp(text, "true") == 0 || strcasecmp(text, "yes") == 0;
    if (kind->kind == COLUMN_INTEGER &&
        (truth || strcasecmp(text, "false") == 0 || strcasecmp(text, "no") == 0)) {
        cell->number = truth;
        return true;
    }
    return quantity_parse(text, column_unit(table, column), &cell->number, error) ||
           error_prefix(error, "%s", kind->name);
}

bool cell_matches(const Cell *cell, const Cell *wanted) {
    if (!wanted->text) {
        return fabs(cell->number - wanted->number) <= 1e-9 * fabs(wanted->number);
    }
    const char *text = cell->text ? cell->text : "";
    const size_t length = strlen(text);
    const size_t wanted_length = strlen(wanted->text);
    return string_ends_with(text, wanted->text) &&
           (length == wanted_length || text[length - wanted_length - 1] == '/');
}

void cell_describe(Text *out, const Column *column, const Cell *cell, int digits) {
    if (cell_is_empty(cell)) {
        text_add(out, "empty");
    } else if (cell->text) {
        text_add(out, cell->text);
    } else if (column->kind == COLUMN_INTEGER) {
        text_add(out, number_format(cell->number, 15).text);
    } else {
        text_add(out, quantity_format(cell->number, column->unit ? column->unit : "", digits).text);
    }
}

void cell_add_key(Text *key, const Cell *cell) {
    if (cell->text) {
        text_add(key, cell->text);
    } else if (!isnan(cell->number)) {
        text_add(key, number_format(cell->number + 0.0, KEY_DIGITS).text);
    }
    text_add_char(key, '\x1f');
}

void row_describe_by(Text *out, const Row *row, const Indices *columns) {
    for (size_t i = 0; i < columns->count; i++) {
        const Column *column = &row->table->columns.items[columns->items[i]];
        text_printf(out, "%s%s=", i ? ", " : "", column->name);
        cell_describe(out, column, &row->cells[columns->items[i]], NAMING_DIGITS);
    }
}

void row_describe(Text *out, const Table *table, size_t swept_count, size_t row) {
    const Row *described = table->rows.items[row];
    Indices columns = {0};
    for (size_t c = 0; c < table->columns.count && c < swept_count + NAMING_TEXT_COLUMNS; c++) {
        if (c >= swept_count && table->columns.items[c].kind != COLUMN_TEXT) {
            break;
        }
        if (!cell_is_empty(&described->cells[c])) {
            vec_push(&columns, c);
        }
    }
    text_printf(out, "row %zu%s", row + 1, columns.count ? " (" : "");
    row_describe_by(out, described, &columns);
    text_add(out, columns.count ? ")" : "");
    vec_free(&columns);
}

Row *row_copy(Table *table, const Row *source, const size_t *columns, size_t count) {
    Row *row = table_add_row(table);
    for (size_t c = 0; c < count; c++) {
        const size_t from = columns ? columns[c] : c;
        if (from != COLUMN_ABSENT) {
            row->cells[c] = source->cells[from];
            row->cells[c].text =
                row->cells[c].text ? arena_string(&table->arena, row->cells[c].text) : NULL;
        }
    }
    row->status = source->status;
    row->note = *source->note ? arena_string(&table->arena, source->note) : "";
    for (size_t d = 0; d < source->decks.count; d++) {
        vec_push(&row->decks, arena_string(&table->arena, source->decks.items[d]));
    }
    return row;
}

static void make_key(Text *key, const Row *row, const Indices *columns) {
    text_clear(key);
    for (size_t i = 0; i < columns->count; i++) {
        cell_add_key(key, &row->cells[columns->items[i]]);
    }
}

RowGroups rows_group(const Table *table, const Indices *rows, const Indices *columns) {
    RowGroups groups = {0};
    Text key = {0};
    for (size_t i = 0; i < rows->count; i++) {
        make_key(&key, table->rows.items[rows->items[i]], columns);
        const size_t group = names_add(&groups.keys, text_string(&key), key.length);
        if (group >= groups.members.count) {
            vec_push(&groups.members, (Indices){0});
        }
        vec_push(&groups.members.items[group], rows->items[i]);
    }
    text_free(&key);
    return groups;
}

const Indices *row_groups_find(const RowGroups *groups, const Row *row, const Indices *columns) {
    Text key = {0};
    make_key(&key, row, columns);
    const size_t group = names_find(&groups->keys, text_string(&key), key.length);
    text_free(&key);
    return group == NAME_ABSENT ? NULL : &groups->members.items[group];
}

void row_groups_free(RowGroups *groups) {
    for (size_t g = 0; g < groups->members.count; g++) {
        vec_free(&groups->members.items[g]);
    }
    vec_free(&groups->members);
    names_free(&groups->keys);
}
