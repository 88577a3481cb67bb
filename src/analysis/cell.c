/* `cntspice cell`: a library's cells, and whether each does in ngspice what its function says. */
#include <math.h>
#include <stdio.h>

#include "analysis/cell_params.h"
#include "deck/cell_deck.h"
#include "deck/cnfet_job.h"
#include "deck/exercise_deck.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"cell", PARAM_TEXT, .whole_list = true, .help = "only these cells; by default all"},
    {"library", PARAM_MODEL, .fallback = "standard", .help = "cell library: standard or a file"},
    {0},
};

static const Column COLUMNS[] = {
    {"cell", COLUMN_TEXT, "", "its name"},
    {"pins", COLUMN_TEXT, "", "inputs, then outputs"},
    {"stages", COLUMN_INTEGER, "", "logic stages"},
    {"transistors", COLUMN_INTEGER, "", "transistors"},
    {"area", COLUMN_NUMBER, "m^2", "its width in the row times the row's height"},
    {"steps", COLUMN_INTEGER, "", "input states that it is taken through"},
    {"wrong", COLUMN_INTEGER, "", "steps after which an output is not at its function's rail"},
    {"worst_level", COLUMN_NUMBER, "V", "the furthest that an output stays from that rail"},
    {0},
};

/* An output further than this share of the supply from its rail is wrong. */
#define LEVEL_TOLERANCE 0.1

typedef struct {
    const CellSet *set;
    double periods[]; /* by the cell's index */
} State;

static void add_cell(Task *task, State *state, const StdCell *cell) {
    const CellSet *set = state->set;
    const CellFamily *family = cell->family;
    Text text = {0};
    for (size_t pin = 0; pin < family->input_count + family->output_count; pin++) {
        text_printf(&text, "%s%s", pin > 0 ? " " : "", family->nets[pin]);
    }
    Exercise exercise = exercise_of(family);
    Row *row = task_add_row(task);
    row_set_text(row, "cell", cell->name);
    row_set_text(row, "pins", text_string(&text));
    row_set(row, "stages", (double)cell->stage_count);
    row_set(row, "transistors", (double)cell->fet_count);
    row_set(row, "area", cell->width * set->tech.cell_height);
    row_set(row, "steps", (double)exercise.count);
    cnfet_tech_note(&set->tech, row);
    if (task_wants_decks(task)) {
        text_clear(&text);
        const double period = state->periods[cell->index] =
            exercise_deck(&text, set, cell, &exercise);
        const SpiceJob job =
            cnfet_transient_job(&text, set->tech.vdd, period * (double)exercise.count);
        task_queue(task, row, cell->name, &job, cell->index);
    }
    text_free(&text);
    vec_free(&exercise);
}

static bool predict(Task *task, Error *error) {
    const CellSet *set = cell_set_unfitted_from_task(task, error);
    if (!set) {
        return false;
    }
    State *state = memory_new(1, sizeof(State) + set->count * sizeof(double));
    state->set = set;
    task_set_state(task, state, free);
    const char *const *names = NULL;
    const size_t named = point_list(task_point(task), "cell", &names);
    Text subcircuits = {0};
    cnfet_deck_add_models(&subcircuits, &set->tech, &set->device);
    for (size_t i = 0; i < (named > 0 ? named : set->count); i++) {
        const StdCell *cell = named > 0 ? cell_lookup(set, names[i], error) : &set->cells[i];
        if (!cell) {
            text_free(&subcircuits);
            return error_prefix(error, "--cell");
        }
        add_cell(task, state, cell);
        cell_deck_add_subcircuit(&subcircuits, set, cell);
    }
    return task_write_text(task, "decks/cells.sub", &subcircuits, error);
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    const State *state = task_state(task);
    const CellFamily *family = state->set->cells[tag].family;
    const double vdd = state->set->tech.vdd;
    Trace outputs[CELL_OUTPUT_LIMIT];
    for (size_t i = 0; i < family->output_count; i++) {
        char name[32];
        snprintf(name, sizeof name, "v(out%zu)", i);
        if (!waveset_trace(waves, name, &outputs[i], error)) {
            return false;
        }
    }
    Exercise exercise = exercise_of(family);
    size_t wrong = 0;
    double worst = 0;
    for (size_t step = 0; step < exercise.count; step++) {
        double miss = 0;
        for (unsigned i = 0; i < family->output_count; i++) {
            const double level = trace_at(outputs[i], (double)(step + 1) * state->periods[tag]);
            miss = fmax(miss, fabs(level - vdd * truth_at(exercise.items[step].outputs, i)));
        }
        if (miss > LEVEL_TOLERANCE * vdd && wrong++ == 0) {
            row_mismatch(row, "an output is wrong after step %zu", step + 1);
        }
        worst = fmax(worst, miss);
    }
    vec_free(&exercise);
    row_set(row, "wrong", (double)wrong);
    row_set(row, "worst_level", worst);
    return true;
}

const Analysis cell_analysis = {
    .name = "cell",
    .summary = "List the CNFET cells and check their functions in ngspice",
    .description = "Simulates each cell's truth table, and that flip-flops and latches take and "
                   "hold their state. With --out it writes the cells as subcircuits, in cells.sub.",
    .example = "--cell NAND2_X1,XOR2_X1,DFF_X1",
    .params = (const Param *const[]){PARAMS, cnfet_tech_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
