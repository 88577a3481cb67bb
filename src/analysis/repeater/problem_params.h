/* The flags that state a repeater problem, for `repeater` and `train`. */
#pragma once

#include "repeater/chain.h"
#include "study/task.h"

/* List it before the wire's and the driver's tables, some of whose defaults it replaces. */
extern const Param repeater_params[];

/* The unit gate, weights and bounds, around that line. The first edge falls, with no set ramp. */
bool repeater_params_load(Task *task, Row *row, Line line, Chain *chain, Error *error);
