/* SPICE3 raw files as ngspice, LTspice and Xyce write them: plots one after another, each a header
 * of "Key: value" lines and then its values, as text or as little-endian binary. */
#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/encoding.h"
#include "wave/readers.h"

typedef struct {
    const char *at;
    const char *end;
    bool wide; /* LTspice writes the header of a binary file in UTF-16LE */
    WaveFile *file;
} Cursor;

typedef struct {
    const char *name;
    size_t variable_count;
    size_t point_count;
    double offset; /* LTspice counts time from the first saved point */
    bool ltspice;
    bool binary;
    bool is_complex;
    bool all_double;
    bool by_signal; /* LTspice's "fastaccess" */
    Samples samples;
} RawPlot;

static const char WIDE_TITLE[] = "T\0i\0t\0l\0e\0:";
static const char WIDE_BINARY[] = "\n\0B\0i\0n\0a\0r\0y\0:";

static size_t wide_mark_length(const Text *content) {
    return string_starts_with(text_string(content), "\xff\xfe") ? 2 : 0;
}

static bool is_wide(const Text *content) {
    size_t mark = wide_mark_length(content);
    return content->length >= mark + sizeof WIDE_TITLE &&
           memcmp(content->data + mark, WIDE_TITLE, sizeof WIDE_TITLE) == 0;
}

bool raw_is_text(const Text *content) {
    const char *text = text_string(content);
    text += strspn(text, " \t\n");
    return strncasecmp(text, "Title:", strlen("Title:")) == 0 && strcasestr(text, "\nPlotname:");
}

bool raw_is_binary(const Text *content) {
    if (is_wide(content)) {
        return memmem(content->data, content->length, WIDE_BINARY, sizeof WIDE_BINARY) != NULL;
    }
    return raw_is_text(content) && strstr(content->data, "\nBinary:");
}

/* The next header line in UTF-8. */
static bool read_line(Cursor *cursor, Text *line, Error *error) {
    size_t width = cursor->wide ? 2 : 1;
    const char *start = cursor->at;
    for (;; cursor->at += width) {
        if ((size_t)(cursor->end - cursor->at) < width) {
            return error_at(error, cursor->file->path, 0, "truncated: it ends within a header");
        }
        if (cursor->at[0] == '\n' && (!cursor->wide || cursor->at[1] == '\0')) {
            break;
        }
    }
    cursor->at += width;
    text_clear(line);
    text_add(line, cursor->wide ? "\xff\xfe" : "");
    text_add_bytes(line, start, (size_t)(cursor->at - start));
    return text_decode(line, cursor->file->path, error);
}

/* What follows "key", or NULL when the line has another. */
static const char *field(const char *line, const char *key) {
    size_t length = strlen(key);
    return strncasecmp(line, key, length) == 0 ? line + length + strspn(line + length, " \t")
                                               : NULL;
}

static bool read_count(const char *text, const char *path, size_t *count, Error *error) {
    char *end;
    *count = strtoul(text, &end, 10);
    return (isdigit((unsigned char)text[0]) && *end == '\0') ||
           error_at(error, path, 0, "the header has \"%s\" where a count belongs", text);
}

static const char *variable_unit(const char *type) {
    static const struct {
        const char *type;
        const char *unit;
    } units[] = {{"time", "s"},    {"frequency", "Hz"},     {"voltage", "V"},
                 {"current", "A"}, {"device_current", "A"}, {"subckt_current", "A"}};
    size_t length = strcspn(type, " \t");
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strlen(units[i].type) == length && strncasecmp(type, units[i].type, length) == 0) {
            return units[i].unit;
        }
    }
    return "";
}

