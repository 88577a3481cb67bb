#include "cell/timing_arc.h"

#include <math.h>

/* The root t of t (ramp min(2 t / slew, 1) + base) = charge; ramp and ramp + base are positive. */
static double charging_time(double charge, double ramp, double base, double slew) {
    double step = charge / (ramp + base);
    if (2 * step >= slew) {
        return step;
    }
    double root = sqrt(base * base + 8 * ramp * charge / slew);
    return base > 0 ? 2 * charge / (root + base) : (root - base) * slew / (4 * ramp);
}

ArcTiming arc_evaluate(const TimingArc *arc, const double *tubes, double input_slew, double load) {
    double charge = arc->vdd * (load + affine_at(&arc->capacitance, tubes));
    double ramp = affine_at(&arc->ramp_current, tubes);
    double base = affine_at(&arc->base_current, tubes);
    if (!(ramp > 0 && ramp + base > 0)) {
        return (ArcTiming){INFINITY, INFINITY};
    }
    const double *terms = arc->slew_terms;
    double step = charge / (ramp + base);
    double fast = terms[0] * step + terms[1];
    double slew = sqrt(fast * fast + input_slew * (terms[2] * step + terms[3] * input_slew));
    double delay = arc->fixed_delay + arc->slew_share * input_slew +
                   arc->slew_root * sqrt(input_slew * step) +
                   charging_time(charge, ramp, base, input_slew);
    return (ArcTiming){delay, slew};
}

LinearArc arc_linearize(const TimingArc *arc, const double *tubes, double input_slew, double load) {
    LinearArc linear = {arc->fixed_delay + arc->slew_share * input_slew, arc->capacitance,
                        arc->base_current};
    double time = arc_evaluate(arc, tubes, input_slew, load).delay - linear.fixed_delay;
    double charge = arc->vdd * (load + affine_at(&arc->capacitance, tubes));
    double charging = charging_time(charge, affine_at(&arc->ramp_current, tubes),
                                    affine_at(&arc->base_current, tubes), input_slew);
    double share = fmin(2 * charging / input_slew, 1);
    linear.current.constant += share * arc->ramp_current.constant;
    for (size_t k = 0; k < linear.current.count; k++) {
        linear.current.per_tube[k] += share * arc->ramp_current.per_tube[k];
    }
    /* The root term grows and shrinks with the charging time. */
    linear.current = affine_scaled(linear.current, charging / time);
    return linear;
}

double arc_energy(const ArcEnergy *energy, double vdd, const double *tubes, double input_slew,
                  double load) {
    return vdd * vdd * (load + affine_at(&energy->capacitance, tubes)) / 2 +
           energy->short_circuit_power * input_slew;
}
