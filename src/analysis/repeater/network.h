/* The repeater network of a point: read from --network, or trained once for the run. */
#pragma once

#include "repeater/surrogate.h"
#include "study/task.h"

/* --epochs and --stride. */
extern const Param training_params[];

/* The run owns the result. Under --out a new network is written as network.xml. */
const Surrogate *network_trained(Task *task, const RepeaterProblem *problem, Error *error);

/* The network's design for the point's wire. Inputs beyond its training go to the row's note. */
bool network_design(Task *task, Row *row, const RepeaterProblem *problem, RepeaterDesign *design,
                    Error *error);
