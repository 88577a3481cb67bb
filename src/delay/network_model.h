/* An RLC network as the load of a transient. Each step reduces it exactly to the driver's node by
 * star-mesh transformations, which subtract nothing and so lose no digits to a near short. */
#pragma once

#include "delay/elimination.h"
#include "delay/transient.h"

typedef struct NetworkModel NetworkModel;

/* At rest. It borrows both arguments. Free with network_model_free. */
NetworkModel *network_model_new(const Network *network, const Elimination *plan);
void network_model_free(NetworkModel *model);

/* One port, and a probe on each sink. */
LinearLoad network_model_as_load(NetworkModel *model);
