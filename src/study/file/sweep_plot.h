/* Plots of the columns of a result table. */
#pragma once

#include "study/file/rows.h"
#include "table/plot.h"

enum { PLOT_SERIES_LIMIT = 48 };

typedef struct {
    const Table *table;
    Indices rows;
    size_t x;
    Indices y;
    Indices by; /* each combination of their values gets its own series */
    bool style_chosen;
    SeriesStyle style;
    const char *label; /* or NULL */
} SeriesChoice;

/* Chooses `by` as the swept columns other than x that vary among the rows. */
void series_choose_groups(SeriesChoice *choice, size_t swept_count);
bool series_add(Plot *plot, const SeriesChoice *choice, Error *error);
void series_choice_free(SeriesChoice *choice);

/* The title of an axis that shows these columns. It lives in the arena. */
const char *series_axis_label(Arena *arena, const Table *table, const Indices *columns);

typedef VEC(Plot *) Plots;

/* For an analysis that names none: its main results along its longest sweep, and predictions
 * against simulations. Their names start with `prefix`. The caller frees them and the vector. */
Plots sweep_default_plots(const Table *table, size_t swept_count, const char *prefix);
