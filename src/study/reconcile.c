#include "study/reconcile.h"

#include <math.h>
#include <string.h>

#include "base/quantity.h"
#include "base/suggest.h"
#include "study/sweep.h"

/* A reconciled column is followed by these two. */
enum { SIMULATED = 1, RELATIVE_ERROR = 2 };

static bool parse_tolerance(const Column *column, const char *text, Check *check, Error *error) {
    const bool has_unit = column->unit[0] != '\0' && strcmp(column->unit, "%") != 0;
    char *suffix = NULL;
    strtod(text, &suffix);
    check->absolute = has_unit && suffix[0] != '\0' && !strchr(suffix, '%');
    const QuantityRange range = {0, check->absolute || strchr(text, '%') ? HUGE_VAL : 1, 0};
    return quantity_parse_within(text, check->absolute ? column->unit : "%", range,
                                 &check->tolerance, error);
}

bool request_add_check(Request *request, const char *column, const char *tolerance, Error *error) {
    Table *table = request_new_table(request, NULL);
    Suggestion suggestion = {.typed = column};
    Text known = {0};
    const Column *found = NULL;
    for (size_t i = 0; i < table->columns.count; i++) {
        const Column *candidate = &table->columns.items[i];
        if (candidate->kind == COLUMN_RECONCILED) {
            found = string_same_name(candidate->name, column) ? candidate : found;
            suggestion_offer(&suggestion, candidate->name);
            text_printf(&known, "%s%s", known.length > 0 ? ", " : "", candidate->name);
        }
    }
    Check check = {.typed = arena_string(&request->arena, tolerance)};
    const bool ok =
        found ? parse_tolerance(found, tolerance, &check, error)
              : error_set(error, ERROR_INPUT,
                          "'%s' is not among the columns that %s simulates (%s)%s", column,
                          request->analysis->name, known.length > 0 ? known.data : "none",
                          suggestion_hint(&suggestion));
    if (ok) {
        check.column = arena_string(&request->arena, found->name);
        vec_push(&request->checks, check);
    }
    text_free(&known);
    table_free(table);
    return ok;
}

void reconcile_row(Row *row) {
    for (size_t i = 0; i < row->table->columns.count; i++) {
        Cell *cells = &row->cells[i];
        if (row->table->columns.items[i].kind == COLUMN_RECONCILED &&
            isnan(cells[RELATIVE_ERROR].number)) {
            const double difference = cells->number - cells[SIMULATED].number;
            const double error = difference == 0 ? 0 : difference / fabs(cells[SIMULATED].number);
            cells[RELATIVE_ERROR].number = isfinite(error) ? error : NAN;
        }
    }
}

/* A row with only one of the two values cannot pass. */
static bool check_row(const Check *check, const Column *column, Cell *cells, Row *row) {
    const double difference = fabs(cells->number - cells[SIMULATED].number);
    const double distance = check->absolute ? difference : fabs(cells[RELATIVE_ERROR].number);
    if (distance <= check->tolerance) {
        return true;
    }
    cells->marked = true;
    cells[RELATIVE_ERROR].marked = true;
    if (isnan(difference) && row->status != ROW_FAILED) {
        row_mismatch(row, "%s cannot be checked without its %s value", column->name,
                     isnan(cells->number) ? "predicted" : "simulated");
    } else if (!isnan(difference)) {
        const bool relative = !check->absolute && !isnan(distance);
        row_mismatch(
            row, "%s is %s from simulation, beyond %s", column->name,
            quantity_format(relative ? distance : difference, relative ? "%" : column->unit, 3)
                .text,
            check->typed);
    }
    return false;
}

static void apply_check(const Check *check, bool partial, Outcome *outcome) {
    const Table *table = outcome->table;
    const size_t index = table_find_column(table, check->column);
    size_t checked = 0;
    size_t failed = 0;
    for (size_t i = 0; index != COLUMN_ABSENT && i < table->rows.count; i++) {
        Row *row = table->rows.items[i];
        Cell *cells = &row->cells[index];
        if (!isnan(cells->number) || !isnan(cells[SIMULATED].number) || row->status == ROW_FAILED) {
            checked++;
            failed += !check_row(check, &table->columns.items[index], cells, row);
        }
    }
    Arena *arena = &outcome->arena;
    const char *verdict = checked == 0 ? "no row has this value"
                          : failed > 0
                              ? arena_format(arena, "FAILED in %zu of %zu rows", failed, checked)
                              : "passed";
    vec_push(&outcome->summary,
             arena_format(arena, "check %s=%s: %s", check->column, check->typed, verdict));
    if (failed > 0 || (checked == 0 && !partial)) {
        outcome->status = exit_status_worse(outcome->status, EXIT_CHECK_FAILED);
    }
}

static void summarise_errors(size_t column, Outcome *outcome) {
    const Table *table = outcome->table;
    size_t count = 0;
    size_t worst_row = 0;
    double sum = 0;
    double worst = -1;
    for (size_t i = 0; i < table->rows.count; i++) {
        const double error = fabs(table->rows.items[i]->cells[column + RELATIVE_ERROR].number);
        if (!isnan(error)) {
            count++;
            sum += error;
            worst_row = error > worst ? i : worst_row;
            worst = fmax(worst, error);
        }
    }
    if (count > 0) {
        vec_push(&outcome->summary,
                 arena_format(&outcome->arena, "%s: mean |error| %s, worst %s (row %zu)",
                              table->columns.items[column].name,
                              quantity_format(sum / (double)count, "%", 3).text,
                              quantity_format(worst, "%", 3).text, worst_row + 1));
    }
}

static void summarise_rows(Outcome *outcome) {
    const Table *table = outcome->table;
    size_t counts[ROW_FAILED + 1] = {0};
    for (size_t i = 0; i < table->rows.count; i++) {
        const Row *row = table->rows.items[i];
        if (counts[row->status]++ == 0 && row->status == ROW_FAILED) {
            vec_push(&outcome->summary,
                     arena_format(&outcome->arena, "row %zu failed: %s", i + 1, row->note));
        }
    }
    const size_t total = table->rows.count;
    vec_push(&outcome->summary,
             arena_format(&outcome->arena, "%zu row%s: %zu ok, %zu mismatch, %zu failed", total,
                          total == 1 ? "" : "s", counts[ROW_OK], counts[ROW_MISMATCH],
                          counts[ROW_FAILED]));
    outcome->status =
        exit_status_worse(outcome->status, counts[ROW_FAILED] > 0     ? EXIT_RUN_FAILED
                                           : counts[ROW_MISMATCH] > 0 ? EXIT_CHECK_FAILED
                                                                      : EXIT_DONE);
}

void reconcile_outcome(const Request *request, bool partial, Outcome *outcome) {
    for (size_t i = 0; i < outcome->table->columns.count; i++) {
        if (outcome->table->columns.items[i].kind == COLUMN_RECONCILED) {
            summarise_errors(i, outcome);
        }
    }
    for (size_t i = 0; i < request->checks.count; i++) {
        apply_check(&request->checks.items[i], partial, outcome);
    }
    if (outcome->table->has_status) {
        summarise_rows(outcome);
    }
}
