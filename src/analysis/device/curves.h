/* The I-V curves of deck/device_deck.h against the C model. */
#pragma once

#include "deck/device_deck.h"
#include "study/task.h"

typedef struct {
    Trace n[DEVICE_CURVES];
    Trace p[DEVICE_CURVES];
    Trace transfer;
} DeviceCurves;

bool curves_find(const WaveSet *waves, DeviceCurves *curves, Error *error);

/* The largest relative difference at any point that carries current. */
double curves_worst_error(const CellSet *set, const DeviceCurves *curves);

/* The model's curves, and the simulated ones unless NULL. */
void curves_plot(Task *task, const CellSet *set, const DeviceCurves *simulated);
