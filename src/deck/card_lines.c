#include "deck/card_lines.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/suggest.h"
#include "deck/deck.h"

#define BLANKS " \t\v\f"

CardWord card_next_word(const char **cursor, const char *stops) {
    const char *start = *cursor;
    while (*start && (strchr(BLANKS, *start) || strchr(stops, *start))) {
        start++;
    }
    const char *close = *start == '"' || *start == '\'' ? strchr(start + 1, *start) : NULL;
    if (close) {
        *cursor = close + 1;
        return (CardWord){start + 1, (size_t)(close - start - 1)};
    }
    const char *end = start;
    while (*end && !strchr(BLANKS, *end) && !strchr(stops, *end)) {
        end++;
    }
    *cursor = end;
    return (CardWord){start, (size_t)(end - start)};
}

bool card_word_is(CardWord word, const char *text) {
    return strlen(text) == word.length && strncasecmp(word.start, text, word.length) == 0;
}

/* A file being read. */
typedef struct {
    const char *path;
    const char *section; /* the one wanted, or NULL */
    Text text;
    size_t offset;
    size_t line;           /* of the last physical line taken */
    size_t statement_line; /* where the last statement began */
    bool in_section;
    bool taking;
    bool found;
} Source;

typedef struct {
    CardLines *lines;
    CardReader *read;
    Source stack[CARD_DEPTH_LIMIT];
    size_t depth;
    size_t file_count;
    size_t byte_count;
    Text statement;
} Reader;

static size_t length_without_comment(const char *line, size_t length) {
    for (size_t i = 0; i < length; i++) {
        bool after_blank = i == 0 || isspace((unsigned char)line[i - 1]);
        if (line[i] == ';' ||
            (after_blank && (line[i] == '$' || (line[i] == '/' && line[i + 1] == '/')))) {
            length = i;
        }
    }
    while (length > 0 && isspace((unsigned char)line[length - 1])) {
        length--;
    }
    return length;
}

/* False at the end of the file. */
static bool next_statement(Source *source, Text *statement) {
    text_clear(statement);
    bool continued = false;
    while (source->offset < source->text.length) {
        const char *start = source->text.data + source->offset;
        const char *line = start + strspn(start, BLANKS);
        size_t whole = strcspn(line, "\n");
        size_t length = *line == '*' ? 0 : length_without_comment(line, whole);
        if (length > 0 && *line != '+' && !continued && statement->length > 0) {
            break;
        }
        source->offset += (size_t)(line - start) + whole + 1;
        source->line++;
        if (length == 0) {
            continue;
        }
        size_t skipped = 0;
        if (statement->length == 0) {
            source->statement_line = source->line;
        } else {
            text_add_char(statement, ' ');
            skipped = *line == '+';
        }
        continued = false;
        while (length > skipped && line[length - 1] == '\\') {
            continued = true;
            length--;
        }
        text_add_bytes(statement, line + skipped, length - skipped);
    }
    return statement->length > 0;
}

static bool open_source(Reader *reader, const char *path, const char *section, Error *error) {
    if (reader->depth == CARD_DEPTH_LIMIT) {
        return error_set(error, ERROR_INPUT,
                         "includes nest beyond the limit of %d; does a file include itself?",
                         CARD_DEPTH_LIMIT);
    }
    Source *source = &reader->stack[reader->depth];
    Names *files = &reader->lines->files;
    size_t file = names_add(files, path, strlen(path));
    *source = (Source){.path = files->list.items[file], .section = section, .taking = !section};
    if (!reader->read(path, &source->text, error)) {
        return false;
    }
    reader->depth++;
    reader->byte_count += source->text.length;
    if (++reader->file_count > CARD_FILE_LIMIT || reader->byte_count > CARD_SIZE_LIMIT) {
        return error_set(error, ERROR_INPUT,
                         "the card's includes pass the limit of %d files or %d MiB",
                         CARD_FILE_LIMIT, CARD_SIZE_LIMIT >> 20);
    }
    size_t command = deck_find_command(text_string(&source->text));
    return command == 0 ||
           error_at(
               error, path, command,
               "a card may not hold simulator commands (.control or *#): they can run programs");
}

