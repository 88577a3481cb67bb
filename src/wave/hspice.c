/* HSPICE's .tr0 and .sw0, post versions 9007, 9601 and 2001, binary (post=1) and text (post=2).
 * A text header ends with "$&%#". Then each sweep has the values of its parameters, its rows, and
 * 1e30. A binary file wraps all of this in blocks. */
#include <string.h>

#include "wave/readers.h"

enum {
    BLOCK_HEAD = 16, /* four integers; the last is the size of the data, which the tail repeats */
    BLOCK_TAIL = 4,
    COUNT_WIDTH = 4,
    VERSION_OFFSET = 16,
    VERSION_WIDTH = 8,
    AXIS_TIME = 1,
    AXIS_FREQUENCY = 2,
    AXIS_VOLTAGE = 3,
};

static const char HEADER_END[] = "$&%#";
static const double SWEEP_END = 0.99e30; /* 1e30, in any precision */

typedef struct {
    Text header;
    Text body;
    bool big_endian;
    size_t value_size;
    VEC(const char *) parameters;
    VEC(double) values;
    Samples samples;
} Hspice;

static bool starts_with_counts(const char *text) {
    return strspn(text, "0123456789") >= VERSION_OFFSET + COUNT_WIDTH;
}

bool hspice_is_binary(const Text *content) {
    return content->length > BLOCK_HEAD && starts_with_counts(content->data + BLOCK_HEAD) &&
           (bytes_integer(content->data, 4, false) == 4 ||
            bytes_integer(content->data, 4, true) == 4);
}

bool hspice_is_text(const Text *content) {
    return starts_with_counts(text_string(content)) && strstr(content->data, HEADER_END);
}

static bool unwrap_blocks(const Text *content, Hspice *hspice, const char *path, Error *error) {
    hspice->big_endian = content->data[0] == '\0';
    Text *target = &hspice->header;
    for (size_t at = 0; at < content->length;) {
        size_t left = content->length - at;
        const char *block = content->data + at;
        size_t size = left < BLOCK_HEAD ? 0 : bytes_integer(block + 12, 4, hspice->big_endian);
        if (left < BLOCK_HEAD + size + BLOCK_TAIL) {
            return error_at(error, path, 0, "truncated: it ends within the block at byte %zu", at);
        }
        if (bytes_integer(block + BLOCK_HEAD + size, 4, hspice->big_endian) != size) {
            return error_at(error, path, 0, "the block at byte %zu is damaged", at);
        }
        size_t overlap = target->length < sizeof HEADER_END ? target->length : sizeof HEADER_END;
        text_add_bytes(target, block + BLOCK_HEAD, size);
        if (strstr(text_string(target) + target->length - size - overlap, HEADER_END)) {
            target = &hspice->body;
        }
        at += BLOCK_HEAD + size + BLOCK_TAIL;
    }
    return true;
}

/* Lines are wrapped without regard to names, so the header is joined again. */
static void unwrap_lines(const Text *content, Hspice *hspice) {
    const char *body = strstr(content->data, HEADER_END) + strlen(HEADER_END);
    for (const char *c = content->data; c < body; c++) {
        if (*c != '\n') {
            text_add_char(&hspice->header, *c);
        }
    }
    text_add(&hspice->body, body);
}

static size_t header_count(const char *header, size_t index) {
    char digits[COUNT_WIDTH + 1] = {0};
    memcpy(digits, header + index * COUNT_WIDTH, COUNT_WIDTH);
    return strtoul(digits, NULL, 10);
}

static bool read_version(Hspice *hspice, const char *path, Error *error) {
    char version[VERSION_WIDTH + 1] = {0};
    strncpy(version, hspice->header.data + VERSION_OFFSET, VERSION_WIDTH);
    bool single = string_starts_with(version, "9007") || string_starts_with(version, "9601");
    hspice->value_size = single ? 4 : 8;
    return single || strstr(version, "2001") ||
           error_at(error, path, 0,
                    "HSPICE post version %s is not read; use .option post_version=2001 or 9601",
                    string_trim(version + strspn(version, "0")));
}

/* HSPICE leaves the bracket of "v(out" open, and old versions give a node's name alone. */
static void add_signal(Samples *samples, const char *name, long type) {
    bool unclosed = strchr(name, '(') && !strchr(name, ')');
    char *whole = string_format("%s%s", name, unclosed ? ")" : "");
    const char *unit = type == 1 ? "V" : type == 8 || type == 15 ? "A" : NULL;
    samples_add_column(samples, whole, strlen(whole), unit);
    free(whole);
}

