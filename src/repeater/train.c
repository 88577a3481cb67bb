#include "repeater/train.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"

enum {
    BATCH = 2048,
    BLOCK_ROWS = 8,  /* of the Jacobian, added in one pass over the matrix */
    FLUSH_ROWS = 64, /* summed in single precision before they join the double-precision total */
    LANES = 4,
    PADDED = (NETWORK_WEIGHTS + LANES - 1) / LANES * LANES,
};

static const double FIRST_DAMPING = 0.1;
static const double LEAST_DAMPING = 1e-7; /* above the rounding of single precision */
static const double MOST_DAMPING = 1e4;
static const double DAMPING_FACTOR = 4;

struct Trainer {
    NeuralNetwork *network;
    Examples examples;
    gsl_rng *random;
    double damping;
    double gradient[NETWORK_WEIGHTS];
    float rows[BLOCK_ROWS][PADDED];
    float partial[NETWORK_WEIGHTS][PADDED];
    double normal[NETWORK_WEIGHTS][NETWORK_WEIGHTS]; /* lower triangle */
    double factor[NETWORK_WEIGHTS * NETWORK_WEIGHTS];
};

Trainer *trainer_new(NeuralNetwork *network, Examples examples, gsl_rng *random) {
    Trainer *trainer = NEW(Trainer, 1);
    trainer->network = network;
    trainer->examples = examples;
    trainer->random = random;
    trainer->damping = FIRST_DAMPING;
    return trainer;
}

void trainer_free(Trainer *trainer) {
    free(trainer);
}

/* The mean over examples and outputs. `gradient`, unless NULL, gets the mean of J' * error. */
static double measure(const NeuralNetwork *network, Examples examples, double *gradient) {
    double sum = 0;
    for (size_t i = 0; i < examples.count; i++) {
        const Example *example = &examples.items[i];
        Activations activations;
        neural_forward(network, example->inputs, &activations);
        double seeds[NETWORK_OUTPUTS];
        for (int k = 0; k < NETWORK_OUTPUTS; k++) {
            double error = example->importance * (activations.outputs[k] - example->targets[k]);
            seeds[k] = example->importance * error / (double)examples.count;
            sum += error * error;
        }
        if (gradient) {
            neural_backward(network, &activations, seeds, gradient);
        }
    }
    return sum / (double)(examples.count * NETWORK_OUTPUTS);
}

double neural_mean_square_error(const NeuralNetwork *network, Examples examples) {
    return measure(network, examples, NULL);
}

static void add_block(Trainer *trainer) {
    float(*restrict rows)[PADDED] = trainer->rows;
    for (int i = 0; i < NETWORK_WEIGHTS; i++) {
        float a[BLOCK_ROWS];
        for (int r = 0; r < BLOCK_ROWS; r++) {
            a[r] = rows[r][i];
        }
        int end = (i / LANES + 1) * LANES;
        for (int j = 0; j < end; j++) {
            trainer->partial[i][j] +=
                ((a[0] * rows[0][j] + a[1] * rows[1][j]) +
                 (a[2] * rows[2][j] + a[3] * rows[3][j])) +
                ((a[4] * rows[4][j] + a[5] * rows[5][j]) + (a[6] * rows[6][j] + a[7] * rows[7][j]));
        }
    }
}

static void flush_partial(Trainer *trainer, double scale) {
    for (int i = 0; i < NETWORK_WEIGHTS; i++) {
        for (int j = 0; j <= i; j++) {
            trainer->normal[i][j] += scale * trainer->partial[i][j];
            trainer->partial[i][j] = 0;
        }
    }
}

static void store_row(Trainer *trainer, const Activations *activations, int output,
                      double importance, float *row) {
    const double negligible = 1e-15; /* its square would be a slow, subnormal float */
    double seeds[NETWORK_OUTPUTS] = {0};
    double derivatives[NETWORK_WEIGHTS] = {0};
    seeds[output] = importance;
    neural_backward(trainer->network, activations, seeds, derivatives);
    for (int i = 0; i < NETWORK_WEIGHTS; i++) {
        row[i] = fabs(derivatives[i]) < negligible ? 0 : (float)derivatives[i];
    }
}

/* The mean of J' J over a batch: a run of the examples, which arrive shuffled. */
static void form_normal_matrix(Trainer *trainer) {
    Examples examples = trainer->examples;
    size_t batch = examples.count < BATCH ? examples.count : BATCH;
    size_t first = gsl_rng_uniform_int(trainer->random, examples.count);
    size_t row = 0;
    memset(trainer->normal, 0, sizeof trainer->normal);
    for (size_t i = 0; i < batch; i++) {
        const Example *example = &examples.items[(first + i) % examples.count];
        Activations activations;
        neural_forward(trainer->network, example->inputs, &activations);
        for (int output = 0; output < NETWORK_OUTPUTS; output++) {
            store_row(trainer, &activations, output, example->importance,
                      trainer->rows[row++ % BLOCK_ROWS]);
        }
        if (row % BLOCK_ROWS == 0 || i + 1 == batch) {
            add_block(trainer);
            memset(trainer->rows, 0, sizeof trainer->rows);
        }
        if (row % FLUSH_ROWS == 0 || i + 1 == batch) {
            flush_partial(trainer, 1 / (double)batch);
        }
    }
}

/* Weights less the solution of (J' J + damping) step = gradient. */
static bool propose(Trainer *trainer, NeuralNetwork *proposal) {
    memcpy(trainer->factor, trainer->normal, sizeof trainer->factor);
    gsl_matrix_view factor =
        gsl_matrix_view_array(trainer->factor, NETWORK_WEIGHTS, NETWORK_WEIGHTS);
    gsl_vector_view gradient = gsl_vector_view_array(trainer->gradient, NETWORK_WEIGHTS);
    gsl_vector_view step = gsl_vector_view_array(proposal->weights, NETWORK_WEIGHTS);
    gsl_matrix_add_diagonal(&factor.matrix, trainer->damping);
    if (gsl_linalg_cholesky_decomp1(&factor.matrix) != GSL_SUCCESS ||
        gsl_linalg_cholesky_solve(&factor.matrix, &gradient.vector, &step.vector) != GSL_SUCCESS) {
        return false;
    }
    for (int i = 0; i < NETWORK_WEIGHTS; i++) {
        proposal->weights[i] = trainer->network->weights[i] - proposal->weights[i];
    }
    return true;
}

bool trainer_step(Trainer *trainer) {
    memset(trainer->gradient, 0, sizeof trainer->gradient);
    double error = measure(trainer->network, trainer->examples, trainer->gradient);
    form_normal_matrix(trainer);
    while (trainer->damping <= MOST_DAMPING) {
        NeuralNetwork proposal;
        if (propose(trainer, &proposal) && measure(&proposal, trainer->examples, NULL) < error) {
            *trainer->network = proposal;
            trainer->damping = fmax(trainer->damping / DAMPING_FACTOR, LEAST_DAMPING);
            return true;
        }
        trainer->damping *= DAMPING_FACTOR;
    }
    return false;
}
