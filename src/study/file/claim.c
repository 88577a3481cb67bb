#include "study/file/claim.h"

#include <math.h>

enum { CLAIM_DIGITS = 4 };

typedef enum { OF_EACH, OF_ANY, OF_MEAN, OF_MIN, OF_MAX } Scope;

typedef struct {
    Cell above; /* empty when not given */
    Cell below;
    Cell equals;
} Bounds;

const Cell *claim_cell(const Claim *claim, size_t row) {
    return &claim->table->rows.items[row]->cells[claim->column];
}

void claim_describe_cell(Claim *claim, const Cell *cell) {
    cell_describe(&claim->detail, &claim->table->columns.items[claim->column], cell, CLAIM_DIGITS);
}

static bool read_bound(const Claim *claim, const char *name, Cell *bound, Error *error) {
    const char *text = element_attribute(claim->element, name);
    *bound = (Cell){.number = NAN};
    if (text && !*text) {
        return error_set(error, ERROR_INPUT, "%s lacks a value", name);
    }
    return !text || cell_parse(claim->table, claim->column, text, bound, error) ||
           error_prefix(error, "%s", name);
}

static bool satisfies(const Claim *claim, const Bounds *bounds, const Cell *cell) {
    if (bounds->equals.text) {
        return cell_matches(cell, &bounds->equals);
    }
    if (!isnan(bounds->equals.number)) {
        return tolerance_allows(claim->tolerance, cell->number, bounds->equals.number);
    }
    return !(cell->number <= bounds->above.number) && !(cell->number >= bounds->below.number);
}

static void describe_bounds(Claim *claim, const Bounds *bounds) {
    const char *const words[] = {"above", "below", "equal to"};
    const Cell *const cells[] = {&bounds->above, &bounds->below, &bounds->equals};
    for (size_t b = 0, said = 0; b < COUNT_OF(cells); b++) {
        if (!cell_is_empty(cells[b])) {
            text_printf(&claim->detail, "%s %s ", said++ ? " and" : "", words[b]);
            claim_describe_cell(claim, cells[b]);
        }
    }
}

typedef struct {
    Cell mean;
    Cell min;
    Cell max;
} Statistics;

static Statistics gather_statistics(const Claim *claim) {
    Statistics statistics = {{0}, {INFINITY}, {-INFINITY}};
    for (size_t i = 0; i < claim->rows.count; i++) {
        const double value = claim_cell(claim, claim->rows.items[i])->number;
        statistics.mean.number += value / (double)claim->rows.count;
        statistics.min.number = fmin(statistics.min.number, value);
        statistics.max.number = fmax(statistics.max.number, value);
    }
    return statistics;
}

static void test_statistic(Claim *claim, const Bounds *bounds, Scope scope) {
    const Statistics statistics = gather_statistics(claim);
    const Cell *value = scope == OF_MEAN  ? &statistics.mean
                        : scope == OF_MIN ? &statistics.min
                                          : &statistics.max;
    claim->holds = satisfies(claim, bounds, value);
    text_printf(&claim->detail, "the %s %s of %zu rows is ",
                scope == OF_MEAN  ? "mean"
                : scope == OF_MIN ? "least"
                                  : "greatest",
                claim->table->columns.items[claim->column].name, claim->rows.count);
    claim_describe_cell(claim, value);
    text_add(&claim->detail, claim->holds ? "," : ", not");
    describe_bounds(claim, bounds);
}

static void test_rows(Claim *claim, const Bounds *bounds, Scope scope) {
    size_t met = 0;
    size_t exception = 0;
    for (size_t i = claim->rows.count; i-- > 0;) {
        if (satisfies(claim, bounds, claim_cell(claim, claim->rows.items[i]))) {
            met++;
        } else {
            exception = claim->rows.items[i];
        }
    }
    claim->holds = scope == OF_ANY ? met > 0 : met == claim->rows.count;
    text_printf(&claim->detail, "%s is", claim->table->columns.items[claim->column].name);
    describe_bounds(claim, bounds);
    text_printf(&claim->detail, " in %zu of %zu rows", met, claim->rows.count);
    const Statistics statistics = gather_statistics(claim);
    if (statistics.min.number < statistics.max.number) {
        text_add(&claim->detail, ", ranging from ");
        claim_describe_cell(claim, &statistics.min);
        text_add(&claim->detail, " to ");
        claim_describe_cell(claim, &statistics.max);
    } else if (claim->holds && cell_is_empty(&bounds->equals)) {
        text_add(&claim->detail, ", at ");
        claim_describe_cell(claim, &statistics.min);
    }
    if (!claim->holds) {
        text_add(&claim->detail, "; it is ");
        claim_describe_cell(claim, claim_cell(claim, exception));
        text_add(&claim->detail, " in ");
        row_describe(&claim->detail, claim->table, claim->element->part->swept_count, exception);
    }
}

