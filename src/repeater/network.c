#include "repeater/network.h"

#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

enum {
    SECOND_START = (NETWORK_INPUTS + 1) * NETWORK_FIRST,
    OUTPUT_START = SECOND_START + (NETWORK_FIRST + 1) * NETWORK_SECOND,
};

static const double FIRST_STEEPNESS = 4;

void neural_randomize(NeuralNetwork *network, gsl_rng *random) {
    for (int unit = 0; unit < NETWORK_FIRST; unit++) {
        double *weights = network->weights + unit * (NETWORK_INPUTS + 1);
        weights[NETWORK_INPUTS] = 0;
        for (int i = 0; i < NETWORK_INPUTS; i++) {
            weights[i] = gsl_ran_flat(random, -FIRST_STEEPNESS, FIRST_STEEPNESS);
            weights[NETWORK_INPUTS] -= weights[i] * gsl_rng_uniform(random);
        }
    }
    for (int i = SECOND_START; i < NETWORK_WEIGHTS; i++) {
        double reach = 1 / sqrt(i < OUTPUT_START ? NETWORK_FIRST : NETWORK_SECOND);
        network->weights[i] = gsl_ran_flat(random, -reach, reach);
    }
}

/* The units of a layer advance together, so that their sums do not wait for each other. */
static inline void combine(const double *weights, const double *inputs, int input_count,
                           double *restrict sums, int unit_count) {
    memset(sums, 0, (size_t)unit_count * sizeof *sums);
    for (int i = 0; i < input_count; i++) {
        for (int unit = 0; unit < unit_count; unit++) {
            sums[unit] += weights[unit * input_count + i] * inputs[i];
        }
    }
}

static void activate(double *values, int count) {
    for (int i = 0; i < count; i++) {
        values[i] = 1 - 2 / (1 + exp(2 * values[i])); /* tanh, at a third of its price */
    }
    values[count] = 1;
}

void neural_forward(const NeuralNetwork *network, const double inputs[NETWORK_INPUTS],
                    Activations *activations) {
    memcpy(activations->inputs, inputs, NETWORK_INPUTS * sizeof *inputs);
    activations->inputs[NETWORK_INPUTS] = 1;
    combine(network->weights, activations->inputs, NETWORK_INPUTS + 1, activations->first,
            NETWORK_FIRST);
    activate(activations->first, NETWORK_FIRST);
    combine(network->weights + SECOND_START, activations->first, NETWORK_FIRST + 1,
            activations->second, NETWORK_SECOND);
    activate(activations->second, NETWORK_SECOND);
    combine(network->weights + OUTPUT_START, activations->second, NETWORK_SECOND + 1,
            activations->outputs, NETWORK_OUTPUTS);
}

/* From the derivatives by a layer's sums to those by its weights and by the sums before it. */
static inline void propagate(const double *weights, const double *inputs, int input_count,
                             const double *seeds, int unit_count, double *restrict gradient,
                             double *restrict earlier) {
    memset(earlier, 0, (size_t)input_count * sizeof *earlier);
    for (int unit = 0; unit < unit_count; unit++) {
        for (int i = 0; i < input_count; i++) {
            gradient[unit * input_count + i] += seeds[unit] * inputs[i];
            earlier[i] += seeds[unit] * weights[unit * input_count + i];
        }
    }
    for (int i = 0; i < input_count; i++) {
        earlier[i] *= 1 - inputs[i] * inputs[i];
    }
}

void neural_backward(const NeuralNetwork *network, const Activations *activations,
                     const double seeds[NETWORK_OUTPUTS], double gradient[NETWORK_WEIGHTS]) {
    double second[NETWORK_SECOND + 1];
    double first[NETWORK_FIRST + 1];
    double unused[NETWORK_INPUTS + 1];
    propagate(network->weights + OUTPUT_START, activations->second, NETWORK_SECOND + 1, seeds,
              NETWORK_OUTPUTS, gradient + OUTPUT_START, second);
    propagate(network->weights + SECOND_START, activations->first, NETWORK_FIRST + 1, second,
              NETWORK_SECOND, gradient + SECOND_START, first);
    propagate(network->weights, activations->inputs, NETWORK_INPUTS + 1, first, NETWORK_FIRST,
              gradient, unused);
}
