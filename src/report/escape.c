#include "report/escape.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

#include "base/encoding.h"

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

typedef struct {
    uint32_t code;
    const char *bytes;
    size_t length;
} Character;

/* Takes the character at the cursor, which must not be at the end. */
static Character next_character(const char **cursor) {
    const char *start = *cursor;
    const unsigned char lead = (unsigned char)*start;
    const size_t length = lead < 0x80 ? 1 : utf8_length(start, strnlen(start, 4));
    *cursor += length ? length : 1;
    uint32_t code = length == 1 ? lead : lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        code = code << 6 | ((unsigned char)start[i] & 0x3FU);
    }
    if (length == 0 || code == 0xFFFE || code == 0xFFFF) {
        return (Character){0xFFFD, REPLACEMENT_CHARACTER, 3};
    }
    return (Character){code, start, length};
}

static bool is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029;
}

static Character next_printable(const char **cursor) {
    const Character character = next_character(cursor);
    return is_control(character.code) ? (Character){' ', " ", 1} : character;
}

static bool is_one_of(Character character, const char *set) {
    return character.code < 0x80 && strchr(set, (int)character.code);
}

static void add_character(Text *out, Character character) {
    text_add_bytes(out, character.bytes, character.length);
}

void escape_plain(Text *out, const char *string) {
    while (*string) {
        add_character(out, next_printable(&string));
    }
}

static bool looks_like_formula(const char *string) {
    const char *start = string + strspn(string, " \t\r\n");
    if (!*start || !strchr("=+-@", *start)) {
        return false;
    }
    char *end = NULL;
    (void)strtod(start, &end);
    return *end != '\0';
}

void escape_csv(Text *out, const char *string) {
    const size_t length = strlen(string);
    const bool quoted = strpbrk(string, ",;\"\t\r\n") || string[0] == '#' || string[0] == ' ' ||
                        (length > 0 && string[length - 1] == ' ');
    text_add(out, quoted ? "\"" : "");
    text_add(out, looks_like_formula(string) ? "'" : "");
    while (*string) {
        const bool kept = *string == '\n' || *string == '\t';
        const Character character = kept ? next_character(&string) : next_printable(&string);
        text_add(out, character.code == '"' ? "\"" : "");
        add_character(out, character);
    }
    text_add(out, quoted ? "\"" : "");
}

void escape_json(Text *out, const char *string) {
    text_add_char(out, '"');
    while (*string) {
        const Character character = next_character(&string);
        if (character.code == '\n') {
            text_add(out, "\\n");
        } else if (is_control(character.code)) {
            text_printf(out, "\\u%04x", (unsigned)character.code);
        } else {
            text_add(out, is_one_of(character, "\"\\") ? "\\" : "");
            add_character(out, character);
        }
    }
    text_add_char(out, '"');
}

static const char *markup_entity(uint32_t code) {
    switch (code) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    default:
        return NULL;
    }
}

void escape_markup(Text *out, const char *string) {
    while (*string) {
        const Character character =
            *string == '\n' ? next_character(&string) : next_printable(&string);
        const char *entity = markup_entity(character.code);
        if (entity) {
            text_add(out, entity);
        } else {
            add_character(out, character);
        }
    }
}

void escape_markdown(Text *out, const char *string) {
    uint32_t previous = ' ';
    while (*string) {
        const Character character = next_printable(&string);
        /* Markdown takes no underscore inside a word for emphasis, and column names are full of
         * them. */
        const bool inside_word = character.code == '_' && previous < 0x80 &&
                                 isalnum((int)previous) && isalnum((unsigned char)*string);
        if (is_one_of(character, "<>&")) {
            text_add(out, markup_entity(character.code));
        } else {
            text_add(out, is_one_of(character, "\\`*_[]|#~$") && !inside_word ? "\\" : "");
            add_character(out, character);
        }
        previous = character.code;
    }
}

static const char *latex_greek(uint32_t code) {
    static const char *const capitals[] = {
        "A",         "B",      "$\\Gamma$", "$\\Delta$",  "E",         "Z", "H",
        "$\\Theta$", "I",      "K",         "$\\Lambda$", "M",         "N", "$\\Xi$",
        "O",         "$\\Pi$", "P",         NULL,         "$\\Sigma$", "T", "$\\Upsilon$",
        "$\\Phi$",   "X",      "$\\Psi$",   "$\\Omega$",
    };
    static const char *const small[] = {
        "$\\alpha$",   "$\\beta$",   "$\\gamma$",    "$\\delta$", "$\\varepsilon$",
        "$\\zeta$",    "$\\eta$",    "$\\theta$",    "$\\iota$",  "$\\kappa$",
        "$\\lambda$",  "$\\mu$",     "$\\nu$",       "$\\xi$",    "o",
        "$\\pi$",      "$\\rho$",    "$\\varsigma$", "$\\sigma$", "$\\tau$",
        "$\\upsilon$", "$\\varphi$", "$\\chi$",      "$\\psi$",   "$\\omega$",
    };
    if (code >= 0x391 && code <= 0x3A9) {
        return capitals[code - 0x391];
    }
    return code >= 0x3B1 && code <= 0x3C9 ? small[code - 0x3B1] : NULL;
}

