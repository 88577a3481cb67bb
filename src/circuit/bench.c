/* The ISCAS .bench format (Brglez, Bryan and Kozminski, 1989), with the constants and look-up
 * tables that ABC adds. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/suggest.h"
#include "circuit/readers.h"

enum { LUT_INPUT_LIMIT = 8 };

typedef struct {
    const char *start;
    size_t length;
} Word;

typedef struct {
    const char *at;
    uint32_t line;
    Netlist *netlist;
    VEC(uint32_t) inputs;
    Error *error;
} BenchReader;

typedef struct {
    const char *name;
    GateKind kind;
    bool inverted;
    size_t least; /* inputs */
    size_t most;
} BenchGate;

static const BenchGate GATES[] = {
    {"NAND", GATE_AND, true, 1, SIZE_MAX}, {"NOT", GATE_AND, true, 1, 1},
    {"AND", GATE_AND, false, 1, SIZE_MAX}, {"NOR", GATE_OR, true, 1, SIZE_MAX},
    {"OR", GATE_OR, false, 1, SIZE_MAX},   {"DFF", GATE_FLOP, false, 1, 1},
    {"XOR", GATE_XOR, false, 1, SIZE_MAX}, {"XNOR", GATE_XOR, true, 1, SIZE_MAX},
    {"BUFF", GATE_AND, false, 1, 1},       {"BUF", GATE_AND, false, 1, 1},
    {"INV", GATE_AND, true, 1, 1},         {"GND", GATE_COVER, false, 0, 0},
    {"VDD", GATE_COVER, true, 0, 0},       {"LUT", GATE_COVER, false, 1, LUT_INPUT_LIMIT},
};

#define reader_error(reader, ...) \
    error_at((reader)->error, (reader)->netlist->path, (reader)->line, __VA_ARGS__)

static void skip_blanks(BenchReader *reader) {
    for (;; reader->at++) {
        if (*reader->at == '#') {
            reader->at += strcspn(reader->at, "\n");
        }
        if (!isspace((unsigned char)*reader->at)) {
            return;
        }
        reader->line += *reader->at == '\n';
    }
}

/* Looks past line ends only to find `mark`, so that an error names the line that lacks it. */
static bool accept(BenchReader *reader, char mark) {
    const char *at = reader->at;
    const uint32_t line = reader->line;
    skip_blanks(reader);
    if (*reader->at == mark) {
        reader->at++;
        return true;
    }
    reader->at = at;
    reader->line = line;
    return false;
}

static bool read_word(BenchReader *reader, const char *what, Word *word) {
    skip_blanks(reader);
    *word = (Word){reader->at, strcspn(reader->at, " \t\n\r\f\v(),=#")};
    reader->at += word->length;
    if (word->length == 0) {
        return reader_error(reader, "expected %s", what);
    }
    return netlist_check_name(reader->netlist->path, reader->line, word->length, reader->error);
}

static bool word_is(Word word, const char *name) {
    return strncasecmp(word.start, name, word.length) == 0 && name[word.length] == '\0';
}

static bool read_arguments(BenchReader *reader) {
    reader->inputs.count = 0;
    if (!accept(reader, '(') || accept(reader, ')')) {
        return true;
    }
    do {
        Word word;
        if (!read_word(reader, "a net's name", &word)) {
            return false;
        }
        vec_push(&reader->inputs, netlist_net(reader->netlist, word.start, word.length));
    } while (accept(reader, ','));
    return accept(reader, ')') || reader_error(reader, "expected ',' or ')'");
}

static const BenchGate *find_gate(BenchReader *reader, Word word) {
    for (size_t i = 0; i < COUNT_OF(GATES); i++) {
        if (word_is(word, GATES[i].name)) {
            return &GATES[i];
        }
    }
    Suggestion suggestion = {.typed =
                                 arena_substring(&reader->netlist->arena, word.start, word.length)};
    for (size_t i = 0; i < COUNT_OF(GATES); i++) {
        suggestion_offer(&suggestion, GATES[i].name);
    }
    (void)reader_error(reader, "unknown gate %s%s", suggestion.typed, suggestion_hint(&suggestion));
    return NULL;
}

