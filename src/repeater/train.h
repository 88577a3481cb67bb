/* Levenberg-Marquardt training. The error and its gradient are those of the whole training set;
 * the Gauss-Newton matrix, which costs a hundred times more a sample, is that of a fresh batch. */
#pragma once

#include "base/error.h"
#include "repeater/network.h"

typedef struct {
    double inputs[NETWORK_INPUTS];
    double targets[NETWORK_OUTPUTS];
    double importance; /* multiplies its errors */
} Example;

typedef struct {
    const Example *items;
    size_t count;
} Examples;

typedef struct Trainer Trainer;

/* Borrows all three. Free with trainer_free. */
Trainer *trainer_new(NeuralNetwork *network, Examples examples, gsl_rng *random);
void trainer_free(Trainer *trainer);

/* One epoch. False, with the weights unchanged, when no step lowers the error. */
bool trainer_step(Trainer *trainer);

double neural_mean_square_error(const NeuralNetwork *network, Examples examples);
