#include "circuit/spef_reader.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum { SHOWN_LENGTH = 60 };

static bool is_space(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

static bool starts_comment(const char *text) {
    return text[0] == '/' && (text[1] == '/' || text[1] == '*');
}

static const char *skip_blanks(const char *cursor, size_t *line) {
    while (is_space(*cursor) || starts_comment(cursor)) {
        const char *end = cursor + 1;
        if (cursor[0] == '/' && cursor[1] == '/') {
            end = cursor + strcspn(cursor, "\n");
        } else if (cursor[0] == '/') {
            end = strstr(cursor + 2, "*/");
            if (!end) {
                return cursor; /* it becomes a token, which nothing expects */
            }
            end += 2;
        }
        for (; cursor < end; cursor++) {
            *line += *cursor == '\n';
        }
    }
    return cursor;
}

/* In a path of mapped names, a slash and a star are no comment: "*1/" and then "*2". */
static bool ends_word(const char *text) {
    return is_space(*text) ||
           (starts_comment(text) && (text[1] == '/' || !isdigit((unsigned char)text[2])));
}

static SpefToken scan(const char **cursor, size_t *line) {
    const char *start = skip_blanks(*cursor, line);
    const char *end = start;
    const bool quoted = *start == '"';
    if (starts_comment(start)) {
        *cursor = start + strlen(start);
        return (SpefToken){start, 2, *line};
    }
    for (end += quoted; *end && (quoted ? *end != '"' && *end != '\n' : !ends_word(end)); end++) {
        if (*end == '\\' && end[1] != '\0' && end[1] != '\n') {
            end++;
        }
    }
    *cursor = end + (quoted && *end == '"');
    return (SpefToken){start, (size_t)(*cursor - start), *line};
}

void spef_advance(SpefReader *reader) {
    reader->token = scan(&reader->cursor, &reader->line);
}

SpefToken spef_peek(const SpefReader *reader, size_t distance) {
    const char *cursor = reader->cursor;
    size_t line = reader->line;
    SpefToken token = reader->token;
    for (size_t i = 0; i < distance; i++) {
        token = scan(&cursor, &line);
    }
    return token;
}

bool spef_is_keyword(SpefToken token) {
    return token.length > 1 && token.text[0] == '*' && isalpha((unsigned char)token.text[1]);
}

bool spef_is(SpefToken token, const char *word) {
    return token.length == strlen(word) && strncasecmp(token.text, word, token.length) == 0;
}

bool spef_accept(SpefReader *reader, const char *word) {
    const bool found = spef_is(reader->token, word);
    if (found) {
        spef_advance(reader);
    }
    return found;
}

bool spef_has_entry(const SpefReader *reader) {
    return reader->token.length > 0 && !spef_is_keyword(reader->token);
}

bool spef_unexpected(SpefReader *reader, const char *expected) {
    const SpefToken token = reader->token;
    if (token.length == 0) {
        return spef_error(reader, "the file ends where %s should follow", expected);
    }
    if (starts_comment(token.text)) {
        return spef_error(reader, "this comment is never closed");
    }
    const int shown = token.length < SHOWN_LENGTH ? (int)token.length : SHOWN_LENGTH;
    return spef_error(reader, "expected %s, found \"%.*s\"", expected, shown, token.text);
}

/* A number, or the middle one of a triplet; NAN for anything else. */
static double parse_value(SpefToken token) {
    if (token.length == 0 || strspn(token.text, "0123456789.eE+-:") < token.length) {
        return NAN;
    }
    double values[3];
    const char *cursor = token.text;
    for (size_t count = 0; count < 3; count++) {
        char *end = NULL;
        values[count] = *cursor == '\0' || is_space(*cursor) ? NAN : strtod(cursor, &end);
        if (!end || end == cursor || !isfinite(values[count])) {
            return NAN;
        }
        if (end == token.text + token.length) {
            return count == 1 ? NAN : values[count / 2];
        }
        if (*end != ':') {
            return NAN;
        }
        cursor = end + 1;
    }
    return NAN;
}

bool spef_is_value(SpefToken token) {
    return !isnan(parse_value(token));
}

bool spef_take_number(SpefReader *reader, const char *what, double *value) {
    *value = parse_value(reader->token);
    if (isnan(*value)) {
        return spef_unexpected(reader, what);
    }
    spef_advance(reader);
    return true;
}

bool spef_take_value(SpefReader *reader, SpefElementKind kind, double *value) {
    static const struct {
        const char *what;
        const char *unit_keyword;
        double limit;
        const char *limit_text;
    } KINDS[] = {
        [SPEF_RESISTOR] = {"a resistance", "*R_UNIT", 1e12, "1 TOhm"},
        [SPEF_INDUCTOR] = {"an inductance", "*L_UNIT", 1e-3, "1 mH"},
        [SPEF_CAPACITOR] = {"a capacitance", "*C_UNIT", 1e-6, "1 uF"},
    };
    const char *what = KINDS[kind].what;
    *value = parse_value(reader->token) * reader->unit[kind];
    if (isnan(*value)) {
        return spef_unexpected(reader, what);
    }
    if (reader->unit[kind] == 0) {
        return spef_error(reader, "%s has no unit: the header lacks %s", what,
                          KINDS[kind].unit_keyword);
    }
    if (*value < 0) {
        return spef_error(reader, "%s is negative", what);
    }
    if (*value > KINDS[kind].limit) {
        return spef_error(reader, "%s is beyond the limit of %s; is %s right?", what,
                          KINDS[kind].limit_text, KINDS[kind].unit_keyword);
    }
    spef_advance(reader);
    return true;
}

bool spef_take_name(SpefReader *reader, const char *what) {
    if (!spef_has_entry(reader) || starts_comment(reader->token.text)) {
        return spef_unexpected(reader, what);
    }
    const char *end = reader->token.text + reader->token.length;
    text_clear(&reader->name);
    for (const char *cursor = reader->token.text; cursor < end;) {
        const size_t digits = *cursor == '*' ? strspn(cursor + 1, "0123456789") : 0;
        size_t length = *cursor == '\\' && cursor + 1 < end ? 2 : 1;
        if (digits > 0) {
            length = digits + 1;
            const size_t index = names_find(&reader->map_indices, cursor, length);
            if (index == NAME_ABSENT) {
                return spef_error(reader, "%.*s is not in the name map",
                                  length < SHOWN_LENGTH ? (int)length : SHOWN_LENGTH, cursor);
            }
            text_add(&reader->name, reader->map_names.items[index]);
        } else {
            text_add_bytes(&reader->name, cursor, length);
        }
        if (reader->name.length > SPEF_NAME_LIMIT) {
            return spef_error(reader, "a name is beyond the limit of %d bytes", SPEF_NAME_LIMIT);
        }
        cursor += length;
    }
    spef_advance(reader);
    return true;
}

const char *spef_plain_name(SpefReader *reader, const char *written) {
    char *plain = arena_new(&reader->spef->arena, strlen(written) + 2, 1);
    char *end = plain;
    /* The bus delimiters ':' and '.' have no closing one, and ':' also precedes a pin's name. */
    const bool bracketed = reader->bus_close != '\0';
    for (const char *cursor = written; *cursor; cursor++) {
        if (*cursor == '\\' && cursor[1] != '\0') {
            *end++ = *++cursor;
        } else if (*cursor == reader->divider && *cursor != reader->delimiter) {
            *end++ = '/';
        } else if (bracketed && *cursor == reader->bus_open) {
            *end++ = '[';
        } else if (bracketed && *cursor == reader->bus_close) {
            *end++ = ']';
        } else {
            *end++ = *cursor;
        }
    }
    return plain;
}
