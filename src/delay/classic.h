/* The published closed-form delay methods. */
#pragma once

#include "delay/stage.h"

/* Ceff from the pi model, a ramp fitted to the gate's output, and one pole for the line. */
StageSolver gupta_solve;
/* The same with two poles. */
StageSolver two_pole_solve;
/* The gate sees the whole capacitance, and the line adds its Elmore delay. */
StageSolver elmore_solve;
/* delay/ismail.h, which gives the delay alone. */
StageSolver ismail_solve;
