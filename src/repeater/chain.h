/* The repeated line as a circuit: what a deck simulates and the reduced method solves. */
#pragma once

#include "delay/stage.h"
#include "repeater/problem.h"

typedef struct {
    RepeaterProblem problem;
    /* One unit gate. A resistor stands for the paper's repeater, which switches it to the other
     * rail at once when the input passes Vdd/2. */
    Driver driver;
    double ramp; /* of the first input; NAN for twice a segment's Elmore delay */
    Edge edge;   /* of the first repeater's output */
} Chain;

/* The switch-resistor gate that (12) takes in place of a driver. */
RepeaterTech chain_equivalent_gate(const Driver *driver);

/* The first repeater with its segment, which ends in the next repeater's input capacitance. */
Stage chain_stage(const Chain *chain, int count, double size);

typedef struct {
    RepeaterDesign design;
    char note[STAGE_NOTE_SIZE];
} ChainResult;

/* Delay and energy by the reduced method. */
bool chain_solve(const Chain *chain, int count, double size, ChainResult *result, Error *error);

/* The best design by the reduced method, sought downhill from `start`: that of least energy within
 * `budget`, or for NAN that of least figure of merit. It is the fastest if none meets the budget.
 */
bool chain_refine(const Chain *chain, RepeaterDesign start, double budget, ChainResult *result,
                  Error *error);
