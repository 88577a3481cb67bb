/* `cntspice wire`: the parasitics of one wire. */
#include <math.h>

#include "analysis/wire_params.h"
#include "deck/ladder.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"ramp", PARAM_QUANTITY, "s", 1e-14, 1e-5, .fallback = "100ps",
     .help = "duration of the edge on the wire, for the inductance criterion and the subcircuit"},
    {0},
};

static const Column COLUMNS[] = {
    {"r", COLUMN_NUMBER, "Ohm", "resistance of the whole wire, contacts included"},
    {"l", COLUMN_NUMBER, "H", "inductance, kinetic and magnetic"},
    {"c", COLUMN_NUMBER, "F", "capacitance, with both neighbours at rest"},
    {"r_contact", COLUMN_NUMBER, "Ohm", "quantum and imperfect contact resistance at each end"},
    {"c_couple", COLUMN_NUMBER, "F", "the part of c that goes to each neighbour"},
    {"tubes", COLUMN_INTEGER, "", "conducting tubes"},
    {"shells", COLUMN_INTEGER, "", "shells in each tube"},
    {"mean_free_path", COLUMN_NUMBER, "m", "in the outermost shell, or in bulk copper"},
    {"r_per_length", COLUMN_NUMBER, "Ohm/m", "resistance per length, without the contacts"},
    {"resistivity", COLUMN_NUMBER, "Ohm*m", "of the copper within its barrier"},
    {"l_kinetic", COLUMN_NUMBER, "H", "kinetic inductance"},
    {"l_magnetic", COLUMN_NUMBER, "H", "magnetic inductance"},
    {"c_electrostatic", COLUMN_NUMBER, "F", "electrostatic capacitance"},
    {"c_quantum", COLUMN_NUMBER, "F", "quantum capacitance, in series; empty where neglected"},
    {"damping", COLUMN_NUMBER, "", "Gupta (2.8); the line can ring below 1"},
    {"inductance_matters", COLUMN_INTEGER, "", "whether Gupta (2.9) holds for an edge of --ramp"},
    {"inductive_from", COLUMN_NUMBER, "m", "shortest length at which (2.9) holds; empty for none"},
    {"inductive_to", COLUMN_NUMBER, "m", "longest such length"},
    {0},
};

static void fill_parasitics(Row *row, const Wire *wire) {
    const Line *line = &wire->line;
    row_set(row, "r", line_total_resistance(line));
    row_set(row, "l", line->inductance);
    row_set(row, "c", line->capacitance);
    row_set(row, "r_contact", line->contact);
    row_set(row, "c_couple", line->coupling > 0 ? line->coupling : NAN);
    row_set(row, "tubes", wire->tubes);
    row_set(row, "shells", wire->shells);
    row_set(row, "mean_free_path", wire->mean_free_path);
    row_set(row, "r_per_length", line->resistance / wire->length);
    row_set(row, "resistivity", wire->resistivity);
    row_set(row, "l_kinetic", wire->kinetic_inductance);
    row_set(row, "l_magnetic", wire->magnetic_inductance);
    row_set(row, "c_electrostatic", wire->electrostatic_capacitance);
    row_set(row, "c_quantum", wire->quantum_capacitance);
}

static void fill_inductance_criterion(Row *row, const Wire *wire, double ramp) {
    row_set(row, "damping", line_damping(&wire->line));
    row_set(row, "inductance_matters", line_inductance_matters(&wire->line, ramp));
    const LengthRange range = line_inductive_range(&wire->line, ramp);
    if (range.from < range.to) {
        row_set(row, "inductive_from", range.from * wire->length);
        row_set(row, "inductive_to", range.to * wire->length);
    }
}

static bool write_subcircuit(Task *task, const Line *line, double ramp, Error *error) {
    Ladder ladder;
    ladder_choose(line, ramp, &ladder);
    Text text = {0};
    deck_ladder_subcircuit(&text, "wire", line, &ladder);
    return task_write_text(task, "decks/wire.sub", &text, error);
}

static bool predict(Task *task, Error *error) {
    Row *row = task_add_row(task);
    Wire wire;
    if (!wire_params_load(task, row, &wire, error)) {
        return false;
    }
    const double ramp = point_number(task_point(task), "ramp");
    fill_parasitics(row, &wire);
    fill_inductance_criterion(row, &wire, ramp);
    return !task_writes_files(task) || write_subcircuit(task, &wire.line, ramp, error);
}

const Analysis wire_analysis = {
    .name = "wire",
    .summary = "Resistance, inductance and capacitance of a copper or nanotube wire",
    .description = "Gupta's temperature-dependent model of copper and single-walled bundles, and "
                   "Zhao's of nanoscale copper, bundles and multi-walled tubes. With --out, each "
                   "wire is also written as a plain SPICE subcircuit.",
    .example = "--material cu,swcnt --length 1mm --temp 300:500:100",
    .params = (const Param *const[]){wire_params, PARAMS, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
};
