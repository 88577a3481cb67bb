/* `pnmv_spice`: sampled dies whose transfer curves ngspice simulates. */
#pragma once

#include "study/task.h"
#include "variation/noise_dies.h"

extern const Param simulated_dies_params[]; /* --dies */
extern const Column simulated_dies_columns[];

typedef struct SimulatedDies SimulatedDies;

typedef struct {
    TubeProcess process;
    CountModel counts;
    double required_margin;
    double expected; /* the predicted PNMV, which decides only how many dies are worth drawing */
} DiesRequest;

/* Takes over the design. Free with simulated_dies_free. */
SimulatedDies *simulated_dies_new(SizedDesign *sized);
void simulated_dies_free(void *dies);

/* Queues the decks, or notes on the row why there are none. */
bool simulated_dies_queue(SimulatedDies *dies, Task *task, Row *row, const DiesRequest *request,
                          Error *error);
bool simulated_dies_measure(SimulatedDies *dies, size_t tag, const WaveSet *waves, Error *error);
void simulated_dies_conclude(const SimulatedDies *dies);