/* The header's last words are a type for each variable, their names, and the parameters' names. */
static bool read_names(Hspice *hspice, char *const *words, size_t word_count, size_t count,
                       size_t parameter_count, WaveFile *file, Error *error) {
    if (!words || count == 0 || word_count < 2 * count + parameter_count) {
        return error_at(error, file->path, 0, "the header lacks the names of its %zu variables",
                        count);
    }
    char *const *types = words + word_count - parameter_count - 2 * count;
    char *const *names = types + count;
    for (size_t i = 0; i < count; i++) {
        char *end;
        long type = strtol(types[i], &end, 10);
        if (*end != '\0') {
            return error_at(error, file->path, 0,
                            "the header has \"%.60s\" where a variable's type belongs", types[i]);
        }
        if (i > 0) {
            add_signal(&hspice->samples, names[i], type);
        } else if (type == AXIS_FREQUENCY) {
            vec_push(&file->skipped, "AC Analysis");
            return true;
        } else {
            const char *unit = type == AXIS_TIME ? "s" : type == AXIS_VOLTAGE ? "V" : "";
            samples_add_column(&hspice->samples, names[0], strlen(names[0]), unit);
        }
    }
    for (size_t i = 0; i < parameter_count; i++) {
        vec_push(&hspice->parameters, names[count + i]);
    }
    return true;
}

static bool read_header(Hspice *hspice, WaveFile *file, Error *error) {
    char *header = hspice->header.data;
    char *end = header ? strstr(header, HEADER_END) : NULL;
    if (!end || !starts_with_counts(header)) {
        return error_at(error, file->path, 0, "truncated: it ends within the header");
    }
    if (!read_version(hspice, file->path, error)) {
        return false;
    }
    *end = '\0';
    size_t count = header_count(header, 0) + header_count(header, 1);
    size_t parameter_count = header_count(header, 2);
    VEC(char *) words = {0};
    char *rest;
    for (char *word = strtok_r(header, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        vec_push(&words, word);
    }
    bool ok = read_names(hspice, words.items, words.count, count, parameter_count, file, error);
    vec_free(&words);
    return ok;
}

static void read_binary_values(Hspice *hspice) {
    size_t size = hspice->value_size;
    for (size_t at = 0; at + size <= hspice->body.length; at += size) {
        vec_push(&hspice->values, bytes_real(hspice->body.data + at, size, hspice->big_endian));
    }
}

/* Nothing separates the numbers; each ends two digits after the sign of its exponent. */
static bool read_text_values(Hspice *hspice, const char *path, Error *error) {
    const char *at = text_string(&hspice->body);
    for (at += strspn(at, " \n"); *at; at += strspn(at, " \n")) {
        char number[32] = {0};
        size_t length = strcspn(at, "Ee") + strlen("E+00");
        char *end = number;
        if (length < sizeof number) {
            strncpy(number, at, length);
            vec_push(&hspice->values, strtod(number, &end));
        }
        if ((size_t)(end - number) != length) {
            return error_at(error, path, 0, "truncated or damaged at \"%.*s\"",
                            (int)strcspn(number, "\n"), number);
        }
        at += length;
    }
    return true;
}

static bool read_sweep(Hspice *hspice, size_t *at, WaveFile *file, Error *error) {
    const double *values = hspice->values.items;
    size_t count = hspice->values.count;
    size_t width = hspice->samples.columns.count;
    Text label = {0};
    for (size_t i = 0; i < hspice->parameters.count && *at < count; i++) {
        text_printf(&label, "%s%s=%g", i > 0 ? " " : "", hspice->parameters.items[i],
                    values[(*at)++]);
    }
    while (*at + width <= count && !(values[*at] > SWEEP_END)) {
        for (size_t i = 0; i < width; i++) {
            vec_push(&hspice->samples.values, values[*at + i]);
        }
        *at += width;
    }
    bool ok = *at < count && values[(*at)++] > SWEEP_END
                  ? samples_flush(&hspice->samples, text_string(&label), file, error)
                  : error_at(error, file->path, 0, "truncated: the last sweep has no end mark");
    text_free(&label);
    return ok;
}

static bool read_file(const Text *content, Hspice *hspice, WaveFile *file, Error *error) {
    bool binary = hspice_is_binary(content);
    file->format = binary ? "HSPICE binary" : "HSPICE text";
    if (!binary) {
        unwrap_lines(content, hspice);
    } else if (!unwrap_blocks(content, hspice, file->path, error)) {
        return false;
    }
    if (!read_header(hspice, file, error)) {
        return false;
    }
    if (file->skipped.count > 0) {
        return true;
    }
    if (binary) {
        read_binary_values(hspice);
    } else if (!read_text_values(hspice, file->path, error)) {
        return false;
    }
    for (size_t at = 0; at < hspice->values.count;) {
        if (!read_sweep(hspice, &at, file, error)) {
            return false;
        }
    }
    return true;
}

bool hspice_parse(const Text *content, WaveFile *file, Error *error) {
    Hspice hspice = {0};
    bool ok = read_file(content, &hspice, file, error);
    text_free(&hspice.header);
    text_free(&hspice.body);
    vec_free(&hspice.parameters);
    vec_free(&hspice.values);
    samples_free(&hspice.samples);
    return ok;
}
