/* <derive>: a column computed from others. The value is evaluated as it is parsed, for all chosen
 * rows at once, by recursive descent:
 *
 *   sum     = product {(+ | -) product}        factor  = - factor | primary [^ factor]
 *   product = factor {(* | /) factor}          primary = number | reference | call | ( sum )
 */
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/prefix.h"
#include "study/file/reference.h"

enum { NESTING_LIMIT = 64 };

typedef struct {
    const Element *element;
    const Indices *rows;
    const char *cursor;
    int depth;
    Error *error;
} Parser;

typedef bool Rule(Parser *parser, double *values);

static bool parse_sum(Parser *parser, double *values);

static bool take(Parser *parser, char character) {
    parser->cursor += strspn(parser->cursor, " \t\n");
    const bool there = *parser->cursor == character;
    parser->cursor += there && character;
    return there;
}

static bool refuse(Parser *parser, const char *wanted) {
    if (!*parser->cursor) {
        return error_set(parser->error, ERROR_INPUT, "the value ends where %s should stand",
                         wanted);
    }
    return error_set(parser->error, ERROR_INPUT, "%s should stand at '%.30s'", wanted,
                     parser->cursor);
}

static double operate(char operation, double a, double b) {
    if (!isfinite(a) || !isfinite(b)) {
        return NAN;
    }
    switch (operation) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / b;
    case '<':
        return fmin(a, b);
    case '>':
        return fmax(a, b);
    default:
        return pow(a, b);
    }
}

/* values = values `operation` what `rule` reads next. */
static bool combine(Parser *parser, double *values, char operation, Rule *rule) {
    double *right = NEW(double, parser->rows->count + 1);
    const bool ok = rule(parser, right);
    for (size_t i = 0; i < parser->rows->count && ok; i++) {
        values[i] = operate(operation, values[i], right[i]);
    }
    free(right);
    return ok;
}

static const char *take_name(Parser *parser) {
    const char *start = parser->cursor;
    while (isalnum((unsigned char)*parser->cursor) || *parser->cursor == '_') {
        parser->cursor++;
    }
    return arena_substring(&parser->element->part->arena, start, (size_t)(parser->cursor - start));
}

static bool parse_call(Parser *parser, const char *name, double *values) {
    static const struct {
        const char *name;
        double (*of_one)(double);
        char of_two;
    } functions[] = {
        {"abs", fabs}, {"sqrt", sqrt}, {"log10", log10}, {"min", NULL, '<'}, {"max", NULL, '>'},
    };
    for (size_t f = 0; f < COUNT_OF(functions); f++) {
        if (!string_same_name(functions[f].name, name)) {
            continue;
        }
        if (!parse_sum(parser, values)) {
            return false;
        }
        for (size_t i = 0; i < parser->rows->count && functions[f].of_one; i++) {
            values[i] = functions[f].of_one(values[i]);
        }
        if (functions[f].of_two && !((take(parser, ',') || refuse(parser, "a comma")) &&
                                     combine(parser, values, functions[f].of_two, parse_sum))) {
            return false;
        }
        return take(parser, ')') || refuse(parser, "')'");
    }
    return error_set(parser->error, ERROR_INPUT,
                     "there is no function '%s', only abs, sqrt, log10, min and max", name);
}

static bool parse_named(Parser *parser, double *values) {
    Reference reference = {.column = take_name(parser)};
    if (take(parser, '(')) {
        return parse_call(parser, reference.column, values);
    }
    if (take(parser, '.')) {
        reference.part = reference.column;
        reference.column = take_name(parser);
    }
    if (take(parser, '[')) {
        const size_t length = strcspn(parser->cursor, "]");
        reference.where = arena_substring(&parser->element->part->arena, parser->cursor, length);
        parser->cursor += length;
        if (!take(parser, ']')) {
            return refuse(parser, "']'");
        }
    }
    return reference_resolve(parser->element, reference, parser->rows, values, parser->error);
}

