/* The flags that choose a driver, for every analysis that has one. */
#pragma once

#include "delay/driver.h"
#include "study/task.h"

/* --vdd, and the flags of each kind of driver. Transistors also need --temp: list the wire's table
 * before `driver_temperature_params`, which serves an analysis without one. */
extern const Param driver_params[];
extern const Param driver_temperature_params[];
/* --ramp and --edge; point_choice(point, "edge") is an Edge. */
extern const Param driver_input_params[];

/* The names in `driver_params` other than "vdd", ending with NULL, for point_refuse_given. */
extern const char *const driver_flag_names[];
/* Whether the user gave any of those. */
bool driver_params_given(const Point *point);

/* The point's driver, at size 1. Transistors are characterised on first use and kept for the run,
 * so there is nothing to free. Flags of two kinds of driver together are refused. Caveats
 * go to the note of `row`, or for NULL to the remarks. */
bool driver_params_load(Task *task, Row *row, Driver *driver, Error *error);
