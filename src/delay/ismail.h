/* The 50 % delay of an RLC line behind a resistor after a step: Ismail and Friedman's fit, as
 * (12)-(13) of Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and Carbon
 * Nanotube-Based Nanointerconnects" (2019). The misprinted (13) is read as
 *
 *     xi = (R_t/2) sqrt(C_t/L_t) [R_T + C_T + R_T C_T (1 + C_d/C_l) + 0.5] / sqrt(1 + C_T). */
#pragma once

#include "wire/line.h"

/* The contacts count as line resistance. Holds without inductance and without a load too. */
double ismail_delay(const Line *line, double driver_resistance, double driver_capacitance,
                    double load);
