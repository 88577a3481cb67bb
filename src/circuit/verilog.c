/* Structural Verilog (IEEE 1364-2005): modules, declarations, assignments and instances. */
#include <string.h>

#include "circuit/hierarchy.h"
#include "circuit/readers.h"
#include "circuit/verilog_parser.h"

typedef VEC(Token) PortList;

typedef struct {
    const char *keyword;
    GateKind kind;
    bool inverted;
    bool many_outputs;
} Primitive;

static const Primitive PRIMITIVES[] = {
    {"and", GATE_AND, false},       {"nand", GATE_AND, true},      {"or", GATE_OR, false},
    {"nor", GATE_OR, true},         {"xor", GATE_XOR, false},      {"xnor", GATE_XOR, true},
    {"buf", GATE_AND, false, true}, {"not", GATE_AND, true, true},
};

static const char *const NET_TYPES[] = {"wire", "reg", "tri", "logic", "signed", NULL};
static const char *const IGNORED[] = {"parameter", "localparam", "defparam", "specparam", NULL};
static const char *const UNSUPPORTED[] = {
    "initial", "function",  "task",        "generate",     "genvar", "integer",
    "case",    "for",       "if",          "nmos",         "pmos",   "cmos",
    "tran",    "tranif0",   "tranif1",     "bufif0",       "bufif1", "notif0",
    "notif1",  "trireg",    "pullup",      "pulldown",     "wand",   "wor",
    "module",  "always_ff", "always_comb", "always_latch", NULL};

static bool sees_any(const Lexer *lexer, const char *const *words) {
    while (*words != NULL && !lexer_sees(lexer, *words)) {
        words++;
    }
    return *words != NULL;
}

static bool skip_past(Lexer *lexer, const char *text) {
    while (lexer->token.kind != TOKEN_END && !lexer_sees(lexer, text)) {
        lexer_next(lexer);
    }
    return lexer_expect(lexer, text);
}

/* A delay or a list of parameters: #3, #(1, 2), #(.WIDTH(8)). */
static void skip_hash(Lexer *lexer) {
    if (lexer_accept(lexer, "#")) {
        long depth = 0;
        do {
            depth += lexer_sees(lexer, "(") - lexer_sees(lexer, ")");
            lexer_next(lexer);
        } while (depth > 0 && lexer->token.kind != TOKEN_END);
    }
}

static bool accept_direction(Lexer *lexer, PortDirection *direction) {
    static const char *const WORDS[] = {"input", "output", "inout"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        if (lexer_accept(lexer, WORDS[i])) {
            *direction = (PortDirection)i;
            return true;
        }
    }
    return false;
}

static bool read_type(VerilogParser *parser, BitRange *range) {
    while (sees_any(&parser->lexer, NET_TYPES)) {
        lexer_next(&parser->lexer);
    }
    return verilog_read_range(parser, range);
}

static void join(VerilogParser *parser, uint32_t target, uint32_t source, uint32_t line) {
    const Gate gate = {.kind = GATE_WIRE, .output = target, .input_count = 1, .line = line};
    netlist_add_gate(parser->module, gate, &source);
}

/* `direction` is NULL for a net that is no port. */
static Symbol *read_declared_name(VerilogParser *parser, BitRange range,
                                  const PortDirection *direction, Token *name) {
    Symbol *symbol = verilog_read_name(parser, "a net's name", name)
                         ? verilog_declare(parser, *name, range)
                         : NULL;
    if (symbol != NULL && direction != NULL) {
        symbol->is_port = true;
        symbol->direction = *direction;
        symbol->line = name->line;
    }
    return symbol;
}

static bool read_declaration(VerilogParser *parser, const PortDirection *direction) {
    Lexer *lexer = &parser->lexer;
    const bool is_register = lexer_sees(lexer, "reg");
    const bool high = lexer_accept(lexer, "supply1");
    const bool supply = high || lexer_accept(lexer, "supply0");
    BitRange range;
    if (!read_type(parser, &range)) {
        return false;
    }
    do {
        Token name;
        const Symbol *symbol = read_declared_name(parser, range, direction, &name);
        if (symbol == NULL) {
            return false;
        }
        const uint32_t first = symbol->first_net;
        BitValue value = {0};
        if (lexer_accept(lexer, "=") && !verilog_read_sized(parser, range_width(range), &value)) {
            return false;
        }
        for (uint32_t i = 0; i < range_width(range); i++) {
            if (supply) {
                join(parser, first + i, netlist_constant(parser->module, high), name.line);
            } else if (value.count > 0 && !is_register) {
                join(parser, first + i, parser->stack.items[value.start + i], name.line);
            }
        }
    } while (lexer_accept(lexer, ","));
    return lexer_expect(lexer, ";");
}

