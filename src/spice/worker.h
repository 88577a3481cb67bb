/* A worker process. It starts ngspice once, and forks a child for each job, so that every
 * simulation begins from the same state and a crash or hang takes nothing else with it. */
#pragma once

#include <sys/types.h>

#include "spice/job.h"

/* Start from {0}. */
typedef struct {
    pid_t process; /* 0 when it is not running */
    int socket;    /* readable once the result is ready */
} Worker;

/* Starts the worker if need be. The job is given up after `timeout` seconds. */
bool worker_submit(Worker *worker, const SpiceJob *job, double timeout, Error *error);

/* Waits for the submitted job's packed waves. The caller frees `packed`, after a failure too. */
bool worker_collect(Worker *worker, Text *packed, Error *error);

void worker_stop(Worker *worker);