static bool call_file(Reader *reader, const Source *caller, CardWord file, CardWord section,
                      Error *error) {
    if (file.length == 0) {
        return error_at(error, caller->path, caller->statement_line, "the file's name is missing");
    }
    Arena *arena = &reader->lines->arena;
    char *name = arena_substring(arena, file.start, file.length);
    for (char *slash = name; (slash = strchr(slash, '\\'));) {
        *slash = '/';
    }
    char *path = path_beside(caller->path, name);
    bool ok = open_source(
        reader, path, section.length ? arena_substring(arena, section.start, section.length) : NULL,
        error);
    free(path);
    return ok || error_prefix(error, "%s:%zu", caller->path, caller->statement_line);
}

static char *lower_copy(Arena *arena, const char *start, size_t length) {
    char *copy = arena_substring(arena, start, length);
    for (char *c = copy; *c; c++) {
        *c = (char)tolower((unsigned char)*c);
    }
    return copy;
}

static void enter_section(Reader *reader, Source *source, CardWord name) {
    if (reader->depth == 1) {
        names_add(&reader->lines->sections,
                  lower_copy(&reader->lines->arena, name.start, name.length), name.length);
    }
    source->in_section = true;
    source->taking = source->section && !source->found && card_word_is(name, source->section);
    source->found = source->found || source->taking;
}

static bool take_statement(Reader *reader, Source *source, Error *error) {
    const char *cursor = text_string(&reader->statement);
    CardWord keyword = card_next_word(&cursor, "");
    CardWord first = card_next_word(&cursor, "");
    CardWord second = card_next_word(&cursor, "");
    bool library = card_word_is(keyword, ".lib");
    /* PSpice's `.lib FILE` takes the whole file; a section's name has no dot. */
    if (library && second.length == 0 && !memchr(first.start, '.', first.length)) {
        enter_section(reader, source, first);
    } else if (card_word_is(keyword, ".endl")) {
        source->in_section = false;
        source->taking = !source->section;
    } else if (source->taking && library) {
        return call_file(reader, source, first, second, error);
    } else if (source->taking &&
               (card_word_is(keyword, ".include") || card_word_is(keyword, ".inc"))) {
        return call_file(reader, source, first, (CardWord){0}, error);
    } else if (source->taking) {
        CardLines *lines = reader->lines;
        const char *text =
            lower_copy(&lines->arena, text_string(&reader->statement), reader->statement.length);
        vec_push(&lines->lines, (CardLine){text, source->path, source->statement_line});
    }
    return true;
}

static bool check_finished(const Reader *reader, const Source *source, Error *error) {
    if (source->in_section) {
        return error_at(error, source->path, source->line, "a .lib section has no .endl");
    }
    if (!source->section || source->found) {
        return true;
    }
    Suggestion suggestion = {.typed = source->section};
    for (size_t i = 0; reader->depth == 1 && i < reader->lines->sections.list.count; i++) {
        suggestion_offer(&suggestion, reader->lines->sections.list.items[i]);
    }
    return error_at(error, source->path, 0, "there is no .lib section '%s'%s", source->section,
                    suggestion_hint(&suggestion));
}

bool card_lines_read(const char *path, const char *section, CardReader *read, CardLines *lines,
                     Error *error) {
    Reader reader = {.lines = lines, .read = read};
    bool ok = open_source(&reader, path, section, error);
    while (reader.depth > 0) {
        Source *source = &reader.stack[reader.depth - 1];
        if (ok && next_statement(source, &reader.statement)) {
            ok = take_statement(&reader, source, error);
        } else {
            ok = ok && check_finished(&reader, source, error);
            text_free(&source->text);
            reader.depth--;
        }
    }
    text_free(&reader.statement);
    return ok;
}

void card_lines_free(CardLines *lines) {
    vec_free(&lines->lines);
    names_free(&lines->sections);
    names_free(&lines->files);
    arena_free(&lines->arena);
}