/* "INDEX NAME TYPE". Between tabs a name may hold blanks. */
static bool add_variable(RawPlot *plot, const char *line, const char *path, Error *error) {
    char *after;
    size_t index = strtoul(line, &after, 10);
    const char *name = after + strspn(after, " \t");
    if (after == line || index != plot->samples.columns.count || *name == '\0') {
        return error_at(error, path, 0, "expected variable %zu of the header, found \"%.60s\"",
                        plot->samples.columns.count, line);
    }
    size_t length = strcspn(name, strchr(name, '\t') ? "\t" : " ");
    const char *type = name + length + strspn(name + length, " \t");
    samples_add_column(&plot->samples, name, length, variable_unit(type));
    return true;
}

static bool read_field(RawPlot *plot, const char *line, WaveFile *file, Error *error) {
    const char *value;
    if (field(line, "Plotname:")) {
        plot->name = arena_string(&plot->samples.arena, field(line, "Plotname:"));
    } else if (field(line, "Flags:")) {
        plot->is_complex = strcasestr(line, "complex") != NULL;
        plot->all_double = strcasestr(line, "double") != NULL;
        plot->by_signal = strcasestr(line, "fastaccess") != NULL;
        if (strcasestr(line, "unpadded")) {
            return error_at(error, file->path, 0, "unpadded vectors share no axis");
        }
    } else if (field(line, "Command:")) {
        plot->ltspice = plot->ltspice || strcasestr(line, "LTspice");
    } else if (field(line, "Offset:")) {
        plot->offset = strtod(field(line, "Offset:"), NULL);
    }
    value = field(line, "No. Points:");
    if (value) {
        return read_count(value, file->path, &plot->point_count, error);
    }
    value = field(line, "No. Variables:");
    return !value || read_count(value, file->path, &plot->variable_count, error);
}

static bool read_header(Cursor *cursor, RawPlot *plot, Text *buffer, Error *error) {
    const char *path = cursor->file->path;
    bool in_variables = false;
    while (read_line(cursor, buffer, error)) {
        const char *line = buffer->data ? string_trim(buffer->data) : "";
        plot->binary = field(line, "Binary:") != NULL;
        if (plot->binary || field(line, "Values:")) {
            size_t listed = plot->samples.columns.count;
            return (listed > 0 && listed == plot->variable_count) ||
                   error_at(error, path, 0, "the header announces %zu variables and lists %zu",
                            plot->variable_count, listed);
        }
        const char *first_variable = field(line, "Variables:");
        if (first_variable) {
            in_variables = true;
            line = first_variable;
        }
        if (*line != '\0' && !(in_variables ? add_variable(plot, line, path, error)
                                            : read_field(plot, line, cursor->file, error))) {
            return false;
        }
    }
    return false;
}

static bool refuse_truncated(const Cursor *cursor, const RawPlot *plot, size_t found,
                             Error *error) {
    return error_at(error, cursor->file->path, 0, "truncated: \"%s\" has %zu of its %zu points",
                    plot->name, found, plot->point_count);
}

static bool read_binary(Cursor *cursor, RawPlot *plot, Error *error) {
    size_t axis_size = plot->is_complex ? 16 : 8;
    size_t size = plot->ltspice && !plot->all_double && !plot->is_complex ? 4 : axis_size;
    size_t row_size = axis_size + size * (plot->variable_count - 1);
    size_t available = (size_t)(cursor->end - cursor->at) / row_size;
    if (available < plot->point_count) {
        return refuse_truncated(cursor, plot, available, error);
    }
    for (size_t point = 0; point < plot->point_count && !plot->is_complex; point++) {
        for (size_t i = 0; i < plot->variable_count; i++) {
            size_t own_size = i == 0 ? axis_size : size;
            size_t before = i == 0 ? 0 : axis_size + size * (i - 1);
            size_t place = plot->by_signal ? before * plot->point_count + point * own_size
                                           : point * row_size + before;
            vec_push(&plot->samples.values, bytes_real(cursor->at + place, own_size, false));
        }
    }
    cursor->at += row_size * plot->point_count;
    return true;
}

static void skip_space(Cursor *cursor) {
    while (!cursor->wide && cursor->at < cursor->end && isspace((unsigned char)*cursor->at)) {
        cursor->at++;
    }
}

