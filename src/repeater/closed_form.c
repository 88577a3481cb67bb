/* Zhao's (22)-(24), with the denominator of (23) read as 2 R_d0 (C_d0 + C_l0). */
#include <math.h>

#include "repeater/optimize.h"

RepeaterDesign repeater_closed_form(const RepeaterProblem *problem) {
    const Line *line = &problem->line;
    const RepeaterTech *gate = &problem->gate;
    double resistance = line_total_resistance(line);
    double gate_time = gate->resistance * (gate->output_capacitance + gate->input_capacitance);
    double inductive = pow(line->inductance / (line->resistance * gate_time), 1.5); /* (24) cubed */
    double size =
        sqrt(gate->resistance * line->capacitance / (resistance * gate->input_capacitance)) /
        pow(1 + 0.18 * inductive, 0.26);
    double count =
        sqrt(resistance * line->capacitance / (2 * gate_time)) / pow(1 + 0.21 * inductive, 0.28);
    return repeater_nearest(problem, floor(count), size);
}
