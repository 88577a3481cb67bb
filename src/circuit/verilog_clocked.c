/* The one kind of `always` block that netlists hold: registers on one clock edge. */
#include <string.h>

#include "circuit/verilog_parser.h"

/* `guard` is the net under which the statement runs, or NO_INDEX for always. */
static bool read_statement(VerilogParser *parser, uint32_t guard);

static bool read_assignment(VerilogParser *parser, uint32_t guard) {
    Lexer *lexer = &parser->lexer;
    const uint32_t line = lexer->token.line;
    BitValue target;
    BitValue value;
    if (!verilog_read_target(parser, &target) || !lexer_expect(lexer, "<=") ||
        !verilog_read_sized(parser, target.count, &value) || !lexer_expect(lexer, ";")) {
        return false;
    }
    for (size_t i = 0; i < target.count; i++) {
        const uint32_t net = parser->stack.items[target.start + i];
        const uint32_t next = parser->stack.items[value.start + i];
        const char *name = netlist_net_name(parser->module, net);
        const size_t number = names_add(&parser->register_nets, name, strlen(name));
        if (number == parser->registers.count) {
            vec_push(&parser->registers, (RegisterBit){net, net, line});
        }
        RegisterBit *bit = &parser->registers.items[number];
        bit->next = guard == NO_INDEX ? next : verilog_select(parser, guard, next, bit->next);
    }
    parser->stack.count = target.start;
    return true;
}

static uint32_t within(VerilogParser *parser, uint32_t guard, uint32_t condition) {
    return guard == NO_INDEX
               ? condition
               : verilog_gate(parser, GATE_AND, false, (uint32_t[]){guard, condition}, 2);
}

static bool read_conditional(VerilogParser *parser, uint32_t guard) {
    Lexer *lexer = &parser->lexer;
    BitValue value;
    if (!lexer_expect(lexer, "(") || !verilog_read_expression(parser, &value) ||
        !lexer_expect(lexer, ")")) {
        return false;
    }
    const uint32_t condition = verilog_truth(parser, value);
    if (!read_statement(parser, within(parser, guard, condition))) {
        return false;
    }
    if (!lexer_accept(lexer, "else")) {
        return true;
    }
    const uint32_t otherwise = verilog_gate(parser, GATE_AND, true, &condition, 1);
    return read_statement(parser, within(parser, guard, otherwise));
}

static bool read_statement(VerilogParser *parser, uint32_t guard) {
    Lexer *lexer = &parser->lexer;
    if (parser->depth >= NETLIST_DEPTH_LIMIT) {
        return lexer_error(lexer, "the nesting is beyond the limit of %d levels",
                           NETLIST_DEPTH_LIMIT);
    }
    parser->depth++;
    bool ok = true;
    if (lexer_accept(lexer, "begin")) {
        while (ok && !lexer_accept(lexer, "end")) {
            ok = read_statement(parser, guard);
        }
    } else if (lexer_accept(lexer, "if")) {
        ok = read_conditional(parser, guard);
    } else {
        ok = read_assignment(parser, guard);
    }
    parser->depth--;
    return ok;
}

bool verilog_read_clocked(VerilogParser *parser) {
    static const char ADVICE[] = "only `always @(posedge clock)` and its negedge twin are read; "
                                 "map other blocks to cells (Yosys: write_verilog -noexpr)";
    Lexer *lexer = &parser->lexer;
    const bool opened = lexer_accept(lexer, "@") && lexer_accept(lexer, "(");
    const bool falling = lexer_accept(lexer, "negedge");
    BitValue value;
    if (!opened || !(falling || lexer_accept(lexer, "posedge")) ||
        !verilog_read_sized(parser, 1, &value) || !lexer_accept(lexer, ")")) {
        return lexer_error(lexer, "%s", ADVICE);
    }
    uint32_t clock = verilog_truth(parser, value);
    if (falling) {
        clock = verilog_gate(parser, GATE_AND, true, &clock, 1);
    }
    const bool ok = read_statement(parser, NO_INDEX);
    for (size_t i = 0; i < parser->registers.count; i++) {
        const RegisterBit *bit = &parser->registers.items[i];
        const Gate gate = {
            .kind = GATE_FLOP, .output = bit->net, .input_count = 2, .line = bit->line};
        netlist_add_gate(parser->module, gate, (uint32_t[]){bit->next, clock});
    }
    vec_free(&parser->registers);
    names_free(&parser->register_nets);
    parser->register_nets = (Names){0};
    return ok;
}
