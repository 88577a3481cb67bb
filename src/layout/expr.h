/* Boolean expressions as series-parallel trees: negations are pushed down to the names. */
#pragma once

#include "base/names.h"
#include "base/text.h"

enum { EXPR_INPUT_LIMIT = 4096, EXPR_DEPTH_LIMIT = 200, EXPR_NAME_LIMIT = 128 };

#define EXPR_NONE SIZE_MAX

typedef enum { EXPR_FALSE, EXPR_TRUE, EXPR_LITERAL, EXPR_AND, EXPR_OR } ExprKind;

typedef struct {
    uint16_t input;
    bool negated;
} Literal;

typedef struct {
    ExprKind kind;
    Literal literal;
    size_t first; /* of the two or more operands, none of which is of this node's kind */
    size_t next;  /* operand of the same parent, or EXPR_NONE */
} ExprNode;

typedef struct {
    VEC(ExprNode) nodes;
    size_t root;
    Names inputs; /* in order of first appearance */
} Expr;

/* Reads names, 0, 1, `+ * ! ( )` and their aliases `| & ~`. Free with expr_free after success. */
bool expr_parse(const char *text, Expr *expr, Error *error);
void expr_free(Expr *expr);

/* The length of the name that starts at `text`; 0 when there is none. */
size_t expr_name_length(const char *text);
/* The input's number, after adding it if it is new. */
bool expr_add_input(Expr *expr, const char *name, size_t length, uint16_t *input, Error *error);

/* `values` has one entry an input. */
bool expr_evaluate(const Expr *expr, const bool *values);

static inline bool literal_holds(Literal literal, const bool *values) {
    return values[literal.input] != literal.negated;
}

typedef enum {
    EXPR_PLAIN,
    EXPR_DUAL,       /* series and parallel exchanged: the other network of a static gate */
    EXPR_COMPLEMENT, /* the dual with every name negated */
} ExprForm;

/* Text that expr_parse reads. The caller frees it. */
char *expr_format(const Expr *expr, ExprForm form) NEVER_NULL;