static bool parse_primary(Parser *parser, double *values) {
    if (take(parser, '(')) {
        return parse_sum(parser, values) && (take(parser, ')') || refuse(parser, "')'"));
    }
    if (isalpha((unsigned char)*parser->cursor) || *parser->cursor == '_') {
        return parse_named(parser, values);
    }
    char *end = NULL;
    const double number = strtod(parser->cursor, &end);
    if (end == parser->cursor) {
        return refuse(parser, "a number or a column");
    }
    if (isalpha((unsigned char)*end) || *end == '%') {
        return refuse(parser, "a plain number in SI, without a unit,");
    }
    parser->cursor = end;
    for (size_t i = 0; i < parser->rows->count; i++) {
        values[i] = number;
    }
    return true;
}

static bool parse_factor(Parser *parser, double *values) {
    if (parser->depth == NESTING_LIMIT) {
        return error_set(parser->error, ERROR_INPUT, "the value nests beyond the limit of %d",
                         NESTING_LIMIT);
    }
    parser->depth++;
    bool ok = false;
    if (take(parser, '-')) {
        memset(values, 0, parser->rows->count * sizeof *values);
        ok = combine(parser, values, '-', parse_factor);
    } else {
        ok = parse_primary(parser, values) &&
             (!take(parser, '^') || combine(parser, values, '^', parse_factor));
    }
    parser->depth--;
    return ok;
}

static bool parse_chain(Parser *parser, double *values, const char operations[2], Rule *operand) {
    bool ok = operand(parser, values);
    while (ok && (take(parser, operations[0]) || take(parser, operations[1]))) {
        ok = combine(parser, values, parser->cursor[-1], operand);
    }
    return ok;
}

static bool parse_product(Parser *parser, double *values) {
    return parse_chain(parser, values, "*/", parse_factor);
}

static bool parse_sum(Parser *parser, double *values) {
    return parse_chain(parser, values, "+-", parse_product);
}

/* The result is in SI, so a unit such as "ps" would mislabel it by its prefix. */
static bool check_unit(const char *unit, Error *error) {
    static const char *const others[] = {"%", "1", "m^2", "rad", "K"};
    Arena arena = {0};
    Words factors = words_split(&arena, unit, "*/");
    size_t plain = 0;
    for (size_t f = 0; f < factors.count; f++) {
        bool known = unit_takes_prefix(factors.items[f]);
        for (size_t o = 0; o < COUNT_OF(others); o++) {
            known |= strcmp(factors.items[f], others[o]) == 0;
        }
        plain += known;
    }
    const bool all_plain = plain == factors.count;
    vec_free(&factors);
    arena_free(&arena);
    if (all_plain) {
        return true;
    }
    return error_set(error, ERROR_INPUT,
                     "unit '%s' is no SI unit without a prefix, such as s, Ohm, J*s or %%; a "
                     "table's <column> chooses the unit that is shown",
                     unit);
}

bool derive_apply(const Element *element, Error *error) {
    const char *value = element_attribute(element, "value");
    const char *unit = element_attribute(element, "unit");
    const Column column = {element_attribute(element, "name"), COLUMN_NUMBER, unit ? unit : "",
                           value};
    Indices rows = {0};
    bool ok = check_unit(column.unit, error) && element_rows(element, element->part, &rows, error);
    double *values = NEW(double, rows.count + 1);
    Parser parser = {element, &rows, value, 0, error};
    size_t index = 0;
    ok = ok && parse_sum(&parser, values) &&
         (take(&parser, '\0') || refuse(&parser, "an operator")) &&
         element_add_column(element, &column, &index, error);
    for (size_t i = 0; i < rows.count && ok; i++) {
        row_set(element->part->table->rows.items[rows.items[i]], column.name, values[i]);
    }
    free(values);
    vec_free(&rows);
    return ok;
}
