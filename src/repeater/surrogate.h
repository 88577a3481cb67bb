/* Section IV of Zhao et al.: a network from a wire's width, length and contact resistance to its
 * best k and h. Unlike the paper's, it learns from the exact optimum, and in logarithms. */
#pragma once

#include <stdint.h>

#include "base/text.h"
#include "base/vec.h"
#include "repeater/network.h"
#include "repeater/problem.h"
#include "wire/wire.h"

typedef enum { SURROGATE_WIDTH, SURROGATE_LENGTH, SURROGATE_CONTACT } SurrogateInput;

enum { SURROGATE_FINGERPRINT_SIZE = 14, SURROGATE_EPOCH_LIMIT = 10000 };

/* A design counts as good within this share of the best figure of merit. */
#define SURROGATE_MARGIN 0.01

typedef struct {
    double min;
    double max;
} SurrogateRange;

typedef struct {
    double training;
    double test;
} EpochError;

typedef struct {
    RepeaterDesign best;
    RepeaterDesign design; /* the network's */
} SurrogateTrial;

typedef struct {
    NeuralNetwork network;
    SurrogateRange inputs[NETWORK_INPUTS]; /* of the grid, in SI */
    SurrogateRange outputs[NETWORK_OUTPUTS];
    double fingerprint[SURROGATE_FINGERPRINT_SIZE]; /* of all that the network takes as fixed */
    VEC(EpochError) history;                        /* mean square errors, from epoch 0 */
    VEC(SurrogateTrial) trials;                     /* of the test points; neither list is saved */
    size_t training_count;
    size_t test_count;
    double good_share;   /* of the test designs */
    double worst_excess; /* among them */
} Surrogate;

/* A family of problems: the wire with any of the three inputs, and the problem with its line. */
typedef struct {
    const WireTech *tech;
    WireSpec wire;
    RepeaterProblem problem;
} SurrogateFamily;

typedef struct {
    uint64_t seed;
    size_t epochs;
    size_t stride; /* 1 for the paper's grid, n for every nth width, length and contact */
    /* Called after each epoch; returning false, with the error filled, ends the training. */
    bool (*on_epoch)(void *context, size_t epoch, Error *error);
    void *context;
} SurrogateTraining;

/* Free with surrogate_free after success. */
bool surrogate_train(const SurrogateFamily *family, const SurrogateTraining *training,
                     Surrogate *surrogate, Error *error);
void surrogate_free(Surrogate *surrogate);

bool surrogate_fingerprint(const SurrogateFamily *family,
                           double fingerprint[SURROGATE_FINGERPRINT_SIZE], Error *error);
/* Fails, naming the difference, if the network was trained for another family. */
bool surrogate_check_fingerprint(const Surrogate *surrogate,
                                 const double fingerprint[SURROGATE_FINGERPRINT_SIZE],
                                 Error *error);
const char *surrogate_fingerprint_name(size_t index);

void surrogate_inputs(const WireSpec *wire, double inputs[NETWORK_INPUTS]);
RepeaterDesign surrogate_design(const Surrogate *surrogate, const RepeaterProblem *problem,
                                const double inputs[NETWORK_INPUTS]);

/* Between SI values and the network's scale, on which each range runs from 0 to 1. */
void surrogate_scale_inputs(const Surrogate *surrogate, const double inputs[NETWORK_INPUTS],
                            double scaled[NETWORK_INPUTS]);
double surrogate_scale(SurrogateRange range, double value);

/* The network file. Free with surrogate_free after success. */
void surrogate_add_xml(Text *text, const Surrogate *surrogate);
bool surrogate_read(const char *path, Surrogate *surrogate, Error *error);
bool surrogate_parse(const char *path, const char *text, Surrogate *surrogate, Error *error);
