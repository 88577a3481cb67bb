#include "cell/timing_arc.h"

#include <math.h>

/* The root t of t (ramp_share min(2 t / slew, 1) + 1 - ramp_share) = step. */
static double charging_time(double step, double ramp_share, double slew) {
    if (2 * step >= slew) {
        return step;
    }
    double base = 1 - ramp_share;
    return 2 * step / (sqrt(base * base + 8 * ramp_share * step / slew) + base);
}

double arc_step_time(const TimingArc *arc, const double *tubes, double load) {
    double current = affine_at(&arc->current, tubes);
    return current > 0 ? arc->vdd * (load + affine_at(&arc->capacitance, tubes)) / current
                       : INFINITY;
}

static double loaded_delay(const TimingArc *arc, double step, double input_slew) {
    return arc->slew_root * sqrt(input_slew * step) +
           charging_time(step, arc->ramp_share, input_slew);
}

ArcTiming arc_evaluate(const TimingArc *arc, const double *tubes, double input_slew, double load) {
    const double *terms = arc->slew_terms;
    double step = arc_step_time(arc, tubes, load);
    double fast = terms[0] * step + terms[1];
    return (ArcTiming){arc->fixed_delay + arc->slew_share * input_slew +
                           loaded_delay(arc, step, input_slew),
                       sqrt(fast * fast + input_slew * (terms[2] * step + terms[3] * input_slew))};
}

LinearArc arc_linearize(const TimingArc *arc, const double *tubes, double input_slew, double load) {
    double step = arc_step_time(arc, tubes, load);
    return (LinearArc){arc->fixed_delay + arc->slew_share * input_slew,
                       loaded_delay(arc, step, input_slew) / step};
}

double arc_energy(const ArcEnergy *energy, double vdd, const double *tubes, double input_slew,
                  double load) {
    return vdd * vdd * (load + affine_at(&energy->capacitance, tubes)) / 2 +
           energy->short_circuit_power * input_slew;
}
