#include "delay/refine.h"

#include "delay/line_model.h"
#include "delay/stage.h"

#define FIRST_TOLERANCE 0.02
#define TOLERANCE_RATIO 0.4
#define DEGREE_RATIO 1.7

/* The finer of two levels is several times closer to the truth than to the coarser. */
#define DELAY_CHANGE_ALLOWED 0.002
#define OTHER_CHANGE_ALLOWED 0.01

/* A crossing is fragile when moving its level by this share of Vdd, one way and the other, moves
 * it by amounts that differ by that share of the delay. On a smooth edge they are nearly equal. */
#define FRAGILE_LEVEL_SHIFT 0.005
#define FRAGILE_ASYMMETRY 0.03

double refine_tolerance(int level) {
    double tolerance = FIRST_TOLERANCE;
    for (int i = 0; i < level; i++) {
        tolerance *= TOLERANCE_RATIO;
    }
    return tolerance;
}

size_t refine_degree(size_t first, int level) {
    size_t degree = first;
    for (int i = 0; i < level; i++) {
        degree = (size_t)(DEGREE_RATIO * (double)degree) + 1;
    }
    return degree < LINE_MODEL_DEGREE_LIMIT ? degree : LINE_MODEL_DEGREE_LIMIT;
}

Swing swing_of_ramp(const Driver *driver, double ramp, Edge edge) {
    return (Swing){edge, driver->vdd, driver_rest_voltage(driver, edge), ramp / 2, ramp / 10};
}

double swing_crossing(const Swing *swing, const Response *response, size_t channel, double share) {
    bool falls = swing->edge == EDGE_FALL;
    double change = swing->vdd * (falls ? 1 - share : share) - swing->rest;
    return falls == (change < 0) ? response_crossing(response, channel, change) : NAN;
}

EdgeTiming swing_timing(const Swing *swing, const Response *response, size_t channel) {
    double middle = swing_crossing(swing, response, channel, 0.5);
    double before = swing_crossing(swing, response, channel, 0.5 - FRAGILE_LEVEL_SHIFT);
    double after = swing_crossing(swing, response, channel, 0.5 + FRAGILE_LEVEL_SHIFT);
    double delay = middle - swing->input_time;
    double scale = fmax(fabs(delay), swing->least_delay);
    return (EdgeTiming){.delay = delay,
                        .slew = swing_crossing(swing, response, channel, STAGE_SLEW_END) -
                                swing_crossing(swing, response, channel, STAGE_SLEW_START),
                        .fragile = fabs(before + after - 2 * middle) > FRAGILE_ASYMMETRY * scale};
}

double swing_ceff(const Swing *swing, const Response *response, size_t port, double gate_delay) {
    double charge =
        response_at(response, port_channel(port, PORT_CHARGE), swing->input_time + gate_delay);
    return (swing->edge == EDGE_FALL ? -charge : charge) / (swing->vdd / 2);
}

static double change_over(double coarse, double fine, double allowed) {
    if (isnan(coarse) || isnan(fine)) {
        return isnan(coarse) && isnan(fine) ? 0 : INFINITY;
    }
    return coarse == fine ? 0 : fabs(coarse - fine) / allowed;
}

double refine_delay_change(const Swing *swing, double coarse, double fine) {
    return change_over(coarse, fine, DELAY_CHANGE_ALLOWED * fmax(fabs(fine), swing->least_delay));
}

double refine_other_change(double coarse, double fine) {
    return change_over(coarse, fine, OTHER_CHANGE_ALLOWED * fabs(fine));
}

void swing_sample(const Swing *swing, const Response *response, size_t far, StageSamples *samples) {
    enum { SAMPLES_PER_STEP = 6 };
    double rest = swing->rest;
    vec_push(samples, (StageSample){0, rest, rest});
    for (size_t step = 0; step < response_step_count(response); step++) {
        double start = response_time(response, step);
        double length = response_time(response, step + 1) - start;
        for (int i = 1; i <= SAMPLES_PER_STEP; i++) {
            double time = start + length * i / SAMPLES_PER_STEP;
            vec_push(samples, (StageSample){time, rest + response_at(response, PORT_VOLTAGE, time),
                                            rest + response_at(response, far, time)});
        }
    }
}
