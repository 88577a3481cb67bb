#include "cell/liberty.h"

#include <math.h>

#include "cell/arc_sample.h"
#include "cell/cell_path.h"
#include "tech/cell_logic.h"

enum { SLEW_COUNT = 8, LOAD_COUNT = 9 };
#define PICO 1e-12
#define FEMTO 1e-15

/* The slowest of the paths by which one edge of an input makes one edge of an output. */
typedef struct {
    bool exists;
    ArcTiming at[SLEW_COUNT][LOAD_COUNT];
} EdgeTable;

typedef struct {
    const StdCell *cell;
    double slews[SLEW_COUNT];
    double loads[LOAD_COUNT];
    EdgeTable tables[2][2]; /* [whether the input rises][ArcEdge of the output] */
} PinArcs;

static void absorb_path(PinArcs *arcs, EdgeTable *table, const CellPath *path) {
    for (size_t s = 0; s < SLEW_COUNT; s++) {
        for (size_t l = 0; l < LOAD_COUNT; l++) {
            const ArcTiming timing =
                cell_path_timing(arcs->cell, path, arcs->slews[s], arcs->loads[l]);
            ArcTiming *worst = &table->at[s][l];
            *worst = table->exists ? (ArcTiming){fmax(worst->delay, timing.delay),
                                                 fmax(worst->slew, timing.slew)}
                                   : timing;
        }
    }
    table->exists = true;
}

static void find_arcs(const CellSet *set, size_t input, size_t output, PinArcs *arcs) {
    const CellFamily *family = arcs->cell->family;
    const LogicStage *last = cell_driver(arcs->cell, output);
    for (size_t s = 0; s < SLEW_COUNT; s++) {
        arcs->slews[s] = ldexp(sample_time_unit(set) / 4, (int)s);
    }
    for (size_t l = 0; l < LOAD_COUNT; l++) {
        arcs->loads[l] = ldexp(affine_at(&last->input_capacitance[0], last->tubes) / 4, (int)l);
    }
    const unsigned states = 1U << family->input_count;
    for (unsigned k = 0; k < (family->kind == CELL_COMBINATIONAL ? 1 : 2) * states; k++) {
        const unsigned state = k % states;
        if (cell_state_is_undefined(family, state) ||
            cell_state_is_undefined(family, state ^ 1U << input)) {
            continue;
        }
        const CellPath path = cell_path(family, state, k >= states, input, output);
        if (path.count > 0) {
            const ArcEdge edge = path.steps[path.count - 1].edge;
            absorb_path(arcs, &arcs->tables[!truth_at(state, (unsigned)input)][edge], &path);
        }
    }
}

static void add_axis(Text *text, int index, const double *values, size_t count, double unit) {
    text_printf(text, "          index_%d (\"", index);
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s%.5g", i > 0 ? ", " : "", values[i] / unit);
    }
    text_add(text, "\");\n");
}

static void add_tables(Text *text, const PinArcs *arcs, const EdgeTable *table, ArcEdge edge) {
    static const char *const names[2][2] = {{"cell_fall", "fall_transition"},
                                            {"cell_rise", "rise_transition"}};
    for (size_t kind = 0; kind < 2 && table->exists; kind++) {
        text_printf(text, "        %s (timing) {\n", names[edge][kind]);
        add_axis(text, 1, arcs->slews, SLEW_COUNT, PICO);
        add_axis(text, 2, arcs->loads, LOAD_COUNT, FEMTO);
        for (size_t s = 0; s < SLEW_COUNT; s++) {
            text_add(text, s == 0 ? "          values (\"" : ", \\\n                  \"");
            for (size_t l = 0; l < LOAD_COUNT; l++) {
                const ArcTiming timing = table->at[s][l];
                text_printf(text, "%s%.5g", l > 0 ? ", " : "",
                            (kind == 0 ? timing.delay : timing.slew) / PICO);
            }
            text_add_char(text, '"');
        }
        text_add(text, ");\n        }\n");
    }
}

static void add_group(Text *text, const PinArcs *arcs, size_t input, const char *attributes,
                      const EdgeTable *fall, const EdgeTable *rise) {
    if (fall->exists || rise->exists) {
        text_printf(text, "      timing () {\n        related_pin : \"%s\";\n        %s;\n",
                    arcs->cell->family->nets[input], attributes);
        add_tables(text, arcs, fall, ARC_FALL);
        add_tables(text, arcs, rise, ARC_RISE);
        text_add(text, "      }\n");
    }
}

static void add_timing(Text *text, const PinArcs *arcs, size_t input) {
    static const EdgeTable none = {0};
    const CellFamily *family = arcs->cell->family;
    const CellStorage *storage = &family->storage;
    const bool stores = family->kind != CELL_COMBINATIONAL;
    if (stores && input == storage->clock) {
        const EdgeTable *tables = arcs->tables[storage->clock_high];
        add_group(text, arcs, input,
                  storage->clock_high ? "timing_type : rising_edge" : "timing_type : falling_edge",
                  &tables[ARC_FALL], &tables[ARC_RISE]);
        return;
    }
    const bool forces = stores && (cell_function_uses(family, storage->clear, input) ||
                                   cell_function_uses(family, storage->preset, input));
    for (size_t inverts = 0; inverts < 2; inverts++) {
        const char *sense = inverts ? "negative_unate" : "positive_unate";
        const EdgeTable *fall = &arcs->tables[inverts][ARC_FALL];
        const EdgeTable *rise = &arcs->tables[!inverts][ARC_RISE];
        for (size_t part = 0; part < (forces ? 2 : 1); part++) {
            char *attributes = string_format("timing_sense : %s%s", sense,
                                             !forces     ? ""
                                             : part == 0 ? "; timing_type : clear"
                                                         : "; timing_type : preset");
            add_group(text, arcs, input, attributes, forces && part == 1 ? &none : fall,
                      forces && part == 0 ? &none : rise);
            free(attributes);
        }
    }
}

