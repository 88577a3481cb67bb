/* From flags to a stage, and from its deck to the runner's queue. */
#pragma once

#include "deck/stage.h"
#include "study/task.h"

/* Needs the wire, line, driver and input tables and --load. Fills the columns r and c. */
bool stage_params_load(Task *task, Row *row, Stage *stage, Error *error);

/* Queues the deck as task_queue does, and frees its text. */
void stage_queue(Task *task, Row *row, const char *name, const Stage *stage, StageDeck *deck,
                 size_t tag);
