/* The simulations that characterise some topologies, and the fits to them. Whoever runs the jobs
 * hands each result back, in any order. */
#pragma once

#include "cell/fits.h"
#include "study/task.h"

#define CAMPAIGN_TIMING_SAMPLES 60
#define CAMPAIGN_NOISE_SAMPLES 12
#define CAMPAIGN_SEED 1

typedef struct Campaign Campaign;

/* A third as many samples again, and at least four, judge each fit.
 * The set and the fits must outlive it. Free with campaign_free. */
Campaign *campaign_new(const CellSet *set, CellFits *fits, FitSampling size);
void campaign_free(Campaign *campaign);

/* Plans the topology, or the one that it mirrors, unless the fits have it already. What is drawn
 * for one topology does not depend on the others. */
void campaign_add(Campaign *campaign, const Topology *topology);

/* The job points into `deck`. */
SpiceJob campaign_job(const Campaign *campaign, size_t index, Text *deck);
/* Such as "nand2-a1-fall-7". The caller frees it. */
char *campaign_job_name(const Campaign *campaign, size_t index);
bool campaign_receive(Campaign *campaign, size_t index, const WaveSet *waves, Error *error);

/* Completes the fits once every job has been received. */
bool campaign_fit(const Campaign *campaign, Error *error);

/* Simulates every job now, then fits. */
bool campaign_run(Campaign *campaign, Task *task, Error *error);
