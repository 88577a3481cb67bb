#include "repeater/bound.h"

#include <math.h>

#include "repeater/search.h"

/* g(xi) = 1.48 xi + exp(-2.9 xi^1.35) has a local minimum at DIP, falls below that value again
 * under FAINT_DAMPING, and is 1.48 xi to rounding from OVERDAMPED on. */
static const double DIP = 0.2856045540974153;
static const double FAINT_DAMPING = 0.012;
static const double OVERDAMPED = 7;

static const double NEWTON_TOLERANCE = 1e-7;
enum { NEWTON_LIMIT = 100 };

/* What stays the same while the size changes. */
typedef struct {
    const RepeaterProblem *problem;
    int count;
    ElmoreTerms elmore;
    double inductance;
    double capacitance;
} Slice;

/* With the cost's first two derivatives by ln h. */
typedef struct {
    RepeaterDesign design;
    double slope;
    double curvature;
} Probe;

/* Dropping the inductance gives a looser bound that always holds. It is needed with a load, which
 * makes segments unequal, and where the damping, at least sqrt(gate_time R / 2L), may be faint. */
static Slice slice_new(const RepeaterProblem *problem, int count) {
    const Line *line = &problem->line;
    const RepeaterTech *gate = &problem->gate;
    double gate_time = gate->resistance * (gate->input_capacitance + gate->output_capacitance);
    bool convex = problem->load == 0 && gate_time * line->resistance >=
                                            2 * line->inductance * FAINT_DAMPING * FAINT_DAMPING;
    return (Slice){problem, count, repeater_elmore_terms(problem, count),
                   convex ? line->inductance / count : 0, line->capacitance / count};
}

static Probe probe_delay(const Slice *slice, double size) {
    double falling = slice->elmore.inverse / size;
    double rising = slice->elmore.linear * size;
    double elmore = slice->elmore.constant + falling + rising;
    double slope = (rising - falling) / elmore;
    double curvature = (rising + falling) / elmore - slope * slope;
    double input = slice->problem->gate.input_capacitance * size;
    double flight = sqrt(slice->inductance * (slice->capacitance + input));
    if (elmore >= 2 * OVERDAMPED * flight) {
        return (Probe){{.delay = slice->count * ELMORE_SHARE * elmore}, slope, curvature};
    }
    double damping = fmax(elmore / (2 * flight), DIP);
    double exponent = 2.9 * pow(damping, 1.35);
    double decay = exp(-exponent);
    double shape = 2 * ELMORE_SHARE * damping + decay;
    double inductive = decay * (1 + 1.35 * exponent) / shape; /* 1 - d ln g / d ln xi */
    double bend = damping == DIP ? 0
                                 : inductive * (1 - inductive) +
                                       1.35 * exponent * decay * (1.35 * exponent - 0.35) / shape;
    double flight_slope = input / (2 * (slice->capacitance + input));
    return (Probe){{.delay = slice->count * flight * shape},
                   inductive * flight_slope + (1 - inductive) * slope,
                   inductive * flight_slope * (1 - 2 * flight_slope) + (1 - inductive) * curvature +
                       bend * (slope - flight_slope) * (slope - flight_slope)};
}

static Probe probe_cost(const Slice *slice, double size) {
    const RepeaterProblem *problem = slice->problem;
    double gates =
        slice->count * size * (problem->gate.input_capacitance + problem->gate.output_capacitance);
    double capacitance = problem->line.capacitance + problem->load + gates;
    double share = gates / capacitance;
    Probe delay = probe_delay(slice, size);
    return (Probe){
        {slice->count, size, delay.design.delay, capacitance * problem->vdd * problem->vdd},
        problem->energy_weight * share + problem->delay_weight * delay.slope,
        problem->energy_weight * share * (1 - share) + problem->delay_weight * delay.curvature};
}

double bound_at(const RepeaterProblem *problem, int count, double size) {
    Slice slice = slice_new(problem, count);
    return repeater_cost(problem, probe_cost(&slice, size).design);
}

/* Newton's method, with bisection when a step passes a size that was tried. */
Bound bound_for_count(const RepeaterProblem *problem, int count, double size) {
    Slice slice = slice_new(problem, count);
    double too_small = 0;
    double too_large = INFINITY;
    Probe probe = probe_cost(&slice, fmin(fmax(size, problem->min_size), problem->max_size));
    for (int i = 0; i < NEWTON_LIMIT; i++) {
        size = probe.design.size;
        *(probe.slope > 0 ? &too_large : &too_small) = size;
        double step = fmax(-1.5, fmin(1.5, -probe.slope / probe.curvature));
        double next = size * (2 + step) / (2 - step); /* exp(step), near enough */
        next = fmin(fmax(next, problem->min_size), problem->max_size);
        if (fabs(next - size) < NEWTON_TOLERANCE * size) {
            break;
        }
        probe = probe_cost(
            &slice, next > too_small && next < too_large ? next : sqrt(too_small * too_large));
    }
    return (Bound){count, probe.design.size, repeater_cost(problem, probe.design)};
}

typedef struct {
    const RepeaterProblem *problem;
    Bound best;
} Descent;

static double try_count(int count, void *context) {
    Descent *descent = context;
    Bound bound = bound_for_count(descent->problem, count, descent->best.size);
    if (bound.cost < descent->best.cost) {
        descent->best = bound;
    }
    return bound.cost;
}

Bound bound_least(const RepeaterProblem *problem) {
    /* The start is the fastest RC design, less the usual price of energy and of inductance. */
    const Line *line = &problem->line;
    const RepeaterTech *gate = &problem->gate;
    double gate_time = gate->resistance * (gate->input_capacitance + gate->output_capacitance);
    double thrift =
        sqrt(problem->delay_weight / (problem->delay_weight + 2 * problem->energy_weight));
    double count = thrift * sqrt(line->resistance * line->capacitance /
                                 (2 * gate_time + 0.2 * line->inductance / line->resistance));
    int start = (int)fmin(count + 1, problem->max_count);
    ElmoreTerms terms = repeater_elmore_terms(problem, start);
    Descent descent = {problem, {start, thrift * sqrt(terms.inverse / terms.linear), INFINITY}};
    search_count(problem, start, try_count, &descent);
    return descent.best;
}
