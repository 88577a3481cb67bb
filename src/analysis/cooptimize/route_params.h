/* The goals of `optimize`, and the rules of its search. */
#pragma once

#include "analysis/cooptimize/route.h"

/* Comes before process_params, whose entries it replaces with the initial values. */
extern const Param route_params[];

bool route_request_from_task(Task *task, RouteRequest *request, Error *error);
