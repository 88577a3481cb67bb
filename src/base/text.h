/* A growable string. Start from {0}. */
#pragma once

#include <stdarg.h>

#include "base/memory.h"

typedef struct {
    char *data; /* terminated; NULL until something is added */
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const void *bytes, size_t length);
void text_add_char(Text *text, char character);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vprintf(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

const char *text_string(const Text *text) NEVER_NULL;
/* Hands the string to the caller, who frees it, and leaves the text empty. */
char *text_release(Text *text) NEVER_NULL;
void text_clear(Text *text);
void text_free(Text *text);

/* The caller frees the result. */
char *string_format(const char *format, ...) PRINTF_LIKE(1) NEVER_NULL;
/* Cuts white space, no-break spaces included, from both ends in place. */
char *string_trim(char *string) NEVER_NULL;
bool string_starts_with(const char *string, const char *prefix);
/* Ignores letter case, as file extensions need. */
bool string_ends_with(const char *string, const char *suffix);
/* Equality that ignores letter case and takes '-', '_' and ' ' as the same. */
bool string_same_name(const char *a, const char *b);
