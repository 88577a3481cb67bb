#include "layout/expr.h"

#include <string.h>

typedef struct {
    const char *at;
    size_t depth;
    Expr *expr;
    Error *error;
} Parser;

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool is_one_of(char character, const char *set) {
    return character != '\0' && strchr(set, character) != NULL;
}

/* Bytes in the letter at `text`: ASCII, or Latin, Greek and Cyrillic letters in UTF-8. */
static size_t letter_length(const char *text) {
    const unsigned char lead = (unsigned char)text[0];
    if ((lead >= 'a' && lead <= 'z') || (lead >= 'A' && lead <= 'Z') || lead == '_') {
        return 1;
    }
    const bool two_bytes = lead >= 0xC3 && lead <= 0xD3 && ((unsigned char)text[1] & 0xC0) == 0x80;
    return two_bytes && !string_starts_with(text, "×") ? 2 : 0;
}

size_t expr_name_length(const char *text) {
    size_t length = letter_length(text);
    for (size_t step = length; step > 0; length += step) {
        const char next = text[length];
        step = is_digit(next) || is_one_of(next, "[]<>.") ? 1 : letter_length(text + length);
    }
    return length;
}

bool expr_add_input(Expr *expr, const char *name, size_t length, uint16_t *input, Error *error) {
    if (length > EXPR_NAME_LIMIT) {
        return error_set(error, ERROR_INPUT, "a name is longer than the limit of %d bytes",
                         EXPR_NAME_LIMIT);
    }
    const size_t index = names_add(&expr->inputs, name, length);
    if (index >= EXPR_INPUT_LIMIT) {
        return error_set(error, ERROR_INPUT, "more inputs than the limit of %d", EXPR_INPUT_LIMIT);
    }
    *input = (uint16_t)index;
    return true;
}

static char peek(Parser *parser) {
    while (is_one_of(*parser->at, " \t") || string_starts_with(parser->at, "\u00a0")) {
        parser->at += is_one_of(*parser->at, " \t") ? 1 : 2;
    }
    return *parser->at;
}

static bool expected(const Parser *parser, const char *what) {
    if (*parser->at == '\0') {
        return error_set(parser->error, ERROR_INPUT, "expected %s at the end of the expression",
                         what);
    }
    int shown = (int)strnlen(parser->at, 20);
    while (shown > 0 && ((unsigned char)parser->at[shown] & 0xC0) == 0x80) {
        shown--;
    }
    return error_set(parser->error, ERROR_INPUT, "expected %s at \"%.*s\"%s", what, shown,
                     parser->at, *parser->at == '\'' ? "; write a complement as !A" : "");
}

static size_t add_node(Expr *expr, ExprKind kind, Literal literal, size_t first) {
    vec_push(&expr->nodes, (ExprNode){kind, literal, first, EXPR_NONE});
    return expr->nodes.count - 1;
}

static bool parse_list(Parser *parser, bool sum, bool negated, size_t *node);

static bool parse_group(Parser *parser, bool negated, size_t *node) {
    if (++parser->depth > EXPR_DEPTH_LIMIT) {
        return error_set(parser->error, ERROR_INPUT, "brackets nest beyond the limit of %d",
                         EXPR_DEPTH_LIMIT);
    }
    parser->at++;
    if (!parse_list(parser, true, negated, node)) {
        return false;
    }
    if (peek(parser) != ')') {
        return expected(parser, "+, * or )");
    }
    parser->at++;
    parser->depth--;
    return true;
}

static bool parse_factor(Parser *parser, bool negated, size_t *node) {
    for (; is_one_of(peek(parser), "!~"); parser->at++) {
        negated = !negated;
    }
    if (*parser->at == '(') {
        return parse_group(parser, negated, node);
    }
    if (is_one_of(*parser->at, "01")) {
        const bool value = (*parser->at++ == '1') != negated;
        *node = add_node(parser->expr, value ? EXPR_TRUE : EXPR_FALSE, (Literal){0}, EXPR_NONE);
        return true;
    }
    const size_t length = expr_name_length(parser->at);
    if (length == 0) {
        return expected(parser, "a name, ! or (");
    }
    Literal literal = {.negated = negated};
    if (!expr_add_input(parser->expr, parser->at, length, &literal.input, parser->error)) {
        return false;
    }
    parser->at += length;
    *node = add_node(parser->expr, EXPR_LITERAL, literal, EXPR_NONE);
    return true;
}

