#include "circuit/verilog_lexer.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "circuit/netlist.h"

void lexer_record(Lexer *lexer, size_t line, const char *format, ...) {
    if (!lexer->failed) {
        char message[ERROR_MESSAGE_SIZE];
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(message, sizeof message, format, arguments);
        va_end(arguments);
        error_record_at(lexer->error, lexer->path, line, "%s", message);
    }
    lexer->failed = true;
    lexer->at = "";
    lexer->token = (Token){TOKEN_END, "", 0, lexer->line};
}

void lexer_record_unexpected(Lexer *lexer, const char *what) {
    const Token token = lexer->token;
    if (token.kind == TOKEN_END) {
        lexer_record(lexer, token.line, "expected %s, not the end of the file", what);
    } else {
        lexer_record(lexer, token.line, "expected %s, not '%.*s'", what, (int)token.length,
                     token.start);
    }
}

static bool is_word_character(char c) {
    return isalnum((unsigned char)c) || c == '_' || c == '$';
}

static const char *word_end(const char *at) {
    while (is_word_character(*at)) {
        at++;
    }
    return at;
}

static void skip_enclosed(Lexer *lexer, const char *close, const char *what) {
    const uint32_t first_line = lexer->line;
    for (const char *at = lexer->at + 2; *at != '\0'; at++) {
        if (at[0] == close[0] && at[1] == close[1]) {
            lexer->at = at + 2;
            return;
        }
        lexer->line += *at == '\n';
    }
    lexer_record(lexer, first_line, "this %s never ends", what);
}

static void skip_directive(Lexer *lexer) {
    static const char *const HARMLESS[] = {"timescale",     "default_nettype", "celldefine",
                                           "endcelldefine", "resetall",        "line"};
    const char *name = lexer->at + 1;
    const size_t length = (size_t)(word_end(name) - name);
    for (size_t i = 0; i < COUNT_OF(HARMLESS); i++) {
        if (strncmp(name, HARMLESS[i], length) == 0 && HARMLESS[i][length] == '\0') {
            lexer->at += strcspn(lexer->at, "\n");
            return;
        }
    }
    lexer_record(lexer, lexer->line, "`%.*s needs a preprocessor; run one first (iverilog -E)",
                 (int)length, name);
}

static void skip_blanks(Lexer *lexer) {
    for (;;) {
        const char *at = lexer->at;
        if (isspace((unsigned char)*at)) {
            lexer->line += *at == '\n';
            lexer->at++;
        } else if (at[0] == '/' && at[1] == '/') {
            lexer->at += strcspn(at, "\n");
        } else if (at[0] == '/' && at[1] == '*') {
            skip_enclosed(lexer, "*/", "comment");
        } else if (at[0] == '(' && at[1] == '*' && at[2] != ')') {
            skip_enclosed(lexer, "*)", "attribute");
        } else if (*at == '`') {
            skip_directive(lexer);
        } else {
            return;
        }
    }
}

static const char *number_end(const char *at) {
    at += strspn(at, "0123456789_.");
    const char *quote = at + strspn(at, " \t");
    if (*quote != '\'') {
        return at;
    }
    at = quote + 1;
    at += *at == 's' || *at == 'S';
    if (*at != '\0' && strchr("bodhBODH", *at) != NULL) {
        at += 1 + strspn(at + 1, " \t");
    }
    return at + strspn(at, "0123456789abcdefABCDEFxXzZ?_");
}

static const char *string_end(const char *at) {
    for (at++; *at != '\0' && *at != '\n' && *at != '"'; at++) {
        at += at[0] == '\\' && at[1] != '\0';
    }
    return at + (*at == '"');
}

static const char *mark_end(const char *at) {
    static const char PAIRS[][3] = {"<=", "~^", "^~", "~&", "~|", "&&", "||", "==", "!="};
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        if (at[0] == PAIRS[i][0] && at[1] == PAIRS[i][1]) {
            return at + 2;
        }
    }
    do {
        at++;
    } while ((*at & 0xC0) == 0x80);
    return at;
}

void lexer_next(Lexer *lexer) {
    skip_blanks(lexer);
    const char *start = lexer->at;
    const char *end = start;
    TokenKind kind = TOKEN_END;
    if (*start == '\\' && start[1] != '\0' && !isspace((unsigned char)start[1])) {
        kind = TOKEN_ESCAPED;
        start++;
        end = start + strcspn(start, " \t\n\r\f\v");
    } else if (isdigit((unsigned char)*start) || *start == '\'') {
        kind = TOKEN_NUMBER;
        end = number_end(start);
    } else if (is_word_character(*start)) {
        kind = TOKEN_WORD;
        end = word_end(start);
    } else if (*start != '\0') {
        kind = *start == '"' ? TOKEN_STRING : TOKEN_MARK;
        end = *start == '"' ? string_end(start) : mark_end(start);
    }
    lexer->at = end;
    lexer->token = (Token){kind, start, (size_t)(end - start), lexer->line};
    if ((kind == TOKEN_WORD || kind == TOKEN_ESCAPED) && end - start > NETLIST_NAME_LIMIT) {
        lexer_record(lexer, lexer->line, "a name is beyond the limit of %d bytes",
                     NETLIST_NAME_LIMIT);
    }
}

bool lexer_sees(const Lexer *lexer, const char *text) {
    const Token *token = &lexer->token;
    return token->start[0] == text[0] && (token->kind == TOKEN_WORD || token->kind == TOKEN_MARK) &&
           strncmp(token->start, text, token->length) == 0 && text[token->length] == '\0';
}

bool lexer_accept(Lexer *lexer, const char *text) {
    const bool seen = lexer_sees(lexer, text);
    if (seen) {
        lexer_next(lexer);
    }
    return seen;
}

bool lexer_expect(Lexer *lexer, const char *text) {
    if (lexer_accept(lexer, text)) {
        return true;
    }
    char quoted[32];
    snprintf(quoted, sizeof quoted, "'%s'", text);
    return lexer_unexpected(lexer, quoted);
}
