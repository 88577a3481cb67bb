#include "deck/device_deck.h"

#include <stdio.h>

#include "cell/arc_sample.h"
#include "cell/fo4.h"
#include "deck/cell_deck.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

enum { SWEEP_STEPS = 50, UNITS_PER_EDGE = 14 };

void device_deck_curves(Text *deck, const CellSet *set) {
    const double vdd = set->tech.vdd;
    deck_title(deck, "Current of one tube against drain and gate voltage");
    cell_deck_begin(deck, set);
    text_add(deck, "Vsweep sweep 0 0\nEmirror mirror 0 sweep 0 -1\n");
    for (int i = 0; i < DEVICE_CURVES; i++) {
        const double gate = vdd * i / (DEVICE_CURVES - 1);
        text_printf(deck, "Vgn%d gn%d 0 %s\nVn%d sweep dn%d 0\nXn%d dn%d gn%d 0 cnfet_n tubes=1\n",
                    i, i, N(gate), i, i, i, i, i);
        text_printf(deck, "Vgp%d 0 gp%d %s\nVp%d dp%d mirror 0\nXp%d dp%d gp%d 0 cnfet_p tubes=1\n",
                    i, i, N(gate), i, i, i, i, i);
        text_printf(deck, ".save i(vn%d) i(vp%d)\n", i, i);
    }
    text_printf(deck, "Vdd vdd 0 %s\nVt vdd dt 0\nXt dt sweep 0 cnfet_n tubes=1\n.save i(vt)\n",
                N(vdd));
    text_printf(deck, ".options reltol=1e-6 abstol=1e-16\n.dc Vsweep 0 %s %s\n",
                N(vdd * (1 + 1e-9)), N(vdd / SWEEP_STEPS));
    text_printf(deck, ".print dc i(vn0) i(vn%d) i(vt)\n.end\n", DEVICE_CURVES - 1);
}

static void name_node(char name[16], size_t after_stages) {
    snprintf(name, 16,
             after_stages == FO4_MEASURED_STAGE       ? "in"
             : after_stages == FO4_MEASURED_STAGE + 1 ? "out"
                                                      : "n%zu",
             after_stages);
}

double device_deck_fo4(Text *deck, const CellSet *set) {
    const double vdd = set->tech.vdd;
    const double half = FO4_INPUT_RAMP + UNITS_PER_EDGE * sample_time_unit(set);
    deck_title(deck, "Fan-out-of-4 inverter chain");
    cell_deck_begin(deck, set);
    text_printf(deck, "Vdd vdd 0 %s\nVmeter vdd metered 0\n", N(vdd));
    text_printf(deck, "Vin n0 0 PWL(0 0 %s %s %s %s %s 0)\n", N(FO4_INPUT_RAMP), N(vdd), N(half),
                N(vdd), N(half + FO4_INPUT_RAMP));
    for (size_t i = 0; i < FO4_STAGES; i++) {
        char names[3][16];
        snprintf(names[0], sizeof names[0], "u%zu", i + 1);
        name_node(names[1], i);
        name_node(names[2], i + 1);
        const LogicStage stage = fo4_stage(set, i);
        cell_deck_add_stage(deck, set, &stage,
                            &(CellInstance){names[0], i == FO4_MEASURED_STAGE ? "metered" : "vdd",
                                            (const char *const[]){names[1], names[2]},
                                            .state = (unsigned)(i % 2)});
    }
    text_printf(deck, ".save v(in) v(out) i(vmeter)\n.tran %s %s\n", N(half / 200), N(2 * half));
    for (int edge = 1; edge <= 2; edge++) {
        text_printf(deck,
                    ".meas tran delay%d trig v(in) val=%s cross=%d targ v(out) val=%s cross=%d\n",
                    edge, N(vdd / 2), edge, N(vdd / 2), edge);
    }
    text_add(deck, ".meas tran fo4 param='(delay1+delay2)/2'\n.end\n");
    return 2 * half;
}
