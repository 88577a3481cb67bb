/* `cntspice layout bench`: what immunity costs, and what the cell gains over silicon. */
#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/driver/transistors.h"
#include "analysis/layout/source.h"
#include "deck/bench_deck.h"
#include "layout/floorplan.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"cell", PARAM_TEXT, .required = true, .help = "a combinational library cell, such as NAND2"},
    {"pin", PARAM_TEXT, .help = "the input that the chain uses; by default the first"},
    {"style", PARAM_CHOICE, .choices = "etched|undoped", .fallback = "etched",
     .help = "of the immune layout"},
    {"card", PARAM_FILE, .help = "also build the cell from the MOSFETs of this model card"},
    {"wn", PARAM_QUANTITY, "m", 1e-9, 1e-4,
     .help = "width of its n devices; by default the CNFETs'"},
    {"wp", PARAM_QUANTITY, "m", 1e-9, 1e-4,
     .help = "width of its p devices; twice --wn by default"},
    {"lg", PARAM_QUANTITY, "m", 1e-9, 1e-4, .help = "their gate length; one square by default"},
    {"corner", PARAM_TEXT, .help = "the card's .lib section"},
    {"nmos", PARAM_TEXT, .help = "its n model, where it has several"},
    {"pmos", PARAM_TEXT, .help = "its p model"},
    {0},
};

static const Column COLUMNS[] = {
    {"area", COLUMN_NUMBER, "m^2", "of the immune layout"},
    {"energy_spice", COLUMN_NUMBER, "J", "of its third cell, for a rising and a falling edge"},
    {"delay_spice", COLUMN_NUMBER, "s", "of that cell's slower edge"},
    {"area_penalty", COLUMN_NUMBER, "%", "immune over vulnerable, less one"},
    {"energy_penalty", COLUMN_NUMBER, "%", "likewise, simulated"},
    {"delay_penalty", COLUMN_NUMBER, "%", "likewise, simulated"},
    {"area_gain", COLUMN_NUMBER, "",
     "silicon over immune; the silicon cell is drawn by the same rules"},
    {"energy_gain", COLUMN_NUMBER, "", "likewise, simulated"},
    {"delay_gain", COLUMN_NUMBER, "", "likewise, simulated"},
    {0},
};

enum { IMMUNE, VULNERABLE, SILICON, VERSION_COUNT };

typedef struct {
    BenchPath path;
    Row *row;
    double areas[VERSION_COUNT];
    BenchResult results[VERSION_COUNT];
} State;

static bool add_layout(Task *task, const CellSet *set, size_t version, double *pitch,
                       Error *error) {
    State *state = task_state(task);
    Layout layout;
    const bool ok = layout_generated(
        task,
        version == IMMUNE ? (LayoutStyle)point_choice(task_point(task), "style") : STYLE_VULNERABLE,
        &layout, error);
    *pitch = layout.pitch;
    state->areas[version] = ok ? floorplan_area(&layout) : NAN;
    if (ok && task_wants_decks(task)) {
        Text deck = {0};
        const SpiceJob job =
            bench_deck_layout(&deck, &state->path, &(LayoutProcess){set, layout.pitch}, &layout);
        task_queue(task, state->row, version == IMMUNE ? "immune" : "vulnerable", &job, version);
        text_free(&deck);
    }
    layout_free(&layout);
    return ok;
}

/* Silicon needs space between parallel branches as the etched style has. Its two networks differ
 * in width, so its area is the mean of a layout at each. */
static bool silicon_area(const CellFamily *family, const CardInverter *sizes, double pitch,
                         double *area, Error *error) {
    Sketch sketch = {0};
    bool ok = sketch_cell(family, &sketch, error);
    *area = 0;
    for (size_t i = 0; ok && i < COUNT_OF(sizes->widths); i++) {
        Layout layout;
        ok = sketch_lay_out(&sketch, STYLE_ETCHED, (size_t)ceil(sizes->widths[i] / pitch - 1e-6),
                            pitch, &layout, error);
        *area += ok ? floorplan_area(&layout) / 2 : 0;
        layout_free(&layout);
    }
    sketch_free(&sketch);
    return ok;
}

