/* Turns transistors into a tabulated driver, once for a run and through the cache. */
#pragma once

#include "delay/driver.h"
#include "study/task.h"

/* `subcircuit` is as deck/driver.h describes it. The gate length sets how fast its terminals are
 * swept. What the driver borrows belongs to the run. */
bool driver_characterize(Task *task, const char *subcircuit, double vdd, double gate_length,
                         Driver *driver, Error *error);
