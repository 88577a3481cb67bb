#include "deck/transfer_deck.h"

#include <math.h>
#include <stdio.h>

#include "deck/deck.h"

enum { SWEEP_STEPS = 80 };

static void add_curve(Text *deck, const CellSet *set, const TransferCurve *curve, size_t index) {
    char name[32];
    char output[32];
    snprintf(name, sizeof name, "u%zu", index);
    snprintf(output, sizeof output, "out%zu", index);

    const char *nodes[CELL_INPUT_LIMIT + 1];
    stage_wire_input(curve->stage, curve->input, curve->side_inputs, "in", output, nodes);
    CellInstance instance = {name, "vdd", nodes, curve->tubes,
                             curve->side_inputs & ~(1U << curve->input)};
    cell_deck_add_stage(deck, set, curve->stage, &instance);
    text_printf(deck, ".save v(%s)\n", output);
}

void transfer_deck(Text *deck, const CellSet *set, const TransferCurve *curves, size_t count) {
    double vdd = set->tech.vdd;
    deck_title(deck, "Transfer curves of CNFET logic stages");
    cell_deck_begin(deck, set);
    text_printf(deck, "Vdd vdd 0 %s\nVin in 0 0\n", deck_number(vdd).text);
    for (size_t i = 0; i < count; i++) {
        add_curve(deck, set, &curves[i], i);
    }
    text_printf(deck, ".dc Vin 0 %s %s\n", deck_number(vdd * (1 + 1e-9)).text,
                deck_number(vdd / SWEEP_STEPS).text);
    text_add(deck, ".print dc v(out0)\n.end\n");
}

bool transfer_trace(const WaveSet *waves, size_t curve, Trace *trace, Error *error) {
    char name[32];
    snprintf(name, sizeof name, "v(out%zu)", curve);
    return waveset_trace(waves, name, trace, error);
}

static double gain(Trace trace, size_t segment) {
    return (trace.y[segment] - trace.y[segment + 1]) / (trace.x[segment + 1] - trace.x[segment]);
}

/* The point of unit gain near sample `i`, whose two segments have gains on either side of 1. Away
 * from the middle the curve leaves its rail about exponentially, so that is what is interpolated.
 */
static void unit_gain_point(Trace trace, size_t i, double *input, double *output) {
    double before = fmax(gain(trace, i - 1), 1e-6);
    double after = fmax(gain(trace, i), 1e-6);
    double step = (trace.x[i + 1] - trace.x[i - 1]) / 2;
    double growth = log(after / before);
    double here = after * growth / expm1(growth);
    *input = trace.x[i] - log(here) * step / growth;
    *output = trace.y[i] - (1 - here) * step / growth;
}

bool transfer_levels(Trace trace, NoiseLevels *levels) {
    size_t first = 0;
    size_t last = 0;
    for (size_t i = 1; i + 2 < trace.count; i++) {
        if (gain(trace, i) > 1) {
            first = first ? first : i;
            last = i;
        }
    }
    if (first == 0 || gain(trace, 0) > 1 || gain(trace, trace.count - 2) > 1) {
        return false;
    }
    unit_gain_point(trace, first, &levels->at[LEVEL_VIL], &levels->at[LEVEL_VOH]);
    unit_gain_point(trace, last + 1, &levels->at[LEVEL_VIH], &levels->at[LEVEL_VOL]);
    return true;
}