static void add_storage(Text *text, const CellFamily *family) {
    const CellStorage *storage = &family->storage;
    const bool latch = family->kind == CELL_LATCH;
    text_printf(text, "    %s (IQ, IQN) {\n      %s : \"%s%s\";\n      %s : \"%s\";\n",
                latch ? "latch" : "ff", latch ? "enable" : "clocked_on",
                storage->clock_high ? "" : "!", family->nets[storage->clock],
                latch ? "data_in" : "next_state", storage->next.text);
    if (storage->clear.text) {
        text_printf(text, "      clear : \"%s\";\n", storage->clear.text);
    }
    if (storage->preset.text) {
        text_printf(text, "      preset : \"%s\";\n", storage->preset.text);
    }
    text_add(text, "    }\n");
}

static void add_output(Text *text, const CellSet *set, const StdCell *cell, size_t index) {
    const CellFamily *family = cell->family;
    const size_t net = family->input_count + index;
    const CellFunction *function = &family->functions[index];
    text_printf(text, "    pin (%s) {\n      direction : output;\n      function : \"%s\";\n",
                family->nets[net],
                family->kind == CELL_COMBINATIONAL ? function->text
                : function->truth == 2             ? "IQ"
                                                   : "IQN");
    for (size_t input = 0; input < family->input_count && cell_driver(cell, net); input++) {
        PinArcs *arcs = NEW(PinArcs, 1);
        arcs->cell = cell;
        find_arcs(set, input, net, arcs);
        add_timing(text, arcs, input);
        free(arcs);
    }
    text_add(text, "    }\n");
}

static void add_cell(Text *text, const CellSet *set, const StdCell *cell) {
    const CellFamily *family = cell->family;
    const bool stores = family->kind != CELL_COMBINATIONAL;
    text_printf(text, "  cell (%s) {\n    area : %.5g;\n", cell->name,
                cell->width * set->tech.cell_height * 1e12);
    if (stores) {
        add_storage(text, family);
    }
    for (size_t input = 0; input < family->input_count; input++) {
        text_printf(text, "    pin (%s) { direction : input; capacitance : %.5g;%s",
                    family->nets[input], cell_net_capacitance(cell, input) / FEMTO,
                    stores && input == family->storage.clock ? " clock : true;" : "");
        if (family->kind == CELL_FLIP_FLOP &&
            cell_function_uses(family, family->storage.next, input)) {
            text_printf(
                text,
                "\n      timing () {\n        related_pin : \"%s\"; timing_type : setup_%s;\n"
                "        rise_constraint (scalar) { values (\"0\"); }\n"
                "        fall_constraint (scalar) { values (\"0\"); }\n      }\n   ",
                family->nets[family->storage.clock],
                family->storage.clock_high ? "rising" : "falling");
        }
        text_add(text, " }\n");
    }
    for (size_t output = 0; output < family->output_count; output++) {
        add_output(text, set, cell, output);
    }
    text_add(text, "  }\n");
}

void liberty_add(Text *text, const CellSet *set) {
    text_printf(text,
                "/* Written by cntspice characterize. It has no hold or power data,\n"
                " * and its setup times of 0 only mark where paths end. */\n"
                "library (cntspice) {\n  delay_model : table_lookup;\n  time_unit : \"1ps\";\n"
                "  voltage_unit : \"1V\";\n  current_unit : \"1uA\";\n"
                "  pulling_resistance_unit : \"1kohm\";\n  capacitive_load_unit (1, ff);\n"
                "  nom_voltage : %g;\n  slew_derate_from_library : %g;\n",
                set->tech.vdd, SLEW_HIGH - SLEW_LOW);
    for (const char *const *edge = (const char *const[]){"rise", "fall", NULL}; *edge; edge++) {
        text_printf(text,
                    "  input_threshold_pct_%s : 50;\n  output_threshold_pct_%s : 50;\n"
                    "  slew_lower_threshold_pct_%s : %g;\n  slew_upper_threshold_pct_%s : %g;\n",
                    *edge, *edge, *edge, 100 * SLEW_LOW, *edge, 100 * SLEW_HIGH);
    }
    text_add(text, "  lu_table_template (timing) {\n    variable_1 : input_net_transition;\n"
                   "    variable_2 : total_output_net_capacitance;\n");
    const double places[LOAD_COUNT] = {1, 2, 3, 4, 5, 6, 7, 8, 9}; /* each table has its own */
    add_axis(text, 1, places, SLEW_COUNT, 1);
    add_axis(text, 2, places, LOAD_COUNT, 1);
    text_add(text, "  }\n");
    for (const StdCell *cell = set->cells; cell < set->cells + set->count; cell++) {
        bool fitted = true;
        for (size_t s = 0; s < cell->stage_count; s++) {
            fitted = fitted && cell->stages[s].arcs;
        }
        if (fitted) {
            add_cell(text, set, cell);
        }
    }
    text_add(text, "}\n");
}
