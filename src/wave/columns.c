/* Columns of numbers under a line of names: Xyce's .prn, ngspice's wrdata, and LTspice's export of
 * a stepped run. */
#include <string.h>

#include "wave/readers.h"

static const char XYCE_FOOTER[] = "End of Xyce";
static const char LTSPICE_STEP[] = "Step Information:";
static const char SEPARATORS[] = " \t,";

typedef struct {
    WaveFile *file;
    Samples samples;
    const char *label;
    size_t line;
} Reader;

static bool starts_with_number(const char *text) {
    text += *text == '-' || *text == '+';
    text += *text == '.';
    return *text >= '0' && *text <= '9';
}

/* Blanks alone between the first two numbers of the data set these files apart from CSV. */
bool columns_is_text(const Text *content) {
    const char *text = text_string(content);
    if (strstr(text, XYCE_FOOTER) || strstr(text, LTSPICE_STEP)) {
        return true;
    }
    for (const char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \n");
        if (starts_with_number(line)) {
            char *after;
            (void)strtod(line, &after);
            size_t blanks = strspn(after, " ");
            return blanks > 0 && starts_with_number(after + blanks);
        }
    }
    return false;
}

/* Separators within brackets belong to the name: "V(a,b)", "{V(a) + 1}". */
static size_t name_length(const char *name) {
    size_t depth = 0;
    size_t length = 0;
    for (; name[length] && (depth > 0 || !strchr(SEPARATORS, name[length])); length++) {
        if (strchr("({", name[length])) {
            depth++;
        } else if (depth > 0 && strchr(")}", name[length])) {
            depth--;
        }
    }
    return length;
}

static bool read_names(Reader *reader, const char *line, Error *error) {
    const char *path = reader->file->path;
    if (starts_with_number(line)) {
        return error_at(error, path, reader->line,
                        "the columns have no names; in ngspice, set wr_vecnames before wrdata");
    }
    for (const char *name = line; *name; name += strspn(name, SEPARATORS)) {
        size_t length = name_length(name);
        if (string_starts_with(name, "Re(") || string_starts_with(name, "Im(")) {
            return error_at(error, path, 0, "an AC analysis is of no use here");
        }
        samples_add_column(&reader->samples, name, length, NULL);
        name += length;
    }
    return true;
}

static bool read_row(Reader *reader, const char *line, Error *error) {
    size_t found = 0;
    for (const char *at = line; *at; at += strspn(at, SEPARATORS), found++) {
        char *after;
        vec_push(&reader->samples.values, strtod(at, &after));
        if (after == at || (*after && !strchr(SEPARATORS, *after))) {
            return error_at(error, reader->file->path, reader->line, "\"%.*s\" is not a number",
                            (int)strcspn(at, SEPARATORS), at);
        }
        at = after;
    }
    return found == reader->samples.columns.count ||
           error_at(error, reader->file->path, reader->line, "%zu numbers under %zu names%s", found,
                    reader->samples.columns.count,
                    found < reader->samples.columns.count ? "; is the file truncated?" : "");
}

static bool read_line(Reader *reader, const char *line, Error *error) {
    if (*line == '\0' || *line == '#' || string_starts_with(line, XYCE_FOOTER)) {
        return true;
    }
    if (string_starts_with(line, LTSPICE_STEP)) {
        bool ok = samples_flush(&reader->samples, reader->label, reader->file, error);
        line += strlen(LTSPICE_STEP);
        reader->label = line + strspn(line, " ");
        return ok;
    }
    return reader->samples.columns.count == 0 ? read_names(reader, line, error)
                                              : read_row(reader, line, error);
}

bool columns_parse(const Text *content, WaveFile *file, Error *error) {
    file->format = strstr(content->data, XYCE_FOOTER) ? "Xyce print" : "columns of text";
    Reader reader = {.file = file, .label = ""};
    char *copy = string_copy(content->data);
    bool ok = true;
    for (char *rest = copy; ok && rest;) {
        reader.line++;
        ok = read_line(&reader, string_trim(strsep(&rest, "\n")), error);
    }
    ok = ok && samples_flush(&reader.samples, reader.label, file, error);
    samples_free(&reader.samples);
    free(copy);
    return ok;
}
