#include "analysis/driver/transistors.h"

#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/driver/characterize.h"
#include "base/file.h"
#include "deck/card.h"
#include "deck/cell_deck.h"

static void caution(Task *task, Row *row, const char *text) {
    if (row) {
        row_note(row, "%s", text);
    } else {
        task_remark(task, "%s", text);
    }
}

static void shared_card_free(void *card) {
    card_free(card);
    free(card);
}

static const char *or_empty(const char *text) {
    return text ? text : "";
}

const Card *card_from_task(Task *task, Error *error) {
    const Point *point = task_point(task);
    const char *path = point_text(point, "card");
    const CardChoice choice = {point_text(point, "corner"),
                               {point_text(point, "nmos"), point_text(point, "pmos")}};
    char *key = string_format("card %s\n%s\n%s\n%s", path, or_empty(choice.section),
                              or_empty(choice.devices[0]), or_empty(choice.devices[1]));
    Card *card = task_shared(task, key);
    Card read;
    if (!card && card_read(path, &choice, file_read_text, &read, error)) {
        card = memory_copy(&read, 1, sizeof read);
        task_share(task, key, card, shared_card_free);
        for (size_t i = 0; i < card->source.files.list.count; i++) {
            task_record_input(task, card->source.files.list.items[i]);
        }
    }
    free(key);
    return card;
}

bool driver_load_card(Task *task, Row *row, Driver *driver, Error *error) {
    const Point *point = task_point(task);
    const Card *card = card_from_task(task, error);
    if (!card) {
        return false;
    }
    if (!point_given(point, "lg")) {
        return error_set(error, ERROR_INPUT, "--card needs the gate length, such as --lg 22nm");
    }
    if (card->guessed_section) {
        caution(task, row, "the card's typical corner is used; --corner picks another");
    }
    const double width = point_number(point, "wn");
    const CardInverter inverter = {
        {width, point_given(point, "wp") ? point_number(point, "wp") : 2 * width},
        point_number(point, "lg"),
        point_number(point, "temp")};
    Text subcircuit = {0};
    deck_add_card_inverter(&subcircuit, card, &inverter);
    const bool ok = driver_characterize(task, subcircuit.data, point_number(point, "vdd"),
                                        inverter.length, driver, error);
    text_free(&subcircuit);
    return ok || error_prefix(error, "%s", point_text(point, "card"));
}

static bool find_stage_input(const StdCell *cell, const char *pin, size_t *input, Error *error) {
    if (cell->stage_count != 1) {
        return error_set(error, ERROR_INPUT,
                         "--cell: %s is not one inverting stage; use the inverter, NAND, NOR, AOI "
                         "or OAI that ends it",
                         cell->name);
    }
    size_t net = 0;
    if (!cell_lookup_input(cell, pin, &net, error)) {
        return error_prefix(error, "--pin");
    }
    for (*input = 0;
         *input + 1 < cell->stages->topology->input_count && cell->stages->inputs[*input] != net;) {
        ++*input;
    }
    return true;
}

bool driver_load_cell(Task *task, Row *row, Driver *driver, Error *error) {
    const Point *point = task_point(task);
    const CellSet *set =
        cell_set_unfitted(task, point_text(point, "cell-tech"),
                          point_given(point, "vdd") ? point_number(point, "vdd") : NAN,
                          point_text(point, "library"), error);
    const StdCell *cell = set ? cell_lookup(set, point_text(point, "cell"), error) : NULL;
    size_t input = 0;
    if (!cell || !find_stage_input(cell, point_text(point, "pin"), &input, error)) {
        return false;
    }
    if (row) {
        cnfet_tech_note(&set->tech, row);
    }
    if (point_given(point, "temp")) {
        caution(task, row, "the CNFETs stay at their technology's temperature");
    }
    if (cell->stages->topology->node_count > NODE_FIRST_INNER) {
        caution(task, row, "the prediction takes the cell's inner nodes as settled");
    }
    Text subcircuit = {0};
    cell_deck_add_driver(&subcircuit, set, cell->stages, input);
    const bool ok = driver_characterize(task, subcircuit.data, set->tech.vdd,
                                        set->tech.device.gate_length, driver, error);
    text_free(&subcircuit);
    return ok;
}