static const char *latex_symbol(uint32_t code) {
    static const struct {
        uint32_t code;
        const char *command;
    } symbols[] = {
        {'\\', "\\textbackslash{}"},
        {'~', "\\textasciitilde{}"},
        {'^', "\\textasciicircum{}"},
        {'<', "\\textless{}"},
        {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"},
        {'"', "\\texttt{\\char34}"},
        {'`', "\\textasciigrave{}"},
        {'[', "{[}"},
        {']', "{]}"},
        {'*', "{*}"},
        {0xA0, "~"},
        {0xA7, "\\S{}"},
        {0xB0, "$^\\circ$"},
        {0xB1, "$\\pm$"},
        {0xB2, "$^2$"},
        {0xB3, "$^3$"},
        {0xB5, "\\textmu{}"},
        {0xB7, "$\\cdot$"},
        {0xB9, "$^1$"},
        {0xD7, "$\\times$"},
        {0x2009, "\\,"},
        {0x2013, "\\textendash{}"},
        {0x2014, "\\textemdash{}"},
        {0x2018, "{`}"},
        {0x2019, "{'}"},
        {0x201C, "{``}"},
        {0x201D, "{''}"},
        {0x2026, "\\dots{}"},
        {0x202F, "\\,"},
        {0x2070, "$^0$"},
        {0x2074, "$^4$"},
        {0x2075, "$^5$"},
        {0x2076, "$^6$"},
        {0x2077, "$^7$"},
        {0x2078, "$^8$"},
        {0x2079, "$^9$"},
        {0x207B, "$^-$"},
        {0x2126, "$\\Omega$"},
        {0x2190, "$\\leftarrow$"},
        {0x2192, "$\\rightarrow$"},
        {0x2212, "$-$"},
        {0x221A, "$\\surd$"},
        {0x221E, "$\\infty$"},
        {0x2248, "$\\approx$"},
        {0x2260, "$\\neq$"},
        {0x2264, "$\\leq$"},
        {0x2265, "$\\geq$"},
    };
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        if (symbols[i].code == code) {
            return symbols[i].command;
        }
    }
    return latex_greek(code);
}

/* The accented Latin letters that pdflatex sets in its default font encoding. */
static bool latex_knows(Character character) {
    static const char unset[] = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    return character.code < 0x80 ||
           (character.code >= 0xC0 && character.code < 0x180 &&
            !memmem(unset, sizeof unset - 1, character.bytes, character.length));
}

void escape_latex(Text *out, const char *string) {
    while (*string) {
        const Character character = next_printable(&string);
        const char *symbol = latex_symbol(character.code);
        if (symbol) {
            text_add(out, symbol);
        } else if (latex_knows(character)) {
            text_add(out, is_one_of(character, "%_&#${}") ? "\\" : "");
            add_character(out, character);
            /* Two hyphens would join into a dash. */
            text_add(out, character.code == '-' && *string == '-' ? "{}" : "");
        } else {
            text_printf(out, "{[}U+%04X{]}", (unsigned)character.code);
        }
    }
}

void escape_label(Text *out, const char *string) {
    while (*string) {
        const Character character = next_printable(&string);
        const bool kept =
            character.code < 0x80 && (isalnum((int)character.code) || is_one_of(character, "-_.:"));
        text_add_bytes(out, kept ? character.bytes : "-", 1);
    }
}

void escape_url(Text *out, const char *path) {
    for (; *path; path++) {
        const unsigned char byte = (unsigned char)*path;
        if (byte < 0x80 && (isalnum(byte) || strchr("-_./", byte))) {
            text_add_char(out, *path);
        } else {
            text_printf(out, "%%%02X", byte);
        }
    }
}

/* wcwidth would do, but its answer follows the locale and reports must not. */
static size_t character_width(uint32_t code) {
    if (code >= 0x300 && code < 0x370) {
        return 0;
    }
    const bool wide =
        (code >= 0x2E80 && code < 0xD7A4) || (code >= 0xFF01 && code < 0xFF61) || code >= 0x1F300;
    return wide ? 2 : 1;
}

size_t string_width(const char *string) {
    size_t width = 0;
    while (*string) {
        width += character_width(next_printable(&string).code);
    }
    return width;
}
