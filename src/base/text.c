#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/vec.h"

static char *make_room(Text *text, size_t length) {
    text->data = vec_grow(text->data, &text->capacity, text->length + length + 1, 1);
    return text->data + text->length;
}

void text_add_bytes(Text *text, const void *bytes, size_t length) {
    char *end = make_room(text, length);
    if (length > 0) {
        memcpy(end, bytes, length);
    }
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char character) {
    text_add_bytes(text, &character, 1);
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    enum { USUAL_LENGTH = 120 };
    va_list again;
    va_copy(again, arguments);
    char *end = make_room(text, USUAL_LENGTH);
    const size_t room = text->capacity - text->length;
    const int written = vsnprintf(end, room, format, arguments);
    const size_t length = written > 0 ? (size_t)written : 0;
    if (length >= room) {
        vsnprintf(make_room(text, length), length + 1, format, again);
    }
    va_end(again);
    text->length += length;
    text->data[text->length] = '\0';
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *text_string(const Text *text) {
    return text->data ? text->data : "";
}

char *text_release(Text *text) {
    char *string = text->data ? text->data : string_copy("");
    *text = (Text){0};
    return string;
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->data) {
        text->data[0] = '\0';
    }
}

void text_free(Text *text) {
    free(text->data);
    *text = (Text){0};
}

char *string_format(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_release(&text);
}

/* Bytes in the white space at `at`: ASCII, no-break, thin, narrow no-break or zero-width. */
static size_t space_length(const char *at) {
    static const char *const wide[] = {"\u00a0", "\u2009", "\u202f", "\u200b", "\ufeff"};
    if ((unsigned char)*at < 0x80) {
        return isspace((unsigned char)*at) ? 1 : 0;
    }
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        if (string_starts_with(at, wide[i])) {
            return strlen(wide[i]);
        }
    }
    return 0;
}

char *string_trim(char *string) {
    while (space_length(string) > 0) {
        string += space_length(string);
    }
    char *end = string;
    for (char *at = string; *at;) {
        const size_t space = space_length(at);
        at += space > 0 ? space : 1;
        end = space > 0 ? end : at;
    }
    *end = '\0';
    return string;
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_ends_with(const char *string, const char *suffix) {
    const size_t length = strlen(string);
    const size_t suffix_length = strlen(suffix);
    return length >= suffix_length && strcasecmp(string + length - suffix_length, suffix) == 0;
}

static int fold(char character) {
    return character == '_' || character == ' ' ? '-' : tolower((unsigned char)character);
}

bool string_same_name(const char *a, const char *b) {
    while (*a && fold(*a) == fold(*b)) {
        a++;
        b++;
    }
    return *a == '\0' && *b == '\0';
}
