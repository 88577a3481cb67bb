#include "layout/words.h"

#include <string.h>

#include "base/text.h"

char *words_next_line(char **cursor) {
    char *line = strsep(cursor, "\n");
    if (line != NULL) {
        line[strcspn(line, "#")] = '\0';
    }
    return line;
}

/* Text pasted from a page brings no-break spaces. */
static size_t blank_length(const char *text) {
    if (text[0] == ' ' || text[0] == '\t' || text[0] == '\r') {
        return 1;
    }
    return text[0] == '\xC2' && text[1] == '\xA0' ? 2 : 0;
}

char *words_next(char **cursor) {
    char *word = *cursor;
    while (blank_length(word) > 0) {
        word += blank_length(word);
    }
    char *end = word;
    while (*end != '\0' && blank_length(end) == 0) {
        end++;
    }
    *cursor = end + blank_length(end);
    *end = '\0';
    return end == word ? NULL : word;
}

bool words_check_version(char *rest, int newest, Error *error) {
    const char *text = string_trim(rest);
    char *end = NULL;
    const long version = strtol(text, &end, 10);
    if (*end != '\0' || version < 1 || version > newest) {
        return error_set(error, ERROR_INPUT,
                         "version \"%.20s\" is not known; this program reads up to version %d",
                         text, newest);
    }
    return true;
}
