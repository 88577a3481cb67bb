/* The noise margin that gate pairs must keep. */
#pragma once

#include "study/param.h"

extern const Param margin_params[]; /* --snmr */

/* Refuses a margin that no gate pair can have at this supply. */
bool required_margin_from_point(const Point *point, double vdd, double *margin, Error *error);