static bool read_assignments(VerilogParser *parser) {
    Lexer *lexer = &parser->lexer;
    skip_hash(lexer);
    do {
        const uint32_t line = lexer->token.line;
        BitValue target;
        BitValue value;
        if (!verilog_read_target(parser, &target) || !lexer_expect(lexer, "=") ||
            !verilog_read_sized(parser, target.count, &value)) {
            return false;
        }
        for (size_t i = 0; i < target.count; i++) {
            join(parser, parser->stack.items[target.start + i],
                 parser->stack.items[value.start + i], line);
        }
    } while (lexer_accept(lexer, ","));
    return lexer_expect(lexer, ";");
}

static bool read_primitive(VerilogParser *parser, const Primitive *primitive) {
    Lexer *lexer = &parser->lexer;
    Gate gate = {
        .kind = primitive->kind, .inverted = primitive->inverted, .line = lexer->token.line};
    Token name;
    if (!lexer_sees(lexer, "(") && verilog_read_name(parser, "an instance's name", &name)) {
        gate.name = arena_substring(&parser->module->arena, name.start, name.length);
    }
    if (!lexer_expect(lexer, "(")) {
        return false;
    }
    parser->stack.count = 0;
    do {
        BitValue value;
        if (!verilog_read_sized(parser, 1, &value)) {
            return false;
        }
    } while (lexer_accept(lexer, ","));
    const size_t count = parser->stack.count;
    if (count < 2) {
        return lexer_error(lexer, "a %s gate needs an output and an input", primitive->keyword);
    }
    const size_t outputs = primitive->many_outputs ? count - 1 : 1;
    gate.input_count = (uint32_t)(count - outputs);
    for (size_t i = 0; i < outputs; i++) {
        gate.output = parser->stack.items[i];
        netlist_add_gate(parser->module, gate, parser->stack.items + outputs);
    }
    return lexer_expect(lexer, ")");
}

static bool read_connection(VerilogParser *parser) {
    Lexer *lexer = &parser->lexer;
    Token pin = {0};
    const bool named = lexer_accept(lexer, ".");
    if (named && (!verilog_read_name(parser, "a pin's name", &pin) || !lexer_expect(lexer, "("))) {
        return false;
    }
    BitValue value = {0};
    if (!lexer_sees(lexer, ")") && !lexer_sees(lexer, ",") &&
        !verilog_read_expression(parser, &value)) {
        return false;
    }
    text_clear(&parser->scratch);
    if (named) {
        text_add_bytes(&parser->scratch, pin.start, pin.length);
    }
    netlist_connect(parser->module, named ? text_string(&parser->scratch) : NULL,
                    parser->stack.items + value.start, value.count);
    return !named || lexer_expect(lexer, ")");
}

static bool read_instance(VerilogParser *parser, const char *type) {
    Lexer *lexer = &parser->lexer;
    Token name;
    if (!verilog_read_name(parser, "an instance's name", &name)) {
        return false;
    }
    if (lexer_sees(lexer, "[")) {
        return lexer_error(lexer, "arrays of instances are not supported");
    }
    text_clear(&parser->scratch);
    text_add_bytes(&parser->scratch, name.start, name.length);
    netlist_add_part(parser->module, type, text_string(&parser->scratch), name.line);
    bool ok = lexer_expect(lexer, "(");
    if (ok && !lexer_sees(lexer, ")")) {
        do {
            ok = read_connection(parser);
        } while (ok && lexer_accept(lexer, ","));
    }
    return ok && lexer_expect(lexer, ")");
}

static bool read_instances(VerilogParser *parser) {
    Lexer *lexer = &parser->lexer;
    const Primitive *primitive = NULL;
    for (size_t i = 0; i < COUNT_OF(PRIMITIVES); i++) {
        primitive = lexer_sees(lexer, PRIMITIVES[i].keyword) ? &PRIMITIVES[i] : primitive;
    }
    Token type;
    if (!verilog_read_name(parser, "a declaration, an instance or endmodule", &type)) {
        return false;
    }
    const char *type_name = arena_substring(&parser->module->arena, type.start, type.length);
    skip_hash(lexer);
    bool ok = true;
    do {
        ok = primitive ? read_primitive(parser, primitive) : read_instance(parser, type_name);
    } while (ok && lexer_accept(lexer, ","));
    return ok && lexer_expect(lexer, ";");
}

