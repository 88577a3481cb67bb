#include "base/encoding.h"

#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

size_t utf8_length(const char *text, size_t available) {
    const unsigned char *bytes = (const unsigned char *)text;
    if (available == 0 || bytes[0] < 0x80) {
        return available > 0 ? 1 : 0;
    }
    const size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4 || length > available) {
        return 0;
    }
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
    return overlong || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? 0 : length;
}

static bool is_utf8(const Text *text) {
    for (size_t i = 0; i < text->length;) {
        const size_t length =
            (unsigned char)text->data[i] < 0x80 ? 1 : utf8_length(text->data + i, text->length - i);
        if (length == 0) {
            return false;
        }
        i += length;
    }
    return true;
}

static bool begins(const Text *text, const char *bytes, size_t length) {
    return text->length >= length && memcmp(text->data, bytes, length) == 0;
}

/* By the byte-order mark, or by the zero bytes of the first two ASCII characters. */
static const char *wide_encoding(const Text *text) {
    if (text->length < 2) {
        return NULL;
    }
    const char *b = text->data;
    const bool four = text->length >= 4;
    if (begins(text, "\xff\xfe\0\0", 4) || (four && b[0] && !b[1] && !b[2] && !b[3])) {
        return "UTF-32LE";
    }
    if (begins(text, "\0\0\xfe\xff", 4) || (four && !b[0] && !b[1] && !b[2] && b[3])) {
        return "UTF-32BE";
    }
    if (begins(text, "\xff\xfe", 2) || (four && b[0] && !b[1] && b[2] && !b[3])) {
        return "UTF-16LE";
    }
    if (begins(text, "\xfe\xff", 2) || (four && !b[0] && b[1] && !b[2] && b[3])) {
        return "UTF-16BE";
    }
    return NULL;
}

/* The encoding that an XML declaration names, unless it is one that these bytes are not in. */
static const char *declared_encoding(const Text *text, char name[static 32]) {
    const char *end = begins(text, "<?xml", 5) ? strstr(text->data, "?>") : NULL;
    const char *key = end ? strstr(text->data, "encoding") : NULL;
    if (key && key < end && sscanf(key, "encoding = %*1[\"']%31[A-Za-z0-9_.-]", name) == 1 &&
        !strcasestr(name, "utf") && !strcasestr(name, "ascii")) {
        return name;
    }
    return NULL;
}

static bool recode(Text *text, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return false;
    }
    Text result = {0};
    char *in = text->data;
    size_t in_left = text->length;
    bool ok = true;
    while (ok && in_left > 0) {
        char chunk[8192];
        char *out = chunk;
        size_t out_left = sizeof chunk;
        const size_t before = in_left;
        iconv(converter, &in, &in_left, &out, &out_left);
        text_add_bytes(&result, chunk, sizeof chunk - out_left);
        ok = in_left < before;
    }
    iconv_close(converter);
    text_free(ok ? text : &result);
    if (ok) {
        *text = result;
    }
    return ok;
}

/* Drops byte-order marks at the start and the end-of-file mark of DOS, and unifies line ends. */
static void normalise(Text *text) {
    size_t from = 0;
    while (string_starts_with(text->data + from, "\ufeff")) {
        from += 3;
    }
    size_t to = 0;
    for (; from < text->length; from++) {
        if (text->data[from] != '\r') {
            text->data[to++] = text->data[from];
            continue;
        }
        const bool doubled = text->data[from + 1] == '\r' && text->data[from + 2] == '\n';
        if (text->data[from + 1] != '\n' && !doubled) {
            text->data[to++] = '\n';
        }
    }
    text->length = to > 0 && text->data[to - 1] == '\x1a' ? to - 1 : to;
    text->data[text->length] = '\0';
}

bool text_decode(Text *text, const char *path, Error *error) {
    text_add(text, "");
    if (begins(text, "\x1f\x8b", 2)) {
        return error_at(error, path, 0, "is compressed; unpack it with gunzip first");
    }
    if (begins(text, "PK\3\4", 4) || begins(text, "\xd0\xcf\x11\xe0", 4)) {
        return error_at(error, path, 0,
                        "is a workbook or an archive; save it as CSV or plain text");
    }
    const char *wide = wide_encoding(text);
    if ((wide && !recode(text, wide)) || memchr(text->data, '\0', text->length)) {
        return error_at(error, path, 0, "is not a text file, or is damaged");
    }
    if (!is_utf8(text)) {
        char name[32];
        const char *declared = declared_encoding(text, name);
        if (!recode(text, declared ? declared : "WINDOWS-1252")) {
            return error_at(error, path, 0, "is in an unknown encoding; save it as UTF-8");
        }
    }
    normalise(text);
    return true;
}
