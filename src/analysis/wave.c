/* `cntspice wave`: a simulator's waveform file as a table. */
#include <string.h>

#include "base/file.h"
#include "study/analysis.h"
#include "wave/wavefile.h"

static const Param PARAMS[] = {
    {"file", PARAM_FILE, .required = true, .positional = true,
     .help = "a raw file of ngspice, LTspice or Xyce, a .prn, an HSPICE .tr0 or .sw0, or CSV"},
    {"signal", PARAM_TEXT, .whole_list = true, .help = "only these signals; by default all"},
    {"run", PARAM_INTEGER, "", 1, WAVEFILE_RUN_LIMIT,
     .help = "only this plot or step, counted from 1"},
    {0},
};

enum { PLOTTED_SERIES_LIMIT = 12 };
#define RUN_COLUMN "run"

typedef VEC(const Signal *) Signals;

/* The axis comes first. */
static bool choose_signals(const Point *point, const WaveFile *file, const WaveSet *waves,
                           Signals *chosen, Error *error) {
    const char *const *names = NULL;
    const size_t named = point_list(point, "signal", &names);
    for (size_t i = 0; i < (named > 0 ? 1 : waves->signals.count); i++) {
        vec_push(chosen, &waves->signals.items[i]);
    }
    for (size_t i = 0; i < named; i++) {
        const Signal *signal = wavefile_signal(file, waves, names[i], error);
        if (!signal) {
            return error_prefix(error, "--signal");
        }
        bool repeated = false;
        for (size_t k = 0; k < chosen->count; k++) {
            repeated |= chosen->items[k] == signal;
        }
        if (!repeated) {
            vec_push(chosen, signal);
        }
    }
    return true;
}

static void add_columns(Table *table, const Signals *signals, bool several_runs) {
    for (size_t i = 0; i < signals->count; i++) {
        const Signal *signal = signals->items[i];
        table_add_column(table, &(Column){signal->name, COLUMN_NUMBER, signal->unit, ""});
    }
    if (several_runs && table_find_column(table, RUN_COLUMN) == COLUMN_ABSENT) {
        table_add_column(table, &(Column){RUN_COLUMN, COLUMN_INTEGER, "", "the plot or step"});
    }
}

static bool fits_table(const Table *table, const Signals *signals) {
    bool fits = signals->count + 1 == table->columns.count;
    for (size_t i = 0; fits && i < signals->count; i++) {
        fits = strcmp(signals->items[i]->name, table->columns.items[i].name) == 0;
    }
    return fits;
}

static void add_rows(Table *table, const Signals *signals, size_t length, size_t run) {
    for (size_t sample = 0; sample < length; sample++) {
        Row *row = table_add_row(table);
        for (size_t i = 0; i < table->columns.count; i++) {
            row->cells[i].number =
                i < signals->count ? signals->items[i]->values[sample] : (double)run;
        }
    }
}

/* Signals in the unit of the first one, while the figure stays legible. */
static void add_series(Plot *plot, const Signals *signals, size_t length, const char *run) {
    for (size_t i = 1; plot && i < signals->count; i++) {
        const Signal *signal = signals->items[i];
        if (strcmp(signal->unit, plot->y.unit) == 0 && plot->series.count < PLOTTED_SERIES_LIMIT) {
            char *label = string_format("%s%s%s", signal->name, *run ? ", " : "", run);
            plot_add_series(plot, label, SERIES_LINE,
                            (Trace){signals->items[0]->values, signal->values, length});
            free(label);
        }
    }
}

static bool tabulate(Task *task, Table *table, const WaveFile *file, Error *error) {
    const size_t only = (size_t)point_integer(task_point(task), "run");
    const size_t first = only > 0 ? only : 1;
    const size_t last = only > 0 ? only : file->runs.count;
    Plot *plot = NULL;
    bool ok = true;
    for (size_t run = first; ok && run <= last; run++) {
        const WaveSet *waves = wavefile_run(file, run, error);
        Signals signals = {0};
        ok = waves && choose_signals(task_point(task), file, waves, &signals, error);
        if (ok && run == first) {
            add_columns(table, &signals, last > first);
            plot = signals.count < 2
                       ? NULL
                       : task_add_plot(task, "signals", path_base_name(file->path),
                                       (PlotAxis){signals.items[0]->name, signals.items[0]->unit},
                                       (PlotAxis){"Signal", signals.items[1]->unit});
        } else if (ok && !fits_table(table, &signals)) {
            ok = error_at(error, file->path, 0,
                          "its %zu plots hold different signals; choose one with --run", last);
        }
        if (ok) {
            add_rows(table, &signals, waves->length, run);
            add_series(plot, &signals, waves->length,
                       last > first ? file->runs.items[run - 1].label : "");
        }
        vec_free(&signals);
    }
    return ok;
}

static bool predict(Task *task, Error *error) {
    Table *table = task_replace_table(task);
    if (!table) {
        return error_set(error, ERROR_INPUT, "wave prints one file, and takes no sweep");
    }
    WaveFile file;
    if (!wavefile_read(point_text(task_point(task), "file"), &file, error)) {
        return false;
    }
    task_remark(task, "%s: %s", path_base_name(file.path), file.format);
    for (size_t i = 0; file.runs.count > 1 && i < file.runs.count; i++) {
        task_remark(task, "run %zu: %s", i + 1, file.runs.items[i].label);
    }
    for (size_t i = 0; i < file.skipped.count; i++) {
        task_remark(task, "left out: %s", file.skipped.items[i]);
    }
    const bool ok = tabulate(task, table, &file, error);
    wavefile_free(&file);
    return ok;
}

const Analysis wave_analysis = {
    .name = "wave",
    .summary = "Print another simulator's waveform file as a table",
    .description = "The columns are the axis and then the signals. Several steps or plots follow "
                   "each other, numbered in a last column `run`.",
    .example = "netlists/waves/rc-step.csv",
    .params = (const Param *const[]){PARAMS, NULL},
    .columns = (const Column *const[]){NULL},
    .predict = predict,
};
