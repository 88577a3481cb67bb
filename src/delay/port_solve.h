/* One time step of the drivers against a load's Thevenin equivalent, by Newton's method. */
#pragma once

#include "delay/transient.h"

/* Each pair holds the values at a third of the step and at its end. */
typedef struct {
    double rest;          /* the output's voltage at time 0 */
    double stored_charge; /* the driver's, at the start of the step */
    double input[2];
    double voltage[2]; /* from rest: a guess on entry, the solution on return */
    DriverState state[2];
} Port;

/* Fills the currents into the load. False when the iteration does not settle to well within
 * `tolerance`, a share of Vdd: try a shorter step. */
bool ports_solve(const Driver *driver, const Thevenin *load, double step, double tolerance,
                 Port *ports, size_t count, Complex *currents);
