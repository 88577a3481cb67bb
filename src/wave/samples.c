/* From a file's rows to runs: every reader's samples pass the same checks here. */
#include <ctype.h>
#include <math.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

#include "base/names.h"
#include "wave/readers.h"

/* The columns that become signals. */
typedef struct {
    VEC(size_t) columns;
    Names names;
} Selection;

unsigned long long bytes_integer(const char *bytes, size_t size, bool big_endian) {
    unsigned long long value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | (unsigned char)bytes[big_endian ? i : size - 1 - i];
    }
    return value;
}

double bytes_real(const char *bytes, size_t size, bool big_endian) {
    uint64_t bits = bytes_integer(bytes, size, big_endian);
    if (size == sizeof(float)) {
        uint32_t narrow = (uint32_t)bits;
        float value;
        memcpy(&value, &narrow, sizeof value);
        return value;
    }
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

const char *samples_guess_unit(const char *name) {
    if (string_same_name(name, "time") || string_same_name(name, "t")) {
        return "s";
    }
    if (string_ends_with(name, "#branch")) {
        return "A";
    }
    const char *close = strchr(name, ')');
    if (!close || close[1] != '\0' || name[1] != '(') {
        return "";
    }
    int kind = tolower((unsigned char)name[0]);
    return kind == 'v' ? "V" : kind == 'i' ? "A" : "";
}

void samples_add_column(Samples *samples, const char *name, size_t length, const char *unit) {
    const char *copy = length > 0
                           ? arena_substring(&samples->arena, name, length)
                           : arena_format(&samples->arena, "column%zu", samples->columns.count + 1);
    vec_push(&samples->columns, (SampleColumn){copy, unit ? unit : samples_guess_unit(copy)});
}

void samples_free(Samples *samples) {
    vec_free(&samples->columns);
    vec_free(&samples->values);
    arena_free(&samples->arena);
}

static size_t row_count(const Samples *samples) {
    return samples->values.count / samples->columns.count;
}

static double sample(const Samples *samples, size_t row, size_t column) {
    return samples->values.items[row * samples->columns.count + column];
}

static bool is_counter(const char *name) {
    return string_same_name(name, "index") || string_same_name(name, "stepnum");
}

/* ngspice's wrdata and Virtuoso's export write the axis again before each signal. */
static bool repeats_axis(const Samples *samples, size_t axis, size_t column) {
    const char *name = samples->columns.items[column].name;
    return strcasecmp(name, samples->columns.items[axis].name) == 0 ||
           (string_ends_with(name, " X") &&
            string_ends_with(samples->columns.items[axis].name, " X"));
}

static bool same_values(const Samples *samples, size_t a, size_t b) {
    for (size_t row = 0; row < row_count(samples); row++) {
        if (sample(samples, row, a) != sample(samples, row, b)) {
            return false;
        }
    }
    return true;
}

static void select_column(Selection *selection, const Samples *samples, size_t column) {
    Text name = {0};
    text_add(&name, samples->columns.items[column].name);
    while (names_find(&selection->names, name.data, name.length) != NAME_ABSENT) {
        text_printf(&name, "#%zu", column + 1);
    }
    names_add(&selection->names, name.data, name.length);
    vec_push(&selection->columns, column);
    text_free(&name);
}

static bool select_columns(const Samples *samples, const char *path, Selection *selection,
                           Error *error) {
    size_t axis = 0;
    while (axis + 1 < samples->columns.count && is_counter(samples->columns.items[axis].name)) {
        axis++;
    }
    select_column(selection, samples, axis);
    for (size_t column = axis + 1; column < samples->columns.count; column++) {
        if (!repeats_axis(samples, axis, column)) {
            select_column(selection, samples, column);
        } else if (!same_values(samples, axis, column)) {
            return error_at(error, path, 0, "column %zu is a second, different axis (%s)",
                            column + 1, samples->columns.items[column].name);
        }
    }
    return selection->columns.count > 1 ||
           error_at(error, path, 0, "a waveform needs an axis and at least one signal");
}

static bool require_finite(const Samples *samples, const char *path, Error *error) {
    size_t width = samples->columns.count;
    for (size_t i = 0; i < samples->values.count; i++) {
        if (!isfinite(samples->values.items[i])) {
            return error_at(error, path, 0, "sample %zu of %s is not a finite number",
                            i / width + 1, samples->columns.items[i % width].name);
        }
    }
    return true;
}

/* The row after the last one of the pass that starts at `first`. Time only runs forwards. */
static size_t pass_end(const Samples *samples, size_t axis, size_t first) {
    double direction = strcmp(samples->columns.items[axis].unit, "s") == 0 ? 1 : 0;
    size_t row = first + 1;
    for (; row < row_count(samples); row++) {
        double step = sample(samples, row, axis) - sample(samples, row - 1, axis);
        if (step * direction < 0) {
            break;
        }
        if (step != 0) {
            direction = copysign(1, step);
        }
    }
    return row;
}

static void add_run(const Samples *samples, const Selection *selection, size_t first, size_t end,
                    const char *label, WaveFile *file) {
    size_t axis = selection->columns.items[0];
    bool reversed = sample(samples, end - 1, axis) < sample(samples, first, axis);
    WaveRun run = {.label = label, .waves = {.length = end - first}};
    for (size_t i = 0; i < selection->columns.count; i++) {
        size_t column = selection->columns.items[i];
        double *values = waveset_add(&run.waves, selection->names.list.items[i],
                                     samples->columns.items[column].unit);
        for (size_t row = first; row < end; row++) {
            values[row - first] = sample(samples, reversed ? end - 1 - (row - first) : row, column);
        }
    }
    vec_push(&file->runs, run);
}

/* A further pass must start about where the first did; anything else is a shuffled file. */
static bool add_runs(const Samples *samples, const Selection *selection, const char *label,
                     WaveFile *file, Error *error) {
    const double restart_tolerance = 1e-3;
    size_t axis = selection->columns.items[0];
    const char *name = samples->columns.items[axis].name;
    for (size_t first = 0, end; first < row_count(samples); first = end) {
        end = pass_end(samples, axis, first);
        double span = fabs(sample(samples, end - 1, axis) - sample(samples, first, axis));
        if (end < row_count(samples) &&
            (span == 0 || fabs(sample(samples, end, axis) - sample(samples, 0, axis)) >
                              restart_tolerance * span)) {
            return error_at(error, file->path, 0,
                            "the axis, %s, turns back at sample %zu, from %g to %g", name, end + 1,
                            sample(samples, end - 1, axis), sample(samples, end, axis));
        }
        if (span == 0 || !isfinite(span)) {
            return error_at(error, file->path, 0,
                            "from sample %zu on, the axis, %s, has no range to draw a waveform on",
                            first + 1, name);
        }
        if (file->runs.count == WAVEFILE_RUN_LIMIT) {
            return error_at(error, file->path, 0, "more runs than the limit of %d",
                            WAVEFILE_RUN_LIMIT);
        }
        add_run(samples, selection, first, end, label, file);
    }
    return true;
}

bool samples_flush(Samples *samples, const char *label, WaveFile *file, Error *error) {
    if (samples->columns.count > WAVEFILE_SIGNAL_LIMIT) {
        return error_at(error, file->path, 0, "more signals than the limit of %d",
                        WAVEFILE_SIGNAL_LIMIT);
    }
    if (samples->values.count == 0) {
        return true;
    }
    Selection selection = {0};
    bool ok = require_finite(samples, file->path, error) &&
              select_columns(samples, file->path, &selection, error) &&
              add_runs(samples, &selection, arena_string(&file->arena, label), file, error);
    vec_free(&selection.columns);
    names_free(&selection.names);
    samples->values.count = 0;
    return ok;
}
