#include "wave/wavefile.h"

#include <ctype.h>
#include <string.h>

#include "base/encoding.h"
#include "base/file.h"
#include "base/suggest.h"
#include "wave/readers.h"

enum { LISTED_SIGNALS = 8 };

static bool parse_content(Text *content, WaveFile *file, Error *error) {
    if (content->length == 0) {
        return error_at(error, file->path, 0, "the file is empty");
    }
    if (raw_is_binary(content)) {
        return raw_parse(content, file, error);
    }
    if (hspice_is_binary(content)) {
        return hspice_parse(content, file, error);
    }
    if (!text_decode(content, file->path, error)) {
        return false;
    }
    if (raw_is_text(content)) {
        return raw_parse(content, file, error);
    }
    if (hspice_is_text(content)) {
        return hspice_parse(content, file, error);
    }
    return columns_is_text(content) ? columns_parse(content, file, error)
                                    : spreadsheet_parse(content, file, error);
}

static bool require_runs(const WaveFile *file, Error *error) {
    if (file->runs.count > 0) {
        return true;
    }
    if (file->skipped.count == 0) {
        return error_at(error, file->path, 0, "the file holds no samples");
    }
    return error_at(error, file->path, 0,
                    "\"%s\" is of no use here: only transients and real-valued sweeps are read",
                    file->skipped.items[0]);
}

/* Takes the content over. */
static bool parse_owned(const char *path, Text *content, WaveFile *file, Error *error) {
    *file = (WaveFile){0};
    file->path = arena_string(&file->arena, path);
    bool ok = parse_content(content, file, error) && require_runs(file, error);
    text_free(content);
    if (!ok) {
        wavefile_free(file);
    }
    return ok;
}

bool wavefile_read(const char *path, WaveFile *file, Error *error) {
    Text content = {0};
    return file_read(path, &content, error) && parse_owned(path, &content, file, error);
}

bool wavefile_parse(const char *path, const void *bytes, size_t length, WaveFile *file,
                    Error *error) {
    Text content = {0};
    text_add_bytes(&content, bytes, length);
    return parse_owned(path, &content, file, error);
}

void wavefile_free(WaveFile *file) {
    for (size_t i = 0; i < file->runs.count; i++) {
        waveset_free(&file->runs.items[i].waves);
    }
    vec_free(&file->runs);
    vec_free(&file->skipped);
    arena_free(&file->arena);
}

const WaveSet *wavefile_run(const WaveFile *file, size_t number, Error *error) {
    size_t count = file->runs.count;
    if (number == 0 && count > 1) {
        error_record_at(error, file->path, 0, "it holds %zu runs (steps or plots); choose one",
                        count);
        return NULL;
    }
    if (number > count) {
        error_record_at(error, file->path, 0, "there is no run %zu; the file holds %zu", number,
                        count);
        return NULL;
    }
    return &file->runs.items[number == 0 ? 0 : number - 1].waves;
}

char *wavefile_signal_key(const char *name) {
    Text plain = {0};
    for (const char *c = name; *c; c++) {
        if (!strchr("{} ", *c)) {
            text_add_char(&plain, (char)tolower((unsigned char)*c));
        }
    }
    const char *text = text_string(&plain);
    char *key;
    if (string_ends_with(text, "#branch")) {
        key = string_format("i(%.*s)", (int)(plain.length - strlen("#branch")), text);
    } else {
        key = strchr(text, '(') ? string_copy(text) : string_format("v(%s)", text);
    }
    text_free(&plain);
    return key;
}

const Signal *wavefile_match(const WaveSet *waves, const char *name) {
    for (size_t i = 1; i < waves->signals.count; i++) {
        if (strcmp(waves->signals.items[i].name, name) == 0) {
            return &waves->signals.items[i];
        }
    }
    char *wanted = wavefile_signal_key(name);
    const Signal *found = NULL;
    for (size_t i = 1; i < waves->signals.count && !found; i++) {
        char *key = wavefile_signal_key(waves->signals.items[i].name);
        found = strcmp(key, wanted) == 0 ? &waves->signals.items[i] : NULL;
        free(key);
    }
    free(wanted);
    return found;
}

const Signal *wavefile_signal(const WaveFile *file, const WaveSet *waves, const char *name,
                              Error *error) {
    const Signal *found = wavefile_match(waves, name);
    if (found) {
        return found;
    }
    Suggestion suggestion = {.typed = name};
    Text listed = {0};
    for (size_t i = 1; i < waves->signals.count; i++) {
        suggestion_offer(&suggestion, waves->signals.items[i].name);
        if (i <= LISTED_SIGNALS) {
            text_printf(&listed, "%s%s", i > 1 ? ", " : "", waves->signals.items[i].name);
        }
    }
    error_record_at(error, file->path, 0, "no signal \"%s\" among %s%s%s", name,
                    text_string(&listed), waves->signals.count > LISTED_SIGNALS + 1 ? ", ..." : "",
                    suggestion_hint(&suggestion));
    text_free(&listed);
    return NULL;
}
