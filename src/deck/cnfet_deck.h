/* The CNFET of cnfet/device.h as ngspice subcircuits. */
#pragma once

#include "base/text.h"
#include "cnfet/device.h"

/* Defines `cnfet_n` and `cnfet_p`, once a deck. Terminals: drain, gate, source. Parameters:
 * `tubes`; `width`, which sets only the gate-to-plug capacitance; `lead`, more ohms on each side;
 * and `contacts`, 0 to leave out the tubes' own series resistance. */
void cnfet_deck_add_models(Text *deck, const CnfetTech *tech, const Cnfet *device);

/* The .options line that these small charges need. Once a deck. */
void cnfet_deck_add_options(Text *deck);

/* Instead of that, for a transient of many transistors; delays move by under 0.2 %. The default
 * pivot threshold fills the matrix of such a deck and makes it several times slower. */
void cnfet_deck_add_large_options(Text *deck);

/* How far beyond a rail, as a share of the supply, coupling can push a node of a sound run. */
#define CNFET_RAIL_MARGIN 0.5
