/* Verilog's tokens. Comments, attributes and harmless directives are skipped. */
#pragma once

#include <stdint.h>

#include "base/error.h"

typedef enum {
    TOKEN_END, /* of the file, or after an error */
    TOKEN_WORD,
    TOKEN_ESCAPED, /* a name that is never a keyword, without its backslash */
    TOKEN_NUMBER,  /* with its size and base, if any */
    TOKEN_STRING,
    TOKEN_MARK,
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *start;
    size_t length;
    uint32_t line;
} Token;

/* Start from {path, text, .line = 1, .error = error} and call lexer_next. */
typedef struct {
    const char *path;
    const char *at;
    uint32_t line;
    Token token;
    bool failed; /* the first error stands */
    Error *error;
} Lexer;

void lexer_next(Lexer *lexer);

/* Whether the token is that keyword or mark; the last two then move on. */
bool lexer_sees(const Lexer *lexer, const char *text);
bool lexer_accept(Lexer *lexer, const char *text);
bool lexer_expect(Lexer *lexer, const char *text);

void lexer_record(Lexer *lexer, size_t line, const char *format, ...) PRINTF_LIKE(3);
/* Both are false. The second says "expected `what`, not" the token. */
#define lexer_error(lexer, ...) (lexer_record(lexer, (lexer)->token.line, __VA_ARGS__), false)
#define lexer_unexpected(lexer, what) (lexer_record_unexpected(lexer, what), false)
void lexer_record_unexpected(Lexer *lexer, const char *what);
