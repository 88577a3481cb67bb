/* Claims about how a column changes along another: trends and orders. */
#include <math.h>

#include "study/file/claim.h"

enum { POSITION_DIGITS = 6 };

typedef struct {
    double position;
    size_t row;
} Step;

typedef VEC(Step) Steps;

typedef struct {
    Claim *claim;
    size_t along;
    double direction; /* 1 when the column should grow, -1 when it should shrink */
    VEC(Cell) order;  /* the values of `along` in an order; none for a trend */
    Indices by;
} Sequence;

static int compare_steps(const void *a, const void *b) {
    const Step *left = a;
    const Step *right = b;
    if (left->position != right->position) {
        return left->position < right->position ? -1 : 1;
    }
    return (left->row > right->row) - (left->row < right->row);
}

static const Cell *along_cell(const Sequence *sequence, size_t row) {
    return &sequence->claim->table->rows.items[row]->cells[sequence->along];
}

static Steps line_up(const Sequence *sequence, const Indices *rows) {
    Steps steps = {0};
    for (size_t i = 0; i < rows->count; i++) {
        const Cell *cell = along_cell(sequence, rows->items[i]);
        if (sequence->order.count == 0 && !isnan(cell->number)) {
            vec_push(&steps, (Step){cell->number, rows->items[i]});
        }
        for (size_t place = 0; place < sequence->order.count; place++) {
            if (cell_matches(cell, &sequence->order.items[place])) {
                vec_push(&steps, (Step){(double)place, rows->items[i]});
            }
        }
    }
    if (steps.count > 1) {
        qsort(steps.items, steps.count, sizeof *steps.items, compare_steps);
    }
    return steps;
}

static void describe_step(const Sequence *sequence, Step step) {
    Claim *claim = sequence->claim;
    claim_describe_cell(claim, claim_cell(claim, step.row));
    text_add(&claim->detail, " at ");
    cell_describe(&claim->detail, &claim->table->columns.items[sequence->along],
                  along_cell(sequence, step.row), POSITION_DIGITS);
}

static void describe_group(const Sequence *sequence, size_t row) {
    Claim *claim = sequence->claim;
    text_add(&claim->detail, sequence->by.count ? " with " : "");
    row_describe_by(&claim->detail, claim->table->rows.items[row], &sequence->by);
}

static void describe_change(const Sequence *sequence, Step from, Step to) {
    text_add(&sequence->claim->detail, " from ");
    describe_step(sequence, from);
    text_add(&sequence->claim->detail, " to ");
    describe_step(sequence, to);
    describe_group(sequence, from.row);
}

/* Whether the group has one row at each position, and enough of them; if not, says why. */
static bool is_comparable(const Sequence *sequence, const Indices *rows, const Steps *steps) {
    bool repeats = false;
    for (size_t s = 1; s < steps->count; s++) {
        repeats |= steps->items[s].position == steps->items[s - 1].position;
    }
    const size_t needed = sequence->order.count ? sequence->order.count : rows->count;
    if (!repeats && steps->count >= 2 && steps->count == needed) {
        return true;
    }
    Claim *claim = sequence->claim;
    claim->undecided = true;
    text_printf(&claim->detail, "%s %s among the rows",
                claim->table->columns.items[sequence->along].name,
                repeats ? "repeats a value" : "lacks values");
    describe_group(sequence, rows->items[0]);
    text_add(&claim->detail, "; `by` and `where` choose the groups");
    return false;
}

/* Whether the steps go the claimed way. `shown` gets the two that prove or break it. */
static bool follows(const Sequence *sequence, const Steps *steps, Step shown[2]) {
    const Claim *claim = sequence->claim;
    if (steps->count == 0) {
        return false;
    }
    Step furthest = steps->items[0];
    for (size_t s = 1; s < steps->count; s++) {
        const double reached = claim_cell(claim, furthest.row)->number;
        const double value = claim_cell(claim, steps->items[s].row)->number;
        if (sequence->direction * (value - reached) > 0) {
            furthest = steps->items[s];
        } else if (sequence->order.count || !tolerance_allows(claim->tolerance, value, reached)) {
            shown[0] = furthest;
            shown[1] = steps->items[s];
            return false;
        }
    }
    shown[0] = steps->items[0];
    shown[1] = *vec_last(steps);
    const double first = claim_cell(claim, shown[0].row)->number;
    const double last = claim_cell(claim, shown[1].row)->number;
    return sequence->direction * (last - first) > 0 &&
           !tolerance_allows((Tolerance){0}, last, first);
}

