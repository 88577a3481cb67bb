/* What the parts of the Verilog reader share. Expressions become gates as they are read, and their
 * values are runs of nets on a stack, most significant bit first. */
#pragma once

#include "base/text.h"
#include "circuit/netlist.h"
#include "circuit/verilog_lexer.h"

enum { VERILOG_WIDTH_LIMIT = 65536 };

typedef struct {
    bool bus;
    int32_t left;
    int32_t right;
} BitRange;

typedef struct {
    BitRange range;
    uint32_t first_net; /* of the left bit; the others follow */
    bool is_port;
    PortDirection direction;
    uint32_t line;
} Symbol;

/* What a clocked block has assigned to a register's bit so far. */
typedef struct {
    uint32_t net;
    uint32_t next;
    uint32_t line;
} RegisterBit;

typedef struct {
    Lexer lexer;
    Netlist *module;
    Names symbol_names;
    VEC(Symbol) symbols;
    VEC(uint32_t) stack;
    VEC(RegisterBit) registers;
    Names register_nets; /* numbers `registers` by the net's name */
    size_t depth;
    size_t bits_left; /* which keeps the work in proportion to the file */
    Text scratch;
} VerilogParser;

typedef struct {
    size_t start; /* on the stack */
    size_t count;
    bool assignable;
    bool complemented; /* so that its further bits would not be zeros */
} BitValue;

static inline size_t range_width(BitRange range) {
    return (size_t)llabs((long long)range.left - range.right) + 1;
}

/* verilog_nets.c */
bool verilog_spend(VerilogParser *parser, size_t bits);
bool verilog_read_name(VerilogParser *parser, const char *what, Token *name);
bool verilog_read_integer(VerilogParser *parser, int32_t *value);
/* Leaves a scalar when there is no '['. */
bool verilog_read_range(VerilogParser *parser, BitRange *range);
/* Finds or makes the symbol, which lasts until the next is made. */
Symbol *verilog_declare(VerilogParser *parser, Token name, BitRange range);
bool verilog_read_reference(VerilogParser *parser, BitValue *value);
bool verilog_read_constant(VerilogParser *parser, BitValue *value);

/* verilog_expression.c */
bool verilog_read_expression(VerilogParser *parser, BitValue *value);
/* Reads an expression and cuts or extends it to `width`. */
bool verilog_read_sized(VerilogParser *parser, size_t width, BitValue *value);
bool verilog_read_target(VerilogParser *parser, BitValue *value);
/* These return the output of a new gate. */
uint32_t verilog_gate(VerilogParser *parser, GateKind kind, bool inverted, const uint32_t *inputs,
                      size_t count);
uint32_t verilog_select(VerilogParser *parser, uint32_t condition, uint32_t one, uint32_t zero);
/* Takes the value off the stack, and returns the net that tells whether it is not zero. */
uint32_t verilog_truth(VerilogParser *parser, BitValue value);

/* verilog_clocked.c: what follows `always`. */
bool verilog_read_clocked(VerilogParser *parser);
