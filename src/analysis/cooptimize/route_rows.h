/* The table of `optimize`. */
#pragma once

#include "analysis/cooptimize/route.h"

extern const Column route_leading_columns[];
extern const Column route_trailing_columns[];

/* Adds the circuit's acceptable points, and its design on the route or else its nearest point.
 * Returns the row of that design; NULL without a route. */
Row *route_add_rows(Task *task, const RouteRequest *request, const Route *route,
                    const CircuitPlan *plan);
