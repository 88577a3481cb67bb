/* The two decks that characterise a driver through its terminals.
 *
 * Copy j of the driver has its output held at the table's output voltage j while the input sweeps.
 * Its currents are those of the sources Vin<j>, Vout<j> and Vdd<j>. */
#pragma once

#include "base/text.h"
#include "delay/driver_table.h"

/* A .dc over the table's input voltages. */
void deck_driver_currents(Text *deck, const char *subcircuit, const DriverTable *table);

/* A .tran in which the input rises over the table's range in `sweep_time` and falls back as fast,
 * so that conduction cancels between the halves and the charges remain. One more copy, numbered
 * after the others, has its input at 0 while its output makes the same trip. */
void deck_driver_charges(Text *deck, const char *subcircuit, const DriverTable *table,
                         double sweep_time);
