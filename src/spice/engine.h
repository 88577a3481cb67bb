/* libngspice itself. It is global state that a failure can leave unusable, so a process starts it
 * once and forks for each simulation. */
#pragma once

#include "spice/job.h"

/* What ngspice wrote to standard error. It may live in memory shared with a supervising process,
 * which can then quote it after a crash. */
typedef struct {
    char words[600];
    bool gave_up; /* ngspice asked to exit */
} EngineLog;

/* Clears the environment and leaves the working folder, so that nothing of the user's is read. */
bool engine_start(EngineLog *log, Error *error);

/* Once a process. Success is judged from the data, since ngspice's return values say nothing. */
bool engine_simulate(const SpiceJob *job, const EngineLog *log, WaveSet *waves, Error *error);

/* Fills `error` with the cause, followed by ngspice's own words. */
bool engine_fail(const EngineLog *log, const char *cause, Error *error);

/* Differs between builds of libngspice. */
const char *engine_identity(char buffer[static 64]);
