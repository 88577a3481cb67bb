/* The nanotube processing flags that the CNFET analyses share. */
#pragma once

#include "cnfet/tube_count.h"
#include "study/param.h"

#define PROCESS_IDC_MAX 4
#define PROCESS_LOSS_MAX 0.9 /* of p_m and p_Rs */

extern const Param process_params[];     /* --idc --pm --prs --prm */
extern const Param count_model_params[]; /* --counts, Gaussian by default */

/* `spacing` is the technology's mean tube pitch. */
TubeProcess process_from_point(const Point *point, double spacing);
CountModel count_model_from_point(const Point *point);
