/* The alpha-power device that best stands for a characterised one. */
#pragma once

#include "delay/driver_table.h"

/* Least squares on the current of the device that makes `edge`, where it does the work: with at
 * least half the supply on its gate, and any drain voltage between the rails. */
bool driver_fit_alpha_power(const DriverTable *table, Edge edge, AlphaPower *device, Error *error);
