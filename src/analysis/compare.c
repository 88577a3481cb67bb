/* `cntspice compare`: the signals of one waveform file against those of another. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "study/analysis.h"
#include "wave/compare.h"
#include "wave/wavefile.h"

static const Param PARAMS[] = {
    {"a", PARAM_FILE, .required = true, .positional = true, .help = "the waveforms under test"},
    {"b", PARAM_FILE, .required = true, .positional = true, .help = "the reference"},
    {"signal", PARAM_TEXT, .whole_list = true,
     .help = "only these, each NAME or NAME_IN_A=NAME_IN_B; by default all that both files hold"},
    {"rtol", PARAM_QUANTITY, "%", 0, 1, .fallback = "1%",
     .help = "error allowed, as a share of the reference's value"},
    {"atol", PARAM_QUANTITY, "", 1e-30, 1e9,
     .help =
         "further error allowed, in the signal's unit; by default 0.1 % of the reference's peak"},
    {"level", PARAM_QUANTITY, "", -1e9, 1e9,
     .help = "level of the crossings; by default the middle of the reference's swing"},
    {"from", PARAM_QUANTITY, "", -1e12, 1e12, .help = "start of the range, in the axis's unit"},
    {"to", PARAM_QUANTITY, "", -1e12, 1e12, .help = "end of the range"},
    {"at", PARAM_CHOICE, .choices = "both|a|b", .fallback = "both",
     .help = "whose sample points form the common axis"},
    {"run-a", PARAM_INTEGER, "", 1, WAVEFILE_RUN_LIMIT,
     .help = "plot or step of A, where it has several"},
    {"run-b", PARAM_INTEGER, "", 1, WAVEFILE_RUN_LIMIT, .help = "the same for B"},
    {0},
};

static const Column COLUMNS[] = {
    {"signal", COLUMN_TEXT, "", "its name in A"},
    {"rms", COLUMN_NUMBER, "", "RMS of the difference over the error allowed; above 1 it fails"},
    {"max_error", COLUMN_NUMBER, "", "largest magnitude of A - B, in the signal's unit"},
    {"max_error_at", COLUMN_NUMBER, "", "where that is, in the axis's unit"},
    {"rms_difference", COLUMN_NUMBER, "", "RMS of A - B, in the signal's unit"},
    {"level", COLUMN_NUMBER, "", "level of the crossings"},
    {"crossing_a", COLUMN_NUMBER, "", "first crossing in A"},
    {"crossing_b", COLUMN_NUMBER, "", "first crossing in B"},
    {"crossing_shift", COLUMN_NUMBER, "", "largest shift of A's crossings from B's"},
    {"run", COLUMN_INTEGER, "", "the step, when two stepped files are compared step by step"},
    {0},
};

enum { PLOT_LIMIT = 12 };

typedef struct {
    WaveFile file;
    const WaveSet *waves;
} Side;

static Trace trace_of(const Side *side, const Signal *signal) {
    return (Trace){side->waves->signals.items[0].values, signal->values, side->waves->length};
}

static void judge(Row *row, const Comparison *result) {
    if (result->tested.truncated || result->reference.truncated) {
        row_mismatch(row, "%s is truncated: it does not cover the range; --from and --to narrow it",
                     result->tested.truncated ? "A" : "B");
    }
    if (result->weighted_rms > 1) {
        row_mismatch(row, "the RMS error is %.3g times the tolerance", result->weighted_rms);
        row->cells[table_find_column(row->table, "rms")].marked = true;
    }
    if (result->tested.crossing_count != result->reference.crossing_count) {
        row_note(row, "A crosses the level %zu times and B %zu times",
                 result->tested.crossing_count, result->reference.crossing_count);
    }
}

static void compare_pair(Task *task, const Side sides[2], const Signal *a, const Signal *b,
                         double run) {
    const Point *point = task_point(task);
    const Trace tested = trace_of(&sides[0], a);
    const Trace reference = trace_of(&sides[1], b);
    const CompareSettings settings = {point_number(point, "rtol"),
                                      point_given(point, "atol")
                                          ? point_number(point, "atol")
                                          : compare_default_absolute(reference, b->unit),
                                      point_number(point, "from"),
                                      point_number(point, "to"),
                                      point_number(point, "level"),
                                      (CompareAt)point_choice(point, "at")};
    const Comparison result = compare_traces(tested, reference, &settings);
    Row *row = task_add_row(task);
    row_set_text(row, "signal", a->name);
    row_set(row, "rms", result.weighted_rms);
    row_set(row, "max_error", fabs(result.difference.worst));
    row_set(row, "max_error_at", result.difference.worst_at);
    row_set(row, "rms_difference", result.difference.rms);
    row_set(row, "level", result.level);
    row_set(row, "crossing_a", result.tested.first_crossing);
    row_set(row, "crossing_b", result.reference.first_crossing);
    row_set(row, "crossing_shift", result.worst_shift);
    row_set(row, "run", run);
    judge(row, &result);
    if (row->table->rows.count <= PLOT_LIMIT) {
        const Signal *axis = &sides[1].waves->signals.items[0];
        char name[32];
        snprintf(name, sizeof name, "signal-%zu", row->table->rows.count);
        Plot *plot = task_add_plot(task, name, a->name, (PlotAxis){axis->name, axis->unit},
                                   (PlotAxis){b->name, b->unit});
        plot_add_series(plot, "B", SERIES_LINE, reference);
        plot_add_series(plot, "A", SERIES_DASHED, tested);
    }
}

static bool compare_named(Task *task, const Side sides[2], const char *name, double run,
                          Error *error) {
    char *in_a = string_copy(name);
    char *in_b = in_a;
    strsep(&in_b, "=");
    const Signal *a = wavefile_signal(&sides[0].file, sides[0].waves, in_a, error);
    const Signal *b =
        a ? wavefile_signal(&sides[1].file, sides[1].waves, in_b ? in_b : in_a, error) : NULL;
    free(in_a);
    if (!b) {
        return error_prefix(error, "--signal");
    }
    compare_pair(task, sides, a, b, run);
    return true;
}

static bool compare_common(Task *task, const Side sides[2], double run, Error *error) {
    size_t count = 0;
    for (size_t s = 0; s < 2; s++) {
        for (size_t i = 1; i < sides[s].waves->signals.count; i++) {
            const Signal *signal = &sides[s].waves->signals.items[i];
            const Signal *other = wavefile_match(sides[!s].waves, signal->name);
            if (!other) {
                task_remark(task, "%s is only in %s", signal->name, sides[s].file.path);
            } else if (s == 0) {
                compare_pair(task, sides, signal, other, run);
                count++;
            }
        }
    }
    return count > 0 ||
           error_set(error, ERROR_INPUT,
                     "the files share no signal; pair two with --signal A_NAME=B_NAME");
}

static bool compare_run(Task *task, const Side sides[2], double run, Error *error) {
    const char *unit_a = sides[0].waves->signals.items[0].unit;
    const char *unit_b = sides[1].waves->signals.items[0].unit;
    if (*unit_a && *unit_b && strcmp(unit_a, unit_b) != 0) {
        return error_set(error, ERROR_INPUT, "the axis of A is in %s and that of B in %s", unit_a,
                         unit_b);
    }
    const char *const *names = NULL;
    const size_t named = point_list(task_point(task), "signal", &names);
    bool ok = named > 0 || compare_common(task, sides, run, error);
    for (size_t i = 0; ok && i < named; i++) {
        ok = compare_named(task, sides, names[i], run, error);
    }
    return ok;
}

/* Files with equally many steps are compared step by step. */
static bool compare_files(Task *task, Side sides[2], Error *error) {
    static const char *const flags[] = {"run-a", "run-b"};
    const Point *point = task_point(task);
    const size_t count = sides[0].file.runs.count;
    const bool stepwise = count > 1 && count == sides[1].file.runs.count &&
                          !point_given(point, flags[0]) && !point_given(point, flags[1]);
    for (size_t run = 1; run <= (stepwise ? count : 1); run++) {
        for (size_t s = 0; s < 2; s++) {
            sides[s].waves = wavefile_run(
                &sides[s].file, stepwise ? run : (size_t)point_integer(point, flags[s]), error);
            if (!sides[s].waves) {
                return error_prefix(error, "--%s", flags[s]);
            }
        }
        if (!compare_run(task, sides, stepwise ? (double)run : NAN, error)) {
            return false;
        }
    }
    return true;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    if (point_number(point, "from") >= point_number(point, "to")) {
        return error_set(error, ERROR_INPUT, "--from must lie before --to");
    }
    Side sides[2] = {0};
    const bool ok = wavefile_read(point_text(point, "a"), &sides[0].file, error) &&
                    wavefile_read(point_text(point, "b"), &sides[1].file, error) &&
                    compare_files(task, sides, error);
    wavefile_free(&sides[0].file);
    wavefile_free(&sides[1].file);
    return ok;
}

const Analysis compare_analysis = {
    .name = "compare",
    .summary = "Compare the waveforms of two files",
    .description = "The error allowed at each point is atol + rtol |B|. A signal is a mismatch "
                   "when its RMS error exceeds that, or when either waveform stops short.",
    .example = "netlists/waves/rc-step.csv netlists/waves/rc-step.raw",
    .params = (const Param *const[]){PARAMS, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
};
