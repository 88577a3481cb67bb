/* A driver against a pi model, region by region in closed form: Gupta (4.2)-(4.18). */
#pragma once

#include "delay/closed_form.h"
#include "delay/moments.h"
#include "delay/stage.h"

/* The share of the swing that is still to come, so both edges fall from 1 to 0. */
typedef struct {
    Transition near;
    Transition far;
    bool slow_ramp;    /* the transistor left saturation before the input arrived */
    bool moved_centre; /* its current could not be expanded about Vdd/2 */
} PiResponse;

/* The stage gives the driver and its input; `load` stands for its line and load. */
bool pi_response_solve(const Stage *stage, PiModel load, PiResponse *response, Error *error);
