/* Jobs for CNFET decks, which refuse a result outside the rails. They point into `deck`. */
#pragma once

#include "deck/cnfet_deck.h"
#include "deck/job.h"

static inline SpiceJob cnfet_transient_job(const Text *deck, double vdd, double stop) {
    return (SpiceJob){text_string(deck), stop, -CNFET_RAIL_MARGIN * vdd,
                      (1 + CNFET_RAIL_MARGIN) * vdd};
}

/* Nothing couples in a static sweep, so only the solver's tolerance is allowed for. */
static inline SpiceJob cnfet_static_job(const Text *deck, double vdd, double sweep_end) {
    return (SpiceJob){text_string(deck), sweep_end, -0.002 * vdd, 1.002 * vdd};
}
