/* Zhao's feed-forward network: two hidden layers of 40 and 15 tanh units, and linear outputs. */
#pragma once

#include <gsl/gsl_rng.h>

enum {
    NETWORK_INPUTS = 3,
    NETWORK_FIRST = 40,
    NETWORK_SECOND = 15,
    NETWORK_OUTPUTS = 2,
    NETWORK_WEIGHTS = (NETWORK_INPUTS + 1) * NETWORK_FIRST + (NETWORK_FIRST + 1) * NETWORK_SECOND +
                      (NETWORK_SECOND + 1) * NETWORK_OUTPUTS,
};

/* Layer by layer and unit by unit: a unit's weights, then its bias. */
typedef struct {
    double weights[NETWORK_WEIGHTS];
} NeuralNetwork;

/* Each layer's values, followed by the 1 that a bias multiplies. */
typedef struct {
    double inputs[NETWORK_INPUTS + 1];
    double first[NETWORK_FIRST + 1];
    double second[NETWORK_SECOND + 1];
    double outputs[NETWORK_OUTPUTS];
} Activations;

/* Weights that spread the first layer's active regions over inputs from 0 to 1. */
void neural_randomize(NeuralNetwork *network, gsl_rng *random);

void neural_forward(const NeuralNetwork *network, const double inputs[NETWORK_INPUTS],
                    Activations *activations);

/* Adds to `gradient` the derivative, by each weight, of the outputs' sum weighted by `seeds`. */
void neural_backward(const NeuralNetwork *network, const Activations *activations,
                     const double seeds[NETWORK_OUTPUTS], double gradient[NETWORK_WEIGHTS]);
