#include "repeater/chain.h"

#include <math.h>
#include <stdio.h>

#include "delay/reduced.h"

/* A ramp this share of a segment's Elmore delay serves as a step. */
static const double STEP_SHARE = 0.01;

/* The mean of the currents with the input or the output half way is what a gate in a chain draws
 * up to its 50 % point (Na, Nowak, Haensch and Cai's effective current). */
static double effective_current(const Driver *driver, Edge edge) {
    AlphaPower device = driver_device(driver, edge);
    double vdd = driver->vdd;
    return (alpha_power_current(&device, vdd, vdd, vdd / 2) +
            alpha_power_current(&device, vdd, vdd / 2, vdd)) /
           2;
}

RepeaterTech chain_equivalent_gate(const Driver *driver) {
    double resistance = driver->kind == DRIVER_RESISTOR
                            ? driver_on_resistance(driver, EDGE_FALL)
                            : driver->vdd / (4 * ELMORE_SHARE) *
                                  (1 / effective_current(driver, EDGE_FALL) +
                                   1 / effective_current(driver, EDGE_RISE));
    return (RepeaterTech){resistance, driver_output_capacitance(driver),
                          driver_input_capacitance(driver)};
}

static double segment_elmore(const Chain *chain, int count, double size) {
    RepeaterProblem unloaded = chain->problem;
    unloaded.load = 0;
    return elmore_at(repeater_elmore_terms(&unloaded, count), size);
}

Stage chain_stage(const Chain *chain, int count, double size) {
    Driver driver = driver_scaled(&chain->driver, size);
    return (Stage){
        .driver = driver,
        .line = line_segment(&chain->problem.line, count),
        .load = driver_input_capacitance(&driver),
        .ramp = isnan(chain->ramp) ? 2 * segment_elmore(chain, count, size) : chain->ramp,
        .edge = chain->edge,
    };
}

/* A switch forgets its input's shape, so every segment answers a step. */
static bool solve_switched(const Chain *chain, RepeaterDesign *design, StageResult *result,
                           Error *error) {
    Stage stage = chain_stage(chain, design->count, design->size);
    stage.ramp = STEP_SHARE * segment_elmore(chain, design->count, design->size);
    stage.edge = EDGE_RISE; /* which draws all that a cycle does */
    int alike = chain->problem.load > 0 ? design->count - 1 : design->count;
    const int copies[] = {alike, design->count - alike};
    for (size_t i = 0; i < COUNT_OF(copies); i++) {
        if (copies[i] > 0) {
            if (!reduced_solve(&stage, false, result, error)) {
                return false;
            }
            design->delay += copies[i] * result->delay;
            design->energy += copies[i] * result->energy;
        }
        stage.load += chain->problem.load;
    }
    return true;
}

/* The energies of both edges count the charge of the wires and their loads, and a cycle only once.
 */
static bool solve_transistors(const Chain *chain, RepeaterDesign *design, StageResult *result,
                              Error *error) {
    Stage stage = chain_stage(chain, design->count, design->size);
    design->energy = -(design->count * stage_capacitance(&stage) + chain->problem.load) *
                     stage.driver.vdd * stage.driver.vdd;
    for (int pass = 0; pass < 2; pass++) {
        stage.edge = stage.edge == EDGE_FALL ? EDGE_RISE : EDGE_FALL;
        if (!reduced_solve_chain(&stage, (size_t)design->count, chain->problem.load, result,
                                 error)) {
            return false;
        }
        design->energy += result->energy;
    }
    design->delay = result->delay;
    return true;
}

bool chain_solve(const Chain *chain, int count, double size, ChainResult *result, Error *error) {
    StageResult stages = stage_result_empty();
    result->design = (RepeaterDesign){.count = count, .size = size};
    bool ok = chain->driver.kind == DRIVER_RESISTOR
                  ? solve_switched(chain, &result->design, &stages, error)
                  : solve_transistors(chain, &result->design, &stages, error);
    snprintf(result->note, sizeof result->note, "%s", stages.note);
    stage_result_free(&stages);
    return ok && (result->design.delay > 0 ||
                  error_set(error, ERROR_NUMERIC,
                            "the line's output switches before its input; try a shorter --ramp"));
}
