#include "analysis/repeater/problem_params.h"

#include <math.h>

#include "analysis/driver_params.h"
#include "analysis/wire_params.h"

#define PAPER_TECH "itrs14-global"

const Param repeater_params[] = {
    {"tech", PARAM_MODEL, .fallback = PAPER_TECH,
     .help =
         "wiring layer and its unit gate: itrs14-global, itrs7-global, an itrs22 layer, or a file"},
    {"p", PARAM_QUANTITY, "", 0, 8, .fallback = "1",
     .help = "power of energy in the figure of merit"},
    {"q", PARAM_QUANTITY, "", 0, 8, .fallback = "1", .help = "power of delay in it"},
    {"load", PARAM_QUANTITY, "F", 0, 1e-8, .fallback = "0fF",
     .help = "capacitance at the far end, beside the receiving repeater"},
    {"cd0", PARAM_QUANTITY, "F", 0, 1e-9,
     .help = "output capacitance of the unit gate; by default the technology's"},
    {"cl0", PARAM_QUANTITY, "F", 1e-20, 1e-9, .help = "its input capacitance; likewise"},
    {"max-k", PARAM_INTEGER, "", 1, REPEATER_COUNT_LIMIT, .fallback = "10000",
     .help = "most repeaters"},
    {"min-h", PARAM_QUANTITY, "", 1e-3, REPEATER_SIZE_LIMIT, .fallback = "1",
     .help = "smallest repeater, in unit gates"},
    {"max-h", PARAM_QUANTITY, "", 1e-3, REPEATER_SIZE_LIMIT, .fallback = "100000",
     .help = "largest repeater"},
    {0},
};

static bool technology_gate(Task *task, Row *row, RepeaterTech *gate, Error *error) {
    const Point *point = task_point(task);
    const WireTech *tech = wire_params_tech(task, error);
    if (tech && tech->repeater.resistance == 0) {
        tech = wire_tech_from_task(task, PAPER_TECH, error);
        if (!driver_params_given(point) || !point_given(point, "cd0") ||
            !point_given(point, "cl0")) {
            row_note(row, "the technology has no unit gate, so what the flags leave open is taken "
                          "from " PAPER_TECH);
        }
    }
    if (tech) {
        *gate = tech->repeater;
    }
    return tech;
}

static bool load_unit_gate(Task *task, Row *row, Driver *driver, Error *error) {
    static const char *const capacitances[] = {"cd0", "cl0", NULL};
    const Point *point = task_point(task);
    const bool own_driver = driver_params_given(point);
    if (own_driver && !driver_params_load(task, row, driver, error)) {
        return false;
    }
    if (own_driver && driver->kind == DRIVER_TABLE) {
        return point_refuse_given(point, capacitances, "has no effect: transistors have their own",
                                  error);
    }
    RepeaterTech gate;
    if (!technology_gate(task, row, &gate, error)) {
        return false;
    }
    if (!own_driver) {
        *driver = driver_resistor(gate.resistance, point_number(point, "vdd"));
    }
    driver->output_capacitance = point_number_or(point, "cd0", gate.output_capacitance);
    driver->input_capacitance = point_number_or(point, "cl0", gate.input_capacitance);
    return true;
}

bool repeater_params_load(Task *task, Row *row, Line line, Chain *chain, Error *error) {
    const Point *point = task_point(task);
    *chain = (Chain){.ramp = NAN, .edge = EDGE_FALL};
    if (!load_unit_gate(task, row, &chain->driver, error)) {
        return false;
    }
    chain->problem = (RepeaterProblem){.line = line,
                                       .gate = chain_equivalent_gate(&chain->driver),
                                       .load = point_number(point, "load"),
                                       .vdd = chain->driver.vdd,
                                       .energy_weight = point_number(point, "p"),
                                       .delay_weight = point_number(point, "q"),
                                       .min_count = 1,
                                       .max_count = (int)point_integer(point, "max-k"),
                                       .min_size = point_number(point, "min-h"),
                                       .max_size = point_number(point, "max-h")};
    if (chain->problem.energy_weight + chain->problem.delay_weight == 0) {
        return error_set(error, ERROR_INPUT, "--p and --q are both 0, so no design is better");
    }
    return chain->problem.min_size <= chain->problem.max_size ||
           error_set(error, ERROR_INPUT, "--min-h is above --max-h");
}
