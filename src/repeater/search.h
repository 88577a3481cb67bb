/* Searches along k and along h, for any cost with one valley. */
#pragma once

#include "repeater/problem.h"

typedef double CountCost(int count, void *context);
typedef double SizeCost(double size, void *context);

/* The count of least cost within the problem's bounds. Never asks for one count twice. */
int search_count(const RepeaterProblem *problem, int start, CountCost *cost, void *context);

/* The bottom of the valley that `start` is in, to a relative `tolerance`. Downhill steps start at
 * the ratio `step`. */
double search_size(const RepeaterProblem *problem, double start, double step, double tolerance,
                   SizeCost *cost, void *context);

/* Where `cost` turns from positive at `above` to zero or less at `within`; on the latter's side. */
double search_boundary(double above, double within, double tolerance, SizeCost *cost,
                       void *context);