bool claim_test_bounds(Claim *claim, Error *error) {
    static const char *const of_sequences[] = {"along", "by", NULL};
    static const char *const of_bounds[] = {"above", "below", NULL};
    static const char *const of_equality[] = {"tolerance", NULL};
    const Element *element = claim->element;
    const bool equality = xml_attribute(element->node, "equals") != NULL;
    Bounds bounds;
    int scope = OF_EACH;
    if (!element_refuse(element, of_sequences, "goes with a trend or an order", error) ||
        !element_refuse(element, equality ? of_bounds : of_equality,
                        equality ? "does not go with equals" : "does not go with bounds", error) ||
        !element_choice(element, "of", "each|any|mean|min|max", &scope, error) ||
        !read_bound(claim, "above", &bounds.above, error) ||
        !read_bound(claim, "below", &bounds.below, error) ||
        !read_bound(claim, "equals", &bounds.equals, error)) {
        return false;
    }
    if (claim->table->columns.items[claim->column].kind == COLUMN_TEXT &&
        (!equality || scope >= OF_MEAN)) {
        return error_set(error, ERROR_INPUT, "text can only be tested with equals, row by row");
    }
    if (claim->rows.count > 0 && scope >= OF_MEAN) {
        test_statistic(claim, &bounds, (Scope)scope);
    } else if (claim->rows.count > 0) {
        test_rows(claim, &bounds, (Scope)scope);
    }
    return true;
}

static bool run_test(Claim *claim, Error *error) {
    const xmlNode *node = claim->element->node;
    const bool bounds = xml_attribute(node, "above") || xml_attribute(node, "below") ||
                        xml_attribute(node, "equals");
    const bool trend = xml_attribute(node, "trend") != NULL;
    const bool order = xml_attribute(node, "order") != NULL;
    if (bounds + trend + order != 1) {
        return error_set(error, ERROR_INPUT,
                         "it takes one test: above and below, equals, trend or order");
    }
    if (bounds) {
        return claim_test_bounds(claim, error);
    }
    return trend ? claim_test_trend(claim, error) : claim_test_order(claim, error);
}

/* Leaves no rows to test when one of them is empty. */
static void require_values(Claim *claim) {
    for (size_t i = 0; i < claim->rows.count; i++) {
        if (cell_is_empty(claim_cell(claim, claim->rows.items[i]))) {
            text_printf(&claim->detail, "%s is empty in ",
                        claim->table->columns.items[claim->column].name);
            row_describe(&claim->detail, claim->table, claim->element->part->swept_count,
                         claim->rows.items[i]);
            claim->undecided = true;
            claim->rows.count = 0;
        }
    }
}

static void conclude(const Claim *claim) {
    const Element *element = claim->element;
    Arena *arena = &element->part->arena;
    const char *source = element_attribute(element, "source");
    const char *subject = source ? arena_format(arena, "%s: %s", source, element_text(element))
                                 : element_text(element);
    const char *detail = arena_string(arena, text_string(&claim->detail));
    if (claim->undecided) {
        element_give_up(element, subject, detail);
    } else if (claim->rows.count > 0) {
        element_conclude(element, (Finding){subject, claim->holds ? "holds" : "does not hold",
                                            detail, .agrees = claim->holds});
    }
}

bool claim_apply(const Element *element, Error *error) {
    Claim claim = {.element = element, .table = element->part->table};
    const char *tolerance = element_attribute(element, "tolerance");
    bool ok =
        (*element_text(element) ||
         error_set(error, ERROR_INPUT, "it needs its statement in words as its content")) &&
        column_find(claim.table, element_attribute(element, "column"), &claim.column, error) &&
        (!tolerance || tolerance_parse(tolerance, column_unit(claim.table, claim.column),
                                       &claim.tolerance, error)) &&
        element_rows(element, element->part, &claim.rows, error);
    if (ok) {
        require_values(&claim);
        ok = run_test(&claim, error);
    }
    if (ok) {
        conclude(&claim);
    }
    vec_free(&claim.rows);
    text_free(&claim.detail);
    return ok;
}
