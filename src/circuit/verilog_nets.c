/* Verilog's nets, buses and constants. */
#include <ctype.h>
#include <string.h>

#include "circuit/verilog_parser.h"

bool verilog_spend(VerilogParser *parser, size_t bits) {
    if (bits > VERILOG_WIDTH_LIMIT) {
        return lexer_error(&parser->lexer, "a bus is beyond the limit of %d bits",
                           VERILOG_WIDTH_LIMIT);
    }
    if (bits > parser->bits_left) {
        return lexer_error(&parser->lexer,
                           "the buses are beyond the limit of a million bits and 4 for each byte");
    }
    parser->bits_left -= bits;
    return true;
}

bool verilog_read_name(VerilogParser *parser, const char *what, Token *name) {
    Lexer *lexer = &parser->lexer;
    *name = lexer->token;
    if (name->kind != TOKEN_WORD && name->kind != TOKEN_ESCAPED) {
        return lexer_unexpected(lexer, what);
    }
    lexer_next(lexer);
    return true;
}

bool verilog_read_integer(VerilogParser *parser, int32_t *value) {
    Lexer *lexer = &parser->lexer;
    const bool negative = lexer_accept(lexer, "-");
    const Token token = lexer->token;
    if (token.kind != TOKEN_NUMBER || token.length > 9 ||
        strspn(token.start, "0123456789") != token.length) {
        return lexer_unexpected(lexer, "a whole number of up to 9 digits");
    }
    *value = (int32_t)strtol(token.start, NULL, 10) * (negative ? -1 : 1);
    lexer_next(lexer);
    return true;
}

bool verilog_read_range(VerilogParser *parser, BitRange *range) {
    *range = (BitRange){.bus = lexer_accept(&parser->lexer, "[")};
    return !range->bus ||
           (verilog_read_integer(parser, &range->left) && lexer_expect(&parser->lexer, ":") &&
            verilog_read_integer(parser, &range->right) && lexer_expect(&parser->lexer, "]"));
}

Symbol *verilog_declare(VerilogParser *parser, Token name, BitRange range) {
    const size_t number = names_add(&parser->symbol_names, name.start, name.length);
    const char *text = parser->symbol_names.list.items[number];
    if (number < parser->symbols.count) {
        Symbol *known = &parser->symbols.items[number];
        if (known->range.left != range.left || known->range.right != range.right) {
            lexer_record(&parser->lexer, name.line, "%s has another width on line %u", text,
                         known->line);
            return NULL;
        }
        return known;
    }
    if (!verilog_spend(parser, range_width(range))) {
        return NULL;
    }
    vec_push(&parser->symbols, (Symbol){.range = range,
                                        .first_net = (uint32_t)parser->module->nets.list.count,
                                        .line = name.line});
    const int32_t step = range.left > range.right ? -1 : 1;
    for (int32_t bit = range.left; bit != range.right + step; bit += step) {
        if (range.bus) {
            text_clear(&parser->scratch);
            text_printf(&parser->scratch, "%s[%d]", text, bit);
        }
        netlist_new_net(parser->module, range.bus ? text_string(&parser->scratch) : text);
    }
    return vec_last(&parser->symbols);
}

/* Narrows a bus to the places [first, last] from its left end. */
static bool read_selection(VerilogParser *parser, Token name, BitRange range, long *first,
                           long *last) {
    Lexer *lexer = &parser->lexer;
    int32_t left = 0;
    if (!verilog_read_integer(parser, &left)) {
        return false;
    }
    int32_t right = left;
    if ((lexer_accept(lexer, ":") && !verilog_read_integer(parser, &right)) ||
        !lexer_expect(lexer, "]")) {
        return false;
    }
    const long step = range.left > range.right ? -1 : 1;
    *first = ((long)left - range.left) * step;
    *last = ((long)right - range.left) * step;
    if (!range.bus) {
        lexer_record(lexer, name.line, "%.*s is not declared as a bus", (int)name.length,
                     name.start);
    } else if (*first < 0 || *last < *first || *last >= (long)range_width(range)) {
        lexer_record(lexer, name.line, "[%d:%d] is not a part of %.*s[%d:%d]", left, right,
                     (int)name.length, name.start, range.left, range.right);
    }
    return !lexer->failed;
}