/* A number, or the real part of "re,im". `digits` gets its length without the sign. */
static bool read_number(Cursor *cursor, bool is_complex, double *value, size_t *digits) {
    skip_space(cursor);
    char *after;
    *value = strtod(cursor->at, &after);
    if (after == cursor->at) {
        return false;
    }
    *digits = (size_t)(after - cursor->at) - (*cursor->at == '-');
    if (is_complex && *after == ',') {
        (void)strtod(after + 1, &after);
    }
    cursor->at = after;
    return after == cursor->end || isspace((unsigned char)*after);
}

static bool read_text(Cursor *cursor, RawPlot *plot, Error *error) {
    for (size_t point = 0; point < plot->point_count; point++) {
        double value;
        size_t digits = 0;
        size_t previous_digits = 0;
        bool ok = read_number(cursor, false, &value, &digits) && value == (double)point;
        for (size_t i = 0; ok && i < plot->variable_count; i++) {
            previous_digits = digits;
            ok = read_number(cursor, plot->is_complex, &value, &digits);
            vec_push(&plot->samples.values, value);
        }
        /* Values have one width, so a short one at the very end was cut. */
        bool at_end = cursor->at + strcspn(cursor->at, " \t\n") == cursor->end;
        if (at_end && (!ok || digits < previous_digits)) {
            return refuse_truncated(cursor, plot, point, error);
        }
        if (!ok) {
            return error_at(error, cursor->file->path, 0,
                            "point %zu of \"%s\" is not its index followed by %zu numbers", point,
                            plot->name, plot->variable_count);
        }
    }
    return true;
}

/* LTspice marks points of a compressed transient by the sign of their time. */
static void restore_time(RawPlot *plot) {
    if (plot->ltspice && strcmp(plot->samples.columns.items[0].unit, "s") == 0) {
        for (size_t i = 0; i < plot->samples.values.count; i += plot->variable_count) {
            plot->samples.values.items[i] = fabs(plot->samples.values.items[i]) + plot->offset;
        }
    }
}

static bool starts_header(const Cursor *cursor) {
    if (cursor->wide) {
        return (size_t)(cursor->end - cursor->at) >= sizeof WIDE_TITLE &&
               memcmp(cursor->at, WIDE_TITLE, sizeof WIDE_TITLE) == 0;
    }
    return field(cursor->at, "Title:") || field(cursor->at, "Plotname:");
}

static bool read_plot(Cursor *cursor, RawPlot *plot, Text *buffer, Error *error) {
    WaveFile *file = cursor->file;
    if (!read_header(cursor, plot, buffer, error) ||
        !(plot->binary ? read_binary(cursor, plot, error) : read_text(cursor, plot, error))) {
        return false;
    }
    skip_space(cursor);
    if (cursor->at < cursor->end && !starts_header(cursor)) {
        return error_at(error, file->path, 0,
                        "\"%s\" has more data than the %zu points of its header; was the "
                        "simulation cut short?",
                        plot->name, plot->point_count);
    }
    file->format = arena_format(&file->arena, "%s %s raw", plot->ltspice ? "LTspice" : "SPICE",
                                plot->binary ? "binary" : "ASCII");
    if (plot->is_complex || plot->point_count < 2) {
        vec_push(&file->skipped, arena_string(&file->arena, plot->name));
        return true;
    }
    restore_time(plot);
    return samples_flush(&plot->samples, plot->name, file, error);
}

bool raw_parse(const Text *content, WaveFile *file, Error *error) {
    Cursor cursor = {content->data + wide_mark_length(content), content->data + content->length,
                     is_wide(content), file};
    Text buffer = {0};
    bool ok = true;
    while (ok && cursor.at < cursor.end) {
        RawPlot plot = {.name = "unnamed plot", .ltspice = cursor.wide};
        ok = read_plot(&cursor, &plot, &buffer, error);
        samples_free(&plot.samples);
    }
    text_free(&buffer);
    return ok;
}
