/* Verilog's concatenations and Boolean operators. */
#include <string.h>

#include "circuit/verilog_parser.h"

typedef enum { BITWISE, LOGICAL, COMPARING } OperatorStyle;

typedef struct {
    const char *mark;
    int precedence;
    GateKind kind;
    bool inverted;
    OperatorStyle style;
} Operator;

static const Operator BINARY[] = {
    {"||", 1, GATE_OR, false, LOGICAL},    {"&&", 2, GATE_AND, false, LOGICAL},
    {"|", 3, GATE_OR, false, BITWISE},     {"^", 4, GATE_XOR, false, BITWISE},
    {"~^", 4, GATE_XOR, true, BITWISE},    {"^~", 4, GATE_XOR, true, BITWISE},
    {"&", 5, GATE_AND, false, BITWISE},    {"==", 6, GATE_XOR, true, COMPARING},
    {"!=", 6, GATE_XOR, false, COMPARING},
};

static const Operator REDUCING[] = {
    {"!", 0, GATE_OR, true},   {"|", 0, GATE_OR, false},  {"~|", 0, GATE_OR, true},
    {"&", 0, GATE_AND, false}, {"~&", 0, GATE_AND, true}, {"^", 0, GATE_XOR, false},
    {"~^", 0, GATE_XOR, true}, {"^~", 0, GATE_XOR, true},
};

static const Operator *seen_operator(const Lexer *lexer, const Operator *table, size_t count) {
    for (size_t i = 0; i < count && lexer->token.kind == TOKEN_MARK; i++) {
        if (lexer_sees(lexer, table[i].mark)) {
            return &table[i];
        }
    }
    return NULL;
}

uint32_t verilog_gate(VerilogParser *parser, GateKind kind, bool inverted, const uint32_t *inputs,
                      size_t count) {
    text_clear(&parser->scratch);
    text_printf(&parser->scratch, "$%zu", parser->module->nets.list.count);
    const Gate gate = {.kind = kind,
                       .inverted = inverted,
                       .output = netlist_new_net(parser->module, text_string(&parser->scratch)),
                       .input_count = (uint32_t)count,
                       .line = parser->lexer.token.line};
    return netlist_add_gate(parser->module, gate, inputs)->output;
}

uint32_t verilog_select(VerilogParser *parser, uint32_t condition, uint32_t one, uint32_t zero) {
    const uint32_t output =
        verilog_gate(parser, GATE_TABLE, false, (uint32_t[]){zero, one, condition}, 3);
    vec_last(&parser->module->gates)->truth = TRUTH_SELECT;
    return output;
}

uint32_t verilog_truth(VerilogParser *parser, BitValue value) {
    const uint32_t *bits = parser->stack.items + value.start;
    parser->stack.count = value.start;
    return value.count == 1 ? bits[0] : verilog_gate(parser, GATE_OR, false, bits, value.count);
}

/* Replaces the value, and all above it, by one bit. */
static void become_bit(VerilogParser *parser, BitValue *value, uint32_t net) {
    parser->stack.count = value->start;
    vec_push(&parser->stack, net);
    *value = (BitValue){.start = value->start, .count = 1};
}

/* The bit at `place` from the left, were the value `width` wide. */
static uint32_t bit_of(VerilogParser *parser, BitValue value, size_t width, size_t place) {
    return place + value.count < width
               ? netlist_constant(parser->module, false)
               : parser->stack.items[value.start + place + value.count - width];
}

static bool check_extension(VerilogParser *parser, BitValue value, size_t width) {
    return !value.complemented || value.count >= width ||
           lexer_error(&parser->lexer, "a complement of %zu bits is used as %zu; match the widths",
                       value.count, width);
}

/* Moves the `width` newest bits down to `start`. */
static BitValue settle(VerilogParser *parser, size_t start, size_t width, bool complemented) {
    uint32_t *bits = parser->stack.items;
    memmove(bits + start, bits + parser->stack.count - width, width * sizeof *bits);
    parser->stack.count = start + width;
    return (BitValue){.start = start, .count = width, .complemented = complemented};
}

