/* Ways to choose the number and the size of repeaters. */
#pragma once

#include <stdint.h>

#include "repeater/problem.h"

/* The least figure of merit over whole k and continuous h. */
RepeaterDesign repeater_exact(const RepeaterProblem *problem);

/* Zhao's (22)-(24): about the least delay, whatever the weights and the load. */
RepeaterDesign repeater_closed_form(const RepeaterProblem *problem);

/* Zhao's particle swarm (16)-(21), and a genetic algorithm. */
RepeaterDesign repeater_swarm(const RepeaterProblem *problem, uint64_t seed);
RepeaterDesign repeater_genetic(const RepeaterProblem *problem, uint64_t seed);

/* The least delay, whatever the weights. */
RepeaterDesign repeater_fastest(const RepeaterProblem *problem);

/* The least energy with a delay within `budget`; the fastest design when there is none. */
RepeaterDesign repeater_within_budget(const RepeaterProblem *problem, double budget);

/* Up to `count` (2 or more) designs that no other beats in both delay and energy, from the fastest
 * to one of three times its delay. Returns how many. */
size_t repeater_front(const RepeaterProblem *problem, size_t count, RepeaterDesign *designs);
