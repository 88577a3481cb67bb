/* The decks of `device`. `set` needs only its technology and device. */
#pragma once

#include "base/text.h"
#include "cell/cell.h"

/* Curve i has the gate at i / (DEVICE_CURVES - 1) of the supply. */
enum { DEVICE_CURVES = 6 };

/* Sweeps the drains of one-tube devices from 0 to the supply. It saves their currents as i(vn<i>)
 * and, for the mirrored p devices, i(vp<i>); and as i(vt) that of one whose gate is swept. */
void device_deck_curves(Text *deck, const CellSet *set);

/* The chain of cell/fo4.h through two edges, the second at half the returned stop time. It saves
 * the measured stage's v(in), v(out) and i(vmeter), its own supply's current. */
double device_deck_fo4(Text *deck, const CellSet *set);