/* Bit m of the hexadecimal table is the output for minterm m, whose lowest bit is input 0. */
static bool cover_from_table(BenchReader *reader, Word table, Gate *gate) {
    if (table.length < 3 || strncasecmp(table.start, "0x", 2) != 0 ||
        strspn(table.start + 2, "0123456789abcdefABCDEF") != table.length - 2) {
        return reader_error(reader, "a LUT needs a hexadecimal truth table, such as 0x8");
    }
    const size_t minterms = (size_t)1 << gate->input_count;
    char *cubes = arena_new(&reader->netlist->arena, minterms * gate->input_count + 1, 1);
    gate->cubes = cubes;
    for (size_t m = 0; m < minterms && m / 4 < table.length - 2; m++) {
        const char digit[2] = {table.start[table.length - 1 - m / 4], '\0'};
        if (strtoul(digit, NULL, 16) >> (m % 4) & 1) {
            for (size_t i = 0; i < gate->input_count; i++) {
                *cubes++ = m >> i & 1 ? '1' : '0';
            }
            gate->cube_count++;
        }
    }
    return true;
}

static bool read_gate(BenchReader *reader, Word output) {
    Gate gate = {.output = netlist_net(reader->netlist, output.start, output.length),
                 .line = reader->line};
    Word word;
    if (!read_word(reader, "a gate after '='", &word)) {
        return false;
    }
    const BenchGate *type = find_gate(reader, word);
    const bool has_table = word_is(word, "LUT");
    if (type == NULL || (has_table && !read_word(reader, "a truth table", &word)) ||
        !read_arguments(reader)) {
        return false;
    }
    const size_t count = reader->inputs.count;
    if (has_table && count > type->most) {
        return reader_error(reader, "the LUT is beyond the limit of %d inputs", LUT_INPUT_LIMIT);
    }
    if (count < type->least || count > type->most) {
        return reader_error(reader, "%s cannot have %zu inputs", type->name, count);
    }
    gate.kind = type->kind;
    gate.inverted = type->inverted;
    gate.input_count = (uint32_t)count;
    if (has_table && !cover_from_table(reader, word, &gate)) {
        return false;
    }
    netlist_add_gate(reader->netlist, gate, reader->inputs.items);
    return true;
}

static bool read_statement(BenchReader *reader) {
    Word word;
    if (!read_word(reader, "INPUT, OUTPUT or a net's name", &word)) {
        return false;
    }
    if (accept(reader, '=')) {
        return read_gate(reader, word);
    }
    const bool input = word_is(word, "INPUT");
    if (!input && !word_is(word, "OUTPUT")) {
        return reader_error(reader, "expected INPUT(net), OUTPUT(net) or net = GATE(...), not %.*s",
                            (int)word.length, word.start);
    }
    if (!read_arguments(reader)) {
        return false;
    }
    for (size_t i = 0; i < reader->inputs.count; i++) {
        netlist_add_port(reader->netlist, reader->inputs.items[i], input ? PORT_INPUT : PORT_OUTPUT,
                         reader->line);
    }
    return reader->inputs.count > 0 || reader_error(reader, "expected a net's name in brackets");
}

bool bench_parse(const char *path, const char *text, Netlist *netlist, Error *error) {
    *netlist = netlist_start(path, "");
    const char *base = path_base_name(path);
    netlist->name = arena_substring(&netlist->arena, base, strcspn(base, "."));
    BenchReader reader = {.at = text, .line = 1, .netlist = netlist, .error = error};
    bool ok = true;
    for (skip_blanks(&reader); ok && *reader.at != '\0'; skip_blanks(&reader)) {
        ok = read_statement(&reader) && netlist_check_size(netlist, reader.line, error);
    }
    vec_free(&reader.inputs);
    if (!ok) {
        netlist_free(netlist);
    }
    return ok;
}