static void test_groups(const Sequence *sequence) {
    Claim *claim = sequence->claim;
    RowGroups groups = rows_group(claim->table, &claim->rows, &sequence->by);
    size_t met = 0;
    Step example[2] = {0};
    for (size_t g = 0; g < groups.members.count && !claim->undecided; g++) {
        Steps steps = line_up(sequence, &groups.members.items[g]);
        if (is_comparable(sequence, &groups.members.items[g], &steps)) {
            Step shown[2] = {0};
            const bool holds = follows(sequence, &steps, shown);
            /* The first group that breaks the claim, or else the first of all. */
            if (g == 0 || (!holds && met == g)) {
                example[0] = shown[0];
                example[1] = shown[1];
            }
            met += holds;
        }
        vec_free(&steps);
    }
    claim->holds = met == groups.members.count;
    if (!claim->undecided) {
        if (groups.members.count > 1) {
            text_printf(&claim->detail, "true in %zu of %zu groups; ", met, groups.members.count);
        }
        text_printf(&claim->detail, "%s goes", claim->table->columns.items[claim->column].name);
        describe_change(sequence, example[0], example[1]);
    }
    row_groups_free(&groups);
}

static bool read_axes(Sequence *sequence, bool numeric, Error *error) {
    static const char *const of_bounds[] = {"of", NULL};
    Claim *claim = sequence->claim;
    const char *along = element_attribute(claim->element, "along");
    const char *by = element_attribute(claim->element, "by");
    if (!along) {
        return error_set(error, ERROR_INPUT, "a trend or an order needs `along`");
    }
    if (!element_refuse(claim->element, of_bounds, "goes with bounds", error) ||
        !column_find_number(claim->table, claim->table->columns.items[claim->column].name,
                            &claim->column, error) ||
        !(numeric ? column_find_number : column_find)(claim->table, along, &sequence->along,
                                                      error)) {
        return false;
    }
    for (size_t c = 0; c < claim->element->part->swept_count && !by; c++) {
        if (c != sequence->along && c != claim->column) {
            vec_push(&sequence->by, c);
        }
    }
    return !by || column_find_list(claim->table, by, &sequence->by, error);
}

bool claim_test_trend(Claim *claim, Error *error) {
    Sequence sequence = {.claim = claim};
    int falling = 0;
    const bool ok = element_choice(claim->element, "trend", "rising|falling", &falling, error) &&
                    read_axes(&sequence, true, error);
    sequence.direction = falling ? -1 : 1;
    if (ok && claim->rows.count > 0) {
        test_groups(&sequence);
    }
    vec_free(&sequence.by);
    return ok;
}

bool claim_test_order(Claim *claim, Error *error) {
    static const char *const of_trends[] = {"tolerance", NULL};
    const Element *element = claim->element;
    Sequence sequence = {.claim = claim, .direction = 1};
    Words words = words_split(&element->part->arena, element_attribute(element, "order"), ",");
    bool ok =
        element_refuse(element, of_trends, "does not go with an order", error) &&
        read_axes(&sequence, false, error) &&
        (words.count > 1 || error_set(error, ERROR_INPUT, "an order lists two values or more"));
    for (size_t w = 0; w < words.count && ok; w++) {
        Cell value;
        ok = cell_parse(claim->table, sequence.along, words.items[w], &value, error);
        vec_push(&sequence.order, value);
    }
    if (ok && claim->rows.count > 0) {
        test_groups(&sequence);
    }
    vec_free(&words);
    vec_free(&sequence.order);
    vec_free(&sequence.by);
    return ok;
}
