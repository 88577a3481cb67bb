/* The whole flow of Hills et al., Figs. 3 and 11: each circuit's search, and the processing route
 * that serves them all (section IV-B). */
#pragma once

#include "analysis/cooptimize/workbench.h"
#include "analysis/minimum_width.h"

typedef struct {
    DescentRules rules;
    Selection selection;
    DesignSpaceSettings space; /* as for workbench_open; its process is the initial one */
    double width_floor;
    double initial_yield_loss; /* the target of minimum-width upsizing, at the initial process */
    double energy_step;
} RouteRequest;

typedef struct {
    const char *path;
    MinimumWidth minimum;
    double first_width; /* before any return for want of yield */
    Workbench bench;
    UpsizingSteps curve;
    Search own;    /* from the initial process */
    Search routed; /* from the merged route; empty when its own choice is on that route */
} CircuitPlan;

typedef struct {
    VEC(CircuitPlan) circuits;
    bool found;
    Knobs knobs; /* when found */
} Route;

/* The caller frees the route with route_free, after failure too. */
bool route_find(Task *task, const RouteRequest *request, const char *const *paths, size_t count,
                Route *route, Error *error);
void route_free(Route *route);

/* The search that has the last word on a circuit. */
const Search *circuit_plan_verdict(const CircuitPlan *plan);