static bool repeat(VerilogParser *parser, BitValue *value, int32_t times) {
    if (times < 1) {
        return lexer_error(&parser->lexer, "a replication needs a count of 1 or more");
    }
    const size_t total = value->count * (size_t)times;
    if (!verilog_spend(parser, total)) {
        return false;
    }
    for (size_t i = value->count; i < total; i++) {
        const uint32_t net = parser->stack.items[value->start + i - value->count];
        vec_push(&parser->stack, net);
    }
    *value = (BitValue){.start = value->start, .count = total};
    return true;
}

static bool read_concatenation(VerilogParser *parser, BitValue *value) {
    Lexer *lexer = &parser->lexer;
    if (lexer->token.kind == TOKEN_NUMBER && lexer->at[strspn(lexer->at, " \t\n")] == '{') {
        int32_t times = 0;
        return verilog_read_integer(parser, &times) && verilog_read_expression(parser, value) &&
               repeat(parser, value, times) && lexer_expect(lexer, "}");
    }
    *value = (BitValue){.start = parser->stack.count, .assignable = true};
    do {
        BitValue item;
        if (!verilog_read_expression(parser, &item)) {
            return false;
        }
        value->count += item.count;
        value->assignable &= item.assignable;
    } while (lexer_accept(lexer, ","));
    return lexer_expect(lexer, "}");
}

static void complement(VerilogParser *parser, BitValue *value) {
    Netlist *module = parser->module;
    uint32_t *bits = parser->stack.items + value->start;
    Gate *newest = module->gates.count > 0 ? vec_last(&module->gates) : NULL;
    /* ~(a & b) is one NAND: nothing else can have seen the operator's output. */
    if (value->count == 1 && !value->assignable && newest != NULL && newest->output == bits[0] &&
        newest->input_count > 0 && !newest->name && netlist_net_name(module, bits[0])[0] == '$') {
        newest->inverted = !newest->inverted;
    } else {
        for (size_t i = 0; i < value->count; i++) {
            bits[i] = verilog_gate(parser, GATE_AND, true, &bits[i], 1);
        }
    }
    value->assignable = false;
    value->complemented = true;
}

static bool read_operand(VerilogParser *parser, BitValue *value);

static bool read_nested_operand(VerilogParser *parser, BitValue *value) {
    Lexer *lexer = &parser->lexer;
    if (lexer_accept(lexer, "{")) {
        return read_concatenation(parser, value);
    }
    if (lexer_accept(lexer, "(")) {
        return verilog_read_expression(parser, value) && lexer_expect(lexer, ")");
    }
    const Operator *reducing = seen_operator(lexer, REDUCING, COUNT_OF(REDUCING));
    if (reducing == NULL && !lexer_sees(lexer, "~")) {
        return lexer_unexpected(lexer, "a net or a constant");
    }
    lexer_next(lexer);
    if (!read_operand(parser, value) || !verilog_spend(parser, value->count)) {
        return false;
    }
    if (reducing == NULL) {
        complement(parser, value);
    } else {
        become_bit(parser, value,
                   verilog_gate(parser, reducing->kind, reducing->inverted,
                                parser->stack.items + value->start, value->count));
    }
    return true;
}

static bool descend(VerilogParser *parser, bool (*read)(VerilogParser *, BitValue *),
                    BitValue *value) {
    if (parser->depth >= NETLIST_DEPTH_LIMIT) {
        return lexer_error(&parser->lexer, "the nesting is beyond the limit of %d levels",
                           NETLIST_DEPTH_LIMIT);
    }
    parser->depth++;
    const bool ok = read(parser, value);
    parser->depth--;
    return ok;
}

static bool read_operand(VerilogParser *parser, BitValue *value) {
    switch (parser->lexer.token.kind) {
    case TOKEN_NUMBER:
        return verilog_read_constant(parser, value);
    case TOKEN_MARK:
        return descend(parser, read_nested_operand, value);
    default:
        return verilog_read_reference(parser, value);
    }
}

