/* An analysis binds a model to its decks and measurements. For each point the runner calls
 * `predict`, then `measure` for each queued deck in order, then `conclude`. It fills x_error,
 * the swept columns and the checks itself. */
#pragma once

#include "study/param.h"
#include "study/task.h"

typedef struct {
    const char *name;        /* "stage", "layout check" */
    const char *summary;     /* one line, no full stop */
    const char *description; /* a short paragraph for --help */
    const char *example;     /* arguments that work in the root of a checkout */

    /* Both lists end with NULL and each table with {0}. The first entry of a name wins. */
    const Param *const *params;
    const Column *const *columns;

    /* Adds the point's rows with their predictions, and queues decks. False fails its rows. */
    bool (*predict)(Task *task, Error *error);

    /* Optional. Fills x_spice from one deck; `row` and `tag` are as queued. False fails the row. */
    bool (*measure)(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error);

    /* Optional. Runs only when the point queued decks and every one of them was measured. */
    bool (*conclude)(Task *task, Error *error);
} Analysis;
