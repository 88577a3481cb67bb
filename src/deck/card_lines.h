/* A SPICE model file as whole statements, with its .include and .lib calls followed. */
#pragma once

#include "base/names.h"
#include "base/text.h"

enum { CARD_DEPTH_LIMIT = 32, CARD_FILE_LIMIT = 10000, CARD_SIZE_LIMIT = 256 << 20 };

/* Supplies a file's decoded text, as file_read_text does. */
typedef bool CardReader(const char *path, Text *text, Error *error);

typedef struct {
    const char *text; /* continuations joined, comments cut, in lower case */
    const char *path;
    size_t line;
} CardLine;

/* Start from {0}. */
typedef struct {
    VEC(CardLine) lines;
    Names sections; /* the .lib sections that the first file defines */
    Names files;    /* every file that was read */
    Arena arena;
} CardLines;

/* Reads one section of the file, or for NULL what lies outside its sections. A file that holds
 * simulator commands is refused. Free with card_lines_free, after failure too. */
bool card_lines_read(const char *path, const char *section, CardReader *read, CardLines *lines,
                     Error *error);
void card_lines_free(CardLines *lines);

/* A word of a statement, without its quotes. Words end at blanks and at one of `stops`. */
typedef struct {
    const char *start;
    size_t length;
} CardWord;

CardWord card_next_word(const char **cursor, const char *stops);
bool card_word_is(CardWord word, const char *text); /* ignores letter case */
