/* The figures and findings of `optimize`: Hills et al., Figs. 12-14 and the conclusions of IV-B. */
#pragma once

#include "analysis/cooptimize/route.h"

/* Figs. 12 and 13 for one circuit; `name` is fit for a file name. */
bool route_plot_circuit(Task *task, const RouteRequest *request, const CircuitPlan *plan,
                        const char *name, Error *error);

/* Fig. 14, the route in words, and whether the circuits bear out the paper. Needs a found route. */
bool route_report_findings(Task *task, const RouteRequest *request, const Route *route,
                           Error *error);