static bool combine(VerilogParser *parser, const Operator *operation, BitValue *left,
                    BitValue right) {
    const size_t width = left->count > right.count ? left->count : right.count;
    if (!verilog_spend(parser, width)) {
        return false;
    }
    if (operation->style == LOGICAL) {
        const uint32_t second = verilog_truth(parser, right);
        const uint32_t inputs[] = {verilog_truth(parser, *left), second};
        become_bit(parser, left, verilog_gate(parser, operation->kind, false, inputs, 2));
        return true;
    }
    if (!check_extension(parser, *left, width) || !check_extension(parser, right, width)) {
        return false;
    }
    for (size_t i = 0; i < width; i++) {
        const uint32_t inputs[] = {bit_of(parser, *left, width, i),
                                   bit_of(parser, right, width, i)};
        vec_push(&parser->stack,
                 verilog_gate(parser, operation->kind, operation->inverted, inputs, 2));
    }
    *left = settle(parser, left->start, width,
                   operation->style == BITWISE &&
                       (operation->inverted || left->complemented || right.complemented));
    if (operation->style == COMPARING && width > 1) {
        become_bit(parser, left,
                   verilog_gate(parser, operation->inverted ? GATE_AND : GATE_OR, false,
                                parser->stack.items + left->start, width));
    }
    return true;
}

static bool read_binary(VerilogParser *parser, int precedence, BitValue *value) {
    if (!read_operand(parser, value)) {
        return false;
    }
    for (;;) {
        const Operator *operation = seen_operator(&parser->lexer, BINARY, COUNT_OF(BINARY));
        if (operation == NULL || operation->precedence < precedence) {
            return true;
        }
        lexer_next(&parser->lexer);
        BitValue right;
        if (!read_binary(parser, operation->precedence + 1, &right) ||
            !combine(parser, operation, value, right)) {
            return false;
        }
    }
}

/* What follows '?'; `value` is the condition, and then the result. */
static bool read_choice(VerilogParser *parser, BitValue *value) {
    const uint32_t condition = verilog_truth(parser, *value);
    BitValue one;
    BitValue zero;
    if (!verilog_read_expression(parser, &one) || !lexer_expect(&parser->lexer, ":") ||
        !verilog_read_expression(parser, &zero)) {
        return false;
    }
    const size_t width = one.count > zero.count ? one.count : zero.count;
    if (!verilog_spend(parser, width) || !check_extension(parser, one, width) ||
        !check_extension(parser, zero, width)) {
        return false;
    }
    for (size_t i = 0; i < width; i++) {
        const uint32_t when_one = bit_of(parser, one, width, i);
        const uint32_t when_zero = bit_of(parser, zero, width, i);
        vec_push(&parser->stack, when_one == when_zero && width > 1
                                     ? when_one
                                     : verilog_select(parser, condition, when_one, when_zero));
    }
    *value = settle(parser, value->start, width, one.complemented || zero.complemented);
    return true;
}

bool verilog_read_expression(VerilogParser *parser, BitValue *value) {
    Lexer *lexer = &parser->lexer;
    if (!read_binary(parser, 1, value)) {
        return false;
    }
    if (lexer->token.kind == TOKEN_MARK && strchr("+-*/%<>", lexer->token.start[0]) != NULL) {
        return lexer_error(lexer,
                           "the operator '%c' is not structural; synthesise the design first",
                           lexer->token.start[0]);
    }
    return !lexer_accept(lexer, "?") || descend(parser, read_choice, value);
}

bool verilog_read_sized(VerilogParser *parser, size_t width, BitValue *value) {
    if (!verilog_read_expression(parser, value) || !check_extension(parser, *value, width)) {
        return false;
    }
    for (size_t i = 0; i < width; i++) {
        const uint32_t net = bit_of(parser, *value, width, i);
        vec_push(&parser->stack, net);
    }
    *value = settle(parser, value->start, width, false);
    return true;
}

bool verilog_read_target(VerilogParser *parser, BitValue *value) {
    return read_operand(parser, value) &&
           (value->assignable || lexer_error(&parser->lexer, "only nets can be assigned to"));
}