bool verilog_read_reference(VerilogParser *parser, BitValue *value) {
    Token name;
    if (!verilog_read_name(parser, "a net or a constant", &name)) {
        return false;
    }
    const size_t number = names_find(&parser->symbol_names, name.start, name.length);
    const Symbol *symbol = number == NAME_ABSENT ? verilog_declare(parser, name, (BitRange){0})
                                                 : &parser->symbols.items[number];
    if (symbol == NULL) {
        return false;
    }
    long first = 0;
    long last = (long)range_width(symbol->range) - 1;
    if (lexer_accept(&parser->lexer, "[") &&
        !read_selection(parser, name, symbol->range, &first, &last)) {
        return false;
    }
    *value = (BitValue){parser->stack.count, (size_t)(last - first + 1), .assignable = true};
    if (!verilog_spend(parser, value->count)) {
        return false;
    }
    for (long place = first; place <= last; place++) {
        vec_push(&parser->stack, symbol->first_net + (uint32_t)place);
    }
    return true;
}

/* Fills `bits`, least significant first. Unknown and floating digits count as 0. */
static bool spell_digits(const char *digits, const char *end, unsigned base, bool *bits,
                         size_t width) {
    const size_t digit_bits = base == 2 ? 1 : base == 8 ? 3 : 4;
    size_t place = 0;
    uint64_t decimal = 0;
    uint64_t weight = 1;
    for (const char *at = end; at-- > digits;) {
        const int c = tolower((unsigned char)*at);
        if (c == '_' || c == ' ' || c == '\t') {
            continue;
        }
        const unsigned digit = (unsigned)(isdigit(c) ? c - '0' : isxdigit(c) ? c - 'a' + 10 : 0);
        if (digit >= base || c == '.' || (base == 10 && place >= 19)) {
            return false;
        }
        decimal += digit * weight;
        weight *= 10;
        for (size_t i = 0; i < digit_bits && place * digit_bits + i < width; i++) {
            bits[place * digit_bits + i] = digit >> i & 1;
        }
        place++;
    }
    for (size_t i = 0; base == 10 && i < width; i++) {
        bits[i] = i < 64 && (decimal >> i & 1);
    }
    return place > 0;
}

bool verilog_read_constant(VerilogParser *parser, BitValue *value) {
    Lexer *lexer = &parser->lexer;
    const Token token = lexer->token;
    const char *quote = memchr(token.start, '\'', token.length);
    const char *digits = token.start;
    size_t width = 32;
    unsigned base = 10;
    if (quote != NULL) {
        width = quote > token.start ? strtoul(token.start, NULL, 10) : width;
        digits = quote + 1 + (quote[1] == 's' || quote[1] == 'S');
        const int letter = tolower((unsigned char)*digits++);
        base = letter == 'b' ? 2 : letter == 'o' ? 8 : letter == 'd' ? 10 : letter == 'h' ? 16 : 0;
    }
    if (!verilog_spend(parser, width)) {
        return false;
    }
    bool *bits = NEW(bool, width);
    const bool ok =
        width > 0 && spell_digits(digits, token.start + token.length, base, bits, width);
    *value = (BitValue){.start = parser->stack.count, .count = width};
    for (size_t i = width; ok && i-- > 0;) {
        vec_push(&parser->stack, netlist_constant(parser->module, bits[i]));
    }
    free(bits);
    if (!ok) {
        return lexer_unexpected(lexer, "a constant such as 1'b0 or 8'hff");
    }
    lexer_next(lexer);
    return true;
}