static bool add_silicon(Task *task, const CellSet *set, double pitch, Error *error) {
    static const char *const of_card[] = {"wn", "wp", "lg", "corner", "nmos", "pmos", NULL};
    const Point *point = task_point(task);
    if (!point_given(point, "card")) {
        return point_refuse_given(point, of_card, "needs --card", error);
    }
    State *state = task_state(task);
    const double width = point_number_or(point, "wn", pitch * point_number(point, "width"));
    const CardInverter sizes = {{width, point_number_or(point, "wp", 2 * width)},
                                point_number_or(point, "lg", pitch),
                                set->tech.device.temperature};
    const Card *card = card_from_task(task, error);
    if (!card || !silicon_area(state->path.family, &sizes, pitch, &state->areas[SILICON], error)) {
        return false;
    }
    row_set(state->row, "area_gain", state->areas[SILICON] / state->areas[IMMUNE]);
    if (task_wants_decks(task)) {
        Text deck = {0};
        const SpiceJob job = bench_deck_silicon(&deck, &state->path, card, &sizes);
        task_queue(task, state->row, "silicon", &job, SILICON);
        text_free(&deck);
    }
    return true;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    State *state = NEW(State, 1);
    task_set_state(task, state, free);
    state->row = task_add_row(task);
    state->results[SILICON] = (BenchResult){NAN, NAN};
    const CellSet *set = cell_set_unfitted_from_task(task, error);
    const StdCell *cell = set ? cell_lookup(set, point_text(point, "cell"), error) : NULL;
    size_t input = 0;
    double pitch = 0;
    if (!cell || !cell_lookup_input(cell, point_text(point, "pin"), &input, error) ||
        !bench_path_find(cell->family, input, set->tech.vdd, &state->path, error) ||
        !add_layout(task, set, IMMUNE, &pitch, error) ||
        !add_layout(task, set, VULNERABLE, &pitch, error)) {
        return false;
    }
    cnfet_tech_note(&set->tech, state->row);
    row_set(state->row, "area", state->areas[IMMUNE]);
    row_set(state->row, "area_penalty", state->areas[IMMUNE] / state->areas[VULNERABLE] - 1);
    return add_silicon(task, set, pitch, error);
}

static bool measure(Task *task, Row *row, size_t version, const WaveSet *waves, Error *error) {
    (void)row;
    State *state = task_state(task);
    return bench_measure(waves, state->path.vdd, &state->results[version], error);
}

static bool conclude(Task *task, Error *error) {
    (void)error;
    const State *state = task_state(task);
    const BenchResult *results = state->results;
    row_set(state->row, "energy_spice", results[IMMUNE].energy);
    row_set(state->row, "delay_spice", results[IMMUNE].delay);
    row_set(state->row, "energy_penalty", results[IMMUNE].energy / results[VULNERABLE].energy - 1);
    row_set(state->row, "delay_penalty", results[IMMUNE].delay / results[VULNERABLE].delay - 1);
    row_set(state->row, "energy_gain", results[SILICON].energy / results[IMMUNE].energy);
    row_set(state->row, "delay_gain", results[SILICON].delay / results[IMMUNE].delay);
    return true;
}

const Analysis layout_bench_analysis = {
    .name = "layout bench",
    .summary =
        "Area, energy and FO4 delay of an immune cell against a vulnerable and a silicon one",
    .description =
        "Extracts both layouts of the cell, and simulates a five-stage fan-out-of-4 chain "
        "of each. With --card it simulates the same circuit in silicon.",
    .example = "--cell NAND2,NOR2",
    .params = (const Param *const[]){PARAMS, layout_intent_params, layout_style_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
    .conclude = conclude,
};
