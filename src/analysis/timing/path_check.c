#include "analysis/timing/path_check.h"

#include <math.h>

#include "deck/path_deck.h"

enum { PATH_STAGE_LIMIT = 10000 };

typedef struct {
    const char *column;
    double vdd;
    size_t pieces_left;
    double delay;
} PathSum;

typedef VEC(PathSum) PathSums;

static void sums_free(void *object) {
    PathSums *sums = object;
    vec_free(sums);
    free(sums);
}

void path_check_queue(Task *task, Row *row, const char *name, const char *column,
                      const NominalTiming *nominal, const TimingPath *path) {
    if (!task_wants_decks(task)) {
        return;
    }
    if (path->steps.count > PATH_STAGE_LIMIT || !isfinite(path->delay)) {
        row_note(row, "a path of over %d stages, or without drive, is not simulated",
                 PATH_STAGE_LIMIT);
        return;
    }
    if (!task_state(task)) {
        task_set_state(task, NEW(PathSums, 1), sums_free);
    }
    PathSums *sums = task_state(task);
    const size_t pieces = path_deck_count(path);
    vec_push(sums, (PathSum){column, nominal->sized->cells->tech.vdd, pieces});
    for (size_t piece = 0; piece < pieces; piece++) {
        Text deck = {0};
        const SpiceJob job = path_deck_build(&deck, nominal, path, piece);
        char *numbered = string_format("%s-%zu", name, piece + 1);
        task_queue(task, row, pieces > 1 ? numbered : name, &job, sums->count - 1);
        free(numbered);
        text_free(&deck);
    }
}

bool path_check_measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    PathSum *sum = &((PathSums *)task_state(task))->items[tag];
    double delay = 0;
    if (!path_deck_measure(waves, sum->vdd, &delay, error)) {
        return false;
    }
    sum->delay += delay;
    if (--sum->pieces_left == 0) {
        row_set(row, sum->column, sum->delay);
    }
    return true;
}
