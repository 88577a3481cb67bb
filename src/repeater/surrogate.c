#include "repeater/surrogate.h"

#include <math.h>
#include <string.h>

/* Added to the contact resistance, which may be zero, before its logarithm is taken. */
static const double CONTACT_OFFSET = 1e4;
static const double FINGERPRINT_TOLERANCE = 1e-6;

static const struct {
    const char *name;
    const char *cause;
} FINGERPRINT[SURROGATE_FINGERPRINT_SIZE] = {
    {"wire-resistance", "wire (--tech, --material, --temp and the like)"},
    {"wire-capacitance", "wire (--tech, --material, --capacitance and the like)"},
    {"wire-inductance", "wire (--tech, --material or --lk-scale)"},
    {"wire-contact", "wire (--tech or --material)"},
    {"gate-resistance", "repeater"},
    {"gate-output-capacitance", "repeater"},
    {"gate-input-capacitance", "repeater"},
    {"load", "--load"},
    {"p", "--p"},
    {"q", "--q"},
    {"max-k", "--max-k"},
    {"min-h", "--min-h"},
    {"max-h", "--max-h"},
    {"height", "--height"},
};

void surrogate_free(Surrogate *surrogate) {
    vec_free(&surrogate->history);
    vec_free(&surrogate->trials);
}

/* The wire is described by what it is at the least width, 1 mm long and with perfect contacts. */
bool surrogate_fingerprint(const SurrogateFamily *family,
                           double fingerprint[SURROGATE_FINGERPRINT_SIZE], Error *error) {
    WireSpec spec = family->wire;
    spec.width = family->tech->layer.width;
    spec.length = 1e-3;
    spec.contact_resistance = 0;
    Wire wire;
    if (!wire_compute(family->tech, &spec, &wire, error)) {
        return false;
    }
    const RepeaterProblem *problem = &family->problem;
    const double values[SURROGATE_FINGERPRINT_SIZE] = {
        wire.line.resistance,
        wire.line.capacitance,
        wire.line.inductance,
        wire.line.contact,
        problem->gate.resistance,
        problem->gate.output_capacitance,
        problem->gate.input_capacitance,
        problem->load,
        problem->energy_weight,
        problem->delay_weight,
        problem->max_count,
        problem->min_size,
        problem->max_size,
        spec.height,
    };
    memcpy(fingerprint, values, sizeof values);
    return true;
}

bool surrogate_check_fingerprint(const Surrogate *surrogate,
                                 const double fingerprint[SURROGATE_FINGERPRINT_SIZE],
                                 Error *error) {
    for (size_t i = 0; i < SURROGATE_FINGERPRINT_SIZE; i++) {
        double trained = surrogate->fingerprint[i];
        if (fabs(fingerprint[i] - trained) > FINGERPRINT_TOLERANCE * fabs(trained)) {
            return error_set(error, ERROR_INPUT,
                             "the network was trained for another %s: its %s is %g, not %g",
                             FINGERPRINT[i].cause, FINGERPRINT[i].name, trained, fingerprint[i]);
        }
    }
    return true;
}

const char *surrogate_fingerprint_name(size_t index) {
    return FINGERPRINT[index].name;
}

void surrogate_inputs(const WireSpec *wire, double inputs[NETWORK_INPUTS]) {
    inputs[SURROGATE_WIDTH] = wire->width;
    inputs[SURROGATE_LENGTH] = wire->length;
    inputs[SURROGATE_CONTACT] = wire->material == WIRE_COPPER ? 0 : wire->contact_resistance;
}

double surrogate_scale(SurrogateRange range, double value) {
    return range.max > range.min ? log(value / range.min) / log(range.max / range.min) : 0;
}

void surrogate_scale_inputs(const Surrogate *surrogate, const double inputs[NETWORK_INPUTS],
                            double scaled[NETWORK_INPUTS]) {
    for (int i = 0; i < NETWORK_INPUTS; i++) {
        double offset = i == SURROGATE_CONTACT ? CONTACT_OFFSET : 0;
        SurrogateRange range = surrogate->inputs[i];
        scaled[i] = surrogate_scale((SurrogateRange){range.min + offset, range.max + offset},
                                    inputs[i] + offset);
    }
}

static double unscale(SurrogateRange range, double value) {
    return range.min * pow(range.max / range.min, value);
}

RepeaterDesign surrogate_design(const Surrogate *surrogate, const RepeaterProblem *problem,
                                const double inputs[NETWORK_INPUTS]) {
    double scaled[NETWORK_INPUTS];
    Activations activations;
    surrogate_scale_inputs(surrogate, inputs, scaled);
    neural_forward(&surrogate->network, scaled, &activations);
    return repeater_nearest(problem, unscale(surrogate->outputs[0], activations.outputs[0]),
                            unscale(surrogate->outputs[1], activations.outputs[1]));
}