/* A bracket needs no `*` before it, as in (B + C)(D + E). */
static bool take_operator(Parser *parser, bool sum) {
    if (is_one_of(peek(parser), sum ? "+|" : "*&")) {
        parser->at++;
        return true;
    }
    return !sum && *parser->at == '(';
}

/* A sum of products, or one product. Under a negation De Morgan's law exchanges the two. */
static bool parse_list(Parser *parser, bool sum, bool negated, size_t *node) {
    const ExprKind kind = sum != negated ? EXPR_OR : EXPR_AND;
    size_t first = EXPR_NONE;
    size_t last = EXPR_NONE;
    do {
        size_t operand = EXPR_NONE;
        if (!(sum ? parse_list(parser, false, negated, &operand)
                  : parse_factor(parser, negated, &operand))) {
            return false;
        }
        ExprNode *nodes = parser->expr->nodes.items;
        operand = nodes[operand].kind == kind ? nodes[operand].first : operand;
        *(first == EXPR_NONE ? &first : &nodes[last].next) = operand;
        for (last = operand; nodes[last].next != EXPR_NONE;) {
            last = nodes[last].next;
        }
    } while (take_operator(parser, sum));
    *node = first == last ? first : add_node(parser->expr, kind, (Literal){0}, first);
    return true;
}

bool expr_parse(const char *text, Expr *expr, Error *error) {
    *expr = (Expr){0};
    Parser parser = {.at = text, .expr = expr, .error = error};
    const bool ok = parse_list(&parser, true, false, &expr->root) &&
                    (peek(&parser) == '\0' || expected(&parser, "+ or *"));
    if (!ok) {
        expr_free(expr);
    }
    return ok;
}

void expr_free(Expr *expr) {
    vec_free(&expr->nodes);
    names_free(&expr->inputs);
    *expr = (Expr){0};
}

static bool evaluate(const ExprNode *nodes, size_t index, const bool *values) {
    const ExprNode *node = &nodes[index];
    if (node->first == EXPR_NONE) {
        return node->kind == EXPR_LITERAL ? literal_holds(node->literal, values)
                                          : node->kind == EXPR_TRUE;
    }
    const bool deciding = node->kind == EXPR_OR;
    for (size_t operand = node->first; operand != EXPR_NONE; operand = nodes[operand].next) {
        if (evaluate(nodes, operand, values) == deciding) {
            return deciding;
        }
    }
    return !deciding;
}

bool expr_evaluate(const Expr *expr, const bool *values) {
    return evaluate(expr->nodes.items, expr->root, values);
}

static void format(Text *text, const Expr *expr, size_t index, ExprForm form) {
    const ExprNode *node = &expr->nodes.items[index];
    const bool exchanged = form != EXPR_PLAIN;
    if (node->kind == EXPR_LITERAL) {
        text_add(text, node->literal.negated != (form == EXPR_COMPLEMENT) ? "!" : "");
        text_add(text, expr->inputs.list.items[node->literal.input]);
        return;
    }
    if (node->first == EXPR_NONE) {
        text_add(text, (node->kind == EXPR_TRUE) != exchanged ? "1" : "0");
        return;
    }
    const bool sum = (node->kind == EXPR_OR) != exchanged;
    const bool bracketed = sum && index != expr->root;
    text_add(text, bracketed ? "(" : "");
    for (size_t at = node->first; at != EXPR_NONE; at = expr->nodes.items[at].next) {
        if (at != node->first) {
            text_add(text, sum ? " + " : "*");
        }
        format(text, expr, at, form);
    }
    text_add(text, bracketed ? ")" : "");
}

char *expr_format(const Expr *expr, ExprForm form) {
    Text text = {0};
    format(&text, expr, expr->root, form);
    return text_release(&text);
}