static bool read_item(VerilogParser *parser) {
    Lexer *lexer = &parser->lexer;
    PortDirection direction = PORT_INPUT;
    parser->stack.count = 0;
    if (accept_direction(lexer, &direction)) {
        return read_declaration(parser, &direction);
    }
    if (sees_any(lexer, NET_TYPES) || lexer_sees(lexer, "supply0") ||
        lexer_sees(lexer, "supply1")) {
        return read_declaration(parser, NULL);
    }
    if (lexer_accept(lexer, "assign")) {
        return read_assignments(parser);
    }
    if (lexer_accept(lexer, "always")) {
        return verilog_read_clocked(parser);
    }
    if (lexer_sees(lexer, "specify") || sees_any(lexer, IGNORED)) {
        return skip_past(lexer, lexer_sees(lexer, "specify") ? "endspecify" : ";");
    }
    if (sees_any(lexer, UNSUPPORTED)) {
        return lexer_error(lexer, "'%.*s' has no place in a gate-level module",
                           (int)lexer->token.length, lexer->token.start);
    }
    return lexer_accept(lexer, ";") || read_instances(parser);
}

static bool read_header(VerilogParser *parser, PortList *ports) {
    Lexer *lexer = &parser->lexer;
    skip_hash(lexer);
    if (!lexer_accept(lexer, "(") || lexer_accept(lexer, ")")) {
        return lexer_expect(lexer, ";");
    }
    bool declares = false;
    PortDirection direction = PORT_INPUT;
    BitRange range = {0};
    do {
        if (accept_direction(lexer, &direction)) {
            declares = read_type(parser, &range);
        }
        Token name;
        if (declares ? read_declared_name(parser, range, &direction, &name) == NULL
                     : !verilog_read_name(parser, "a port's name", &name)) {
            return false;
        }
        vec_push(ports, name);
    } while (lexer_accept(lexer, ","));
    return lexer_expect(lexer, ")") && lexer_expect(lexer, ";");
}

static bool add_port(VerilogParser *parser, Token name) {
    Netlist *module = parser->module;
    const size_t number = names_find(&parser->symbol_names, name.start, name.length);
    if (number == NAME_ABSENT || !parser->symbols.items[number].is_port) {
        lexer_record(&parser->lexer, name.line,
                     "port %.*s is listed twice, or is declared neither input nor output",
                     (int)name.length, name.start);
        return false;
    }
    Symbol *symbol = &parser->symbols.items[number];
    symbol->is_port = false;
    const Port port = {.name = arena_substring(&module->arena, name.start, name.length),
                       .direction = symbol->direction,
                       .bus = symbol->range.bus,
                       .left = symbol->range.left,
                       .right = symbol->range.right,
                       .first = (uint32_t)module->links.count,
                       .count = (uint32_t)range_width(symbol->range),
                       .line = symbol->line};
    vec_push(&module->ports, port);
    for (uint32_t i = 0; i < port.count; i++) {
        vec_push(&module->links, symbol->first_net + i);
    }
    return true;
}

static bool read_module(VerilogParser *parser, Hierarchy *hierarchy) {
    Lexer *lexer = &parser->lexer;
    Token name;
    if (!lexer_expect(lexer, "module") || !verilog_read_name(parser, "the module's name", &name)) {
        return false;
    }
    text_clear(&parser->scratch);
    text_add_bytes(&parser->scratch, name.start, name.length);
    parser->module = hierarchy_add(hierarchy, lexer->path, text_string(&parser->scratch), name.line,
                                   lexer->error);
    PortList ports = {0};
    bool ok = parser->module != NULL && read_header(parser, &ports);
    while (ok && !lexer_accept(lexer, "endmodule")) {
        ok = read_item(parser) && netlist_check_size(parser->module, lexer->line, lexer->error);
    }
    for (size_t i = 0; ok && i < ports.count; i++) {
        ok = add_port(parser, ports.items[i]);
    }
    vec_free(&ports);
    vec_free(&parser->symbols);
    names_free(&parser->symbol_names);
    parser->symbol_names = (Names){0};
    return ok;
}

bool verilog_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                   Error *error) {
    VerilogParser parser = {.lexer = {path, text, .line = 1, .error = error},
                            .bits_left = 1000000 + 4 * strlen(text)};
    Hierarchy hierarchy = {0};
    vec_reserve(&parser.stack, 1);
    bool ok = true;
    for (lexer_next(&parser.lexer); ok && parser.lexer.token.kind != TOKEN_END;) {
        ok = read_module(&parser, &hierarchy);
    }
    ok = ok && !parser.lexer.failed && hierarchy_flatten(&hierarchy, path, top, netlist, error);
    hierarchy_free(&hierarchy);
    vec_free(&parser.stack);
    text_free(&parser.scratch);
    return ok;
}
