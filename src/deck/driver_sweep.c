#include "deck/driver_sweep.h"

#include "deck/deck.h"

enum { TIME_STEPS_PER_GRID_STEP = 3 };

static void add_copy(Text *deck, size_t j, const char *input, const char *output, double vdd) {
    text_printf(deck, "X%zu in%zu out%zu vdd%zu driver size=1\n", j, j, j, j);
    text_printf(deck, "Vin%zu in%zu %s 0\n", j, j, input);
    text_printf(deck, "Vout%zu out%zu 0 %s\n", j, j, output);
    text_printf(deck, "Vdd%zu vdd%zu 0 %s\n", j, j, deck_number(vdd).text);
    text_printf(deck, ".save i(vin%zu) i(vout%zu) i(vdd%zu)\n", j, j, j);
}

static void add_copies(Text *deck, const char *subcircuit, const DriverTable *table) {
    text_add(deck, subcircuit);
    for (size_t j = 0; j < table->output.count; j++) {
        add_copy(deck, j, "sweep", deck_number(table_axis_voltage(&table->output, j)).text,
                 table->vdd);
    }
}

void deck_driver_currents(Text *deck, const char *subcircuit, const DriverTable *table) {
    deck_title(deck, "Static currents of a driver");
    add_copies(deck, subcircuit, table);
    const TableAxis *axis = &table->input;
    deck_comment(deck, "The sweep counts grid steps, so that rounding cannot drop the last");
    text_printf(deck, "Vindex index 0 0\nEsweep sweep 0 index 0 %s\n",
                deck_number(axis->step).text);
    text_printf(deck, ".options reltol=1e-6\n.dc Vindex -%zu %zu 1\n.end\n", axis->margin,
                axis->count - 1 - axis->margin);
}

static char *round_trip(const TableAxis *axis, double sweep_time) {
    NumberText low = deck_number(table_axis_voltage(axis, 0));
    return string_format("PWL(0 %s %s %s %s %s)", low.text, deck_number(sweep_time).text,
                         deck_number(table_axis_voltage(axis, axis->count - 1)).text,
                         deck_number(2 * sweep_time).text, low.text);
}

void deck_driver_charges(Text *deck, const char *subcircuit, const DriverTable *table,
                         double sweep_time) {
    deck_title(deck, "Terminal charges of a driver");
    add_copies(deck, subcircuit, table);
    char *input = round_trip(&table->input, sweep_time);
    char *output = round_trip(&table->output, sweep_time);
    text_printf(deck, "Vsweep sweep 0 %s\n", input);
    add_copy(deck, table->output.count, "0", output, table->vdd);
    free(input);
    free(output);
    NumberText step =
        deck_number(sweep_time / (double)(TIME_STEPS_PER_GRID_STEP * table->input.count));
    text_printf(deck, ".options reltol=1e-4\n.tran %s %s 0 %s\n.end\n", step.text,
                deck_number(2 * sweep_time).text, step.text);
}
