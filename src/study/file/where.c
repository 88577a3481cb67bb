/* Conditions on rows: `material=cu; temp=300,400; length=400um..1mm`. */
#include <math.h>
#include <string.h>

#include "study/file/rows.h"

typedef struct {
    Cell value;
    bool is_range;
    double low;
    double high;
} Alternative;

typedef struct {
    size_t column; /* COLUMN_ABSENT for the status */
    bool negated;
    VEC(Alternative) alternatives;
} Condition;

static bool parse_end(const Table *table, size_t column, char *text, double *end, Error *error) {
    Cell cell = {.number = *end};
    text = string_trim(text);
    const bool ok = !*text || cell_parse(table, column, text, &cell, error);
    *end = cell.number;
    return ok;
}

static bool parse_status(const char *text, Cell *value, Error *error) {
    for (RowStatus status = ROW_OK; status <= ROW_FAILED; status++) {
        if (string_same_name(text, row_status_name(status))) {
            *value = (Cell){.number = NAN, .text = row_status_name(status)};
            return true;
        }
    }
    return error_set(error, ERROR_INPUT, "a status is ok, mismatch or failed, not '%s'", text);
}

static bool parse_alternative(const Table *table, size_t column, char *text,
                              Alternative *alternative, Error *error) {
    *alternative = (Alternative){.low = -INFINITY, .high = INFINITY};
    if (column == COLUMN_ABSENT) {
        return parse_status(text, &alternative->value, error);
    }
    char *dots = table->columns.items[column].kind == COLUMN_TEXT ? NULL : strstr(text, "..");
    if (!dots) {
        return cell_parse(table, column, text, &alternative->value, error);
    }
    alternative->is_range = true;
    *dots = '\0';
    return parse_end(table, column, text, &alternative->low, error) &&
           parse_end(table, column, dots + 2, &alternative->high, error);
}

static bool parse_condition(const Table *table, const char *text, Arena *arena,
                            Condition *condition, Error *error) {
    const char *equals = strchr(text, '=');
    if (!equals || equals == text || strchr("<>", equals[-1])) {
        return error_set(error, ERROR_INPUT,
                         "'%s' is no condition; write COLUMN=VALUE, COLUMN!=VALUE or "
                         "COLUMN=LOW..HIGH",
                         text);
    }
    condition->negated = equals[-1] == '!';
    const size_t name_length = (size_t)(equals - text) - condition->negated;
    const char *name = string_trim(arena_substring(arena, text, name_length));
    condition->column = COLUMN_ABSENT;
    if (!string_same_name(name, "status") && !column_find(table, name, &condition->column, error)) {
        return false;
    }
    Words values = words_split(arena, equals + 1, ",");
    bool ok = values.count > 0 || error_set(error, ERROR_INPUT, "'%s' lacks a value", text);
    for (size_t v = 0; v < values.count && ok; v++) {
        Alternative alternative;
        ok = parse_alternative(table, condition->column, arena_string(arena, values.items[v]),
                               &alternative, error);
        vec_push(&condition->alternatives, alternative);
    }
    if (!ok && strchr(equals + 1, '=')) {
        error_record_prefix(error, "conditions are separated by semicolons");
    }
    vec_free(&values);
    return ok;
}

static bool within(double value, double low, double high) {
    const double slack = 1e-9 * fabs(value);
    return value + slack >= low && value - slack <= high;
}

static bool condition_holds(const Condition *condition, const Row *row) {
    const Cell status = {.number = NAN, .text = row_status_name(row->status)};
    const Cell *cell =
        condition->column == COLUMN_ABSENT ? &status : &row->cells[condition->column];
    for (size_t a = 0; a < condition->alternatives.count; a++) {
        const Alternative *alternative = &condition->alternatives.items[a];
        if (alternative->is_range ? within(cell->number, alternative->low, alternative->high)
                                  : cell_matches(cell, &alternative->value)) {
            return !condition->negated;
        }
    }
    return condition->negated;
}

bool rows_select(const Table *table, const char *where, Indices *rows, Indices *named,
                 Error *error) {
    Arena arena = {0};
    Words texts = words_split(&arena, where ? where : "", ";");
    Condition *conditions = NEW(Condition, texts.count + 1);
    bool ok = true;
    for (size_t i = 0; i < texts.count && ok; i++) {
        ok = parse_condition(table, texts.items[i], &arena, &conditions[i], error);
        if (ok && named && conditions[i].column != COLUMN_ABSENT) {
            vec_push(named, conditions[i].column);
        }
    }
    for (size_t r = 0; r < table->rows.count && ok; r++) {
        size_t met = 0;
        while (met < texts.count && condition_holds(&conditions[met], table->rows.items[r])) {
            met++;
        }
        if (met == texts.count) {
            vec_push(rows, r);
        }
    }
    for (size_t i = 0; i < texts.count; i++) {
        vec_free(&conditions[i].alternatives);
    }
    free(conditions);
    vec_free(&texts);
    arena_free(&arena);
    return ok;
}
