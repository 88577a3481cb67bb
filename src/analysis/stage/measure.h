/* A stage's figures from simulated waveforms, into the x_spice columns of its row. */
#pragma once

#include "deck/stage.h"
#include "spice/job.h"
#include "table/plot.h"
#include "table/table.h"
#include "wave/waveset.h"

/* A trace of no samples was not simulated. */
typedef struct {
    Trace near;
    Trace far;
    double input_crossing; /* the time of the input's 50 % point */
} StageTraces;

/* Delays and slew. Fails when an end does not cross 50 %. */
bool stage_measure_timing(const Stage *stage, const StageTraces *traces, Row *row, Error *error);

/* From the charge meters of deck/stage.h. */
bool stage_measure_ceff(const Stage *stage, const WaveSet *waves, Row *row, Error *error);
bool stage_measure_energy(const Stage *stage, bool rings_on, const WaveSet *waves, Row *row,
                          Error *error);

/* The RMS and worst differences from a prediction's time, v(near) and v(far). */
void stage_compare_waves(const WaveSet *predicted, const StageTraces *traces, Row *row);

/* The samples of a prediction, delayed by `shift`. The caller frees them. */
WaveSet stage_sample_waves(const StageSamples *samples, double shift);

/* Adds either set of waves, if it has samples. */
void stage_plot_waves(Plot *plot, const WaveSet *predicted, const StageTraces *traces);
