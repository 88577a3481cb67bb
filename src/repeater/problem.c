#include "repeater/problem.h"

#include <math.h>

#include "delay/ismail.h"

RepeaterProblem repeater_problem(Line line, RepeaterTech gate) {
    return (RepeaterProblem){.line = line,
                             .gate = gate,
                             .vdd = 1,
                             .energy_weight = 1,
                             .delay_weight = 1,
                             .min_count = 1,
                             .max_count = REPEATER_COUNT_LIMIT,
                             .min_size = 1,
                             .max_size = REPEATER_SIZE_LIMIT};
}

RepeaterDesign repeater_evaluate(const RepeaterProblem *problem, int count, double size) {
    Line segment = line_segment(&problem->line, count);
    double resistance = problem->gate.resistance / size;
    double output = problem->gate.output_capacitance * size;
    double input = problem->gate.input_capacitance * size;
    double inner = ismail_delay(&segment, resistance, output, input);
    double last = problem->load > 0
                      ? ismail_delay(&segment, resistance, output, input + problem->load)
                      : inner;
    double capacitance = problem->line.capacitance + problem->load + count * (input + output);
    return (RepeaterDesign){count, size, (count - 1) * inner + last,
                            capacitance * problem->vdd * problem->vdd};
}

double repeater_cost(const RepeaterProblem *problem, RepeaterDesign design) {
    return problem->energy_weight * log(design.energy) + problem->delay_weight * log(design.delay);
}

double repeater_excess(const RepeaterProblem *problem, RepeaterDesign design, RepeaterDesign best) {
    return expm1(repeater_cost(problem, design) - repeater_cost(problem, best));
}

RepeaterDesign repeater_nearest(const RepeaterProblem *problem, double count, double size) {
    count = fmin(fmax(count, problem->min_count), problem->max_count);
    return repeater_evaluate(problem, (int)lrint(count),
                             fmin(fmax(size, problem->min_size), problem->max_size));
}

ElmoreTerms repeater_elmore_terms(const RepeaterProblem *problem, int count) {
    const RepeaterTech *gate = &problem->gate;
    Line segment = line_segment(&problem->line, count);
    double resistance = line_total_resistance(&segment);
    double load = problem->load / count;
    return (ElmoreTerms){
        .constant = gate->resistance * (gate->input_capacitance + gate->output_capacitance) +
                    resistance * (segment.capacitance / 2 + load),
        .inverse = gate->resistance * (segment.capacitance + load),
        .linear = resistance * gate->input_capacitance,
    };
}
