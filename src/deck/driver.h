/* Drivers as SPICE text. A deck defines its driver once and then uses it at any sizes. */
#pragma once

#include "base/text.h"
#include "delay/driver.h"

/* Adds `.subckt driver in out vdd size=1`, with the models, options and temperature that it needs.
 * Its other rail is node 0. The driver's own size plays no part here. */
void deck_add_driver_definition(Text *deck, const Driver *driver);

/* Adds instance X`name` at the driver's size. A source of driver->vdd must hold node `supply`. */
void deck_add_driver(Text *deck, const Driver *driver, const char *name, const char *input,
                     const char *output, const char *supply);

/* Adds the .param lines that describe the driver, for a parameter deck. */
void deck_add_driver_params(Text *deck, const Driver *driver);

/* Starts the search for the operating point with a driver's output at that voltage. From 0 V a
 * saturated device has no conductance, and ngspice can settle far outside the rails. */
void deck_add_rest(Text *deck, const char *output, double voltage);
