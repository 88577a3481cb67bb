#include "tech/truth_table.h"

#include <ctype.h>
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

/* From the loosest to the tightest. */
static const char operators[] = "+*^";

static const uint64_t variables[] = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                     0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};

typedef struct {
    const char *at;
    const char *const *names;
    size_t count;
    size_t depth;
    Error *error;
} Parser;

static bool take(Parser *parser, char symbol) {
    parser->at += strspn(parser->at, " \t\n");
    if (*parser->at != symbol) {
        return false;
    }
    parser->at++;
    return true;
}

static bool expected(const Parser *parser, const char *what) {
    if (*parser->at == '\0') {
        return error_set(parser->error, ERROR_INPUT, "expected %s at the end", what);
    }
    return error_set(parser->error, ERROR_INPUT, "expected %s at '%s'", what, parser->at);
}

static bool parse_name(Parser *parser, uint64_t *value) {
    size_t length = 0;
    while (isalnum((unsigned char)parser->at[length]) || parser->at[length] == '_') {
        length++;
    }
    if (length == 0) {
        return expected(parser, "a name");
    }
    Text name = {0};
    text_add_bytes(&name, parser->at, length);
    parser->at += length;

    Suggestion suggestion = {.typed = name.data};
    bool found = length == 1 && strchr("01", name.data[0]);
    *value = name.data[0] == '1' ? UINT64_MAX : 0;
    for (size_t i = 0; !found && i < parser->count; i++) {
        suggestion_offer(&suggestion, parser->names[i]);
        found = strcmp(name.data, parser->names[i]) == 0;
        *value = variables[i];
    }
    if (!found) {
        error_record(parser->error, ERROR_INPUT, "unknown name '%s'%s", name.data,
                     suggestion_hint(&suggestion));
    }
    text_free(&name);
    return found;
}

static bool parse_level(Parser *parser, size_t level, uint64_t *value);

static bool parse_operand(Parser *parser, uint64_t *value) {
    bool inverted = false;
    while (take(parser, '!')) {
        inverted = !inverted;
    }
    if (take(parser, '(')) {
        if (++parser->depth > TRUTH_NESTING_LIMIT) {
            return error_set(parser->error, ERROR_INPUT, "brackets nest beyond the limit of %d",
                             TRUTH_NESTING_LIMIT);
        }
        if (!parse_level(parser, 0, value)) {
            return false;
        }
        if (!take(parser, ')')) {
            return expected(parser, "')'");
        }
        parser->depth--;
    } else if (!parse_name(parser, value)) {
        return false;
    }
    *value = inverted ? ~*value : *value;
    return true;
}

static bool parse_level(Parser *parser, size_t level, uint64_t *value) {
    char symbol = operators[level];
    if (symbol == '\0') {
        return parse_operand(parser, value);
    }
    *value = symbol == '*' ? UINT64_MAX : 0;
    do {
        uint64_t operand = 0;
        if (!parse_level(parser, level + 1, &operand)) {
            return false;
        }
        *value = symbol == '+'   ? *value | operand
                 : symbol == '*' ? *value & operand
                                 : *value ^ operand;
    } while (take(parser, symbol));
    return true;
}

bool truth_parse(const char *text, const char *const *names, size_t count, uint64_t *truth,
                 Error *error) {
    Parser parser = {.at = text, .names = names, .count = count, .error = error};
    if (!parse_level(&parser, 0, truth)) {
        return false;
    }
    if (*parser.at != '\0') {
        return expected(&parser, "one of + * ^");
    }
    *truth &= UINT64_MAX >> (64 - (1U << count));
    return true;
}
