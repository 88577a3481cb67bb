#include "analysis/noise/simulated_dies.h"

#include <math.h>
#include <stdio.h>

#include "base/interrupt.h"
#include "base/quantity.h"
#include "deck/transfer_deck.h"

enum {
    DECK_CURVES = 32,
    DEFAULT_DIES = 200,
    DEFAULT_CURVES = 20000, /* unless --dies asks for more */
    CURVE_LIMIT = 1000000,
    LEAST_DIES = 20,
    LEAST_VIOLATIONS = 3, /* expected; with fewer the interval says next to nothing */
};

const Param simulated_dies_params[] = {
    {"dies", PARAM_INTEGER, "", 1, 100000,
     .help = "dies to simulate for pnmv_spice; if unset, up to 200 that fit in 20,000 curves"},
    {0},
};

const Column simulated_dies_columns[] = {
    {"pnmv_spice_low", COLUMN_NUMBER, "", "lower end of the 95 % interval of pnmv_spice"},
    {"pnmv_spice_high", COLUMN_NUMBER, "", "upper end of the 95 % interval of pnmv_spice"},
    {"pnmv_same_dies", COLUMN_NUMBER, "",
     "share of the simulated dies that the T matrices find violating"},
    {"dies", COLUMN_INTEGER, "", "dies simulated"},
    {0},
};

struct SimulatedDies {
    SizedDesign *sized;
    NoiseDies dies;
    NoiseLevels *levels; /* for each curve */
    double required_margin;
    Row *row;
};

SimulatedDies *simulated_dies_new(SizedDesign *sized) {
    SimulatedDies *dies = NEW(SimulatedDies, 1);
    dies->sized = sized;
    return dies;
}

void simulated_dies_free(void *dies) {
    SimulatedDies *self = dies;
    noise_dies_free(&self->dies);
    free(self->levels);
    sized_design_free(self->sized);
    free(self);
}

/* 0, with a note, when the default effort could not tell anything. */
static size_t default_die_count(size_t die_curves, double expected, Row *row) {
    const size_t affordable = (size_t)fmin(DEFAULT_DIES, DEFAULT_CURVES / (double)die_curves);
    const double needed = fmax(ceil(LEAST_VIOLATIONS / expected), LEAST_DIES);
    if ((double)affordable >= needed) {
        return affordable;
    }
    if (expected > 0) {
        row_note(row, "no pnmv_spice: it needs %s dies of %zu transfer curves each (--dies)",
                 number_format(needed, 3).text, die_curves);
    } else {
        row_note(row, "no pnmv_spice: violations are too rare to sample (--dies)");
    }
    return 0;
}

static size_t curves_in_deck(const SimulatedDies *dies, size_t first) {
    const size_t left = dies->dies.curves.count - first;
    return left < DECK_CURVES ? left : DECK_CURVES;
}

static void queue_deck(const SimulatedDies *dies, Task *task, size_t first) {
    TransferCurve curves[DECK_CURVES];
    const size_t count = curves_in_deck(dies, first);
    for (size_t i = 0; i < count; i++) {
        const DieCurve *curve = &dies->dies.curves.items[first + i];
        curves[i] = (TransferCurve){curve->stage, curve->noise->input, curve->noise->side_inputs,
                                    curve->tubes};
    }
    Text deck = {0};
    transfer_deck(&deck, dies->sized->cells, curves, count);
    const double vdd = dies->sized->cells->tech.vdd;
    char name[32];
    snprintf(name, sizeof name, "curves-%05zu", first / DECK_CURVES + 1);
    task_queue(task, dies->row, name, &(SpiceJob){text_string(&deck), vdd, -0.01 * vdd, 1.01 * vdd},
               first);
    text_free(&deck);
}

bool simulated_dies_queue(SimulatedDies *dies, Task *task, Row *row, const DiesRequest *request,
                          Error *error) {
    dies->dies = noise_dies_new(dies->sized);
    dies->required_margin = request->required_margin;
    dies->row = row;
    const size_t die_curves = dies->dies.case_count;
    size_t count = (size_t)point_integer(task_point(task), "dies");
    if (count * die_curves > CURVE_LIMIT) {
        return error_set(error, ERROR_INPUT,
                         "--dies %zu at %zu transfer curves each is over the limit of %d curves",
                         count, die_curves, CURVE_LIMIT);
    }
    if (count == 0) {
        count = default_die_count(die_curves, request->expected, row);
    }
    while (dies->dies.die_count < count) {
        if (!interrupt_check(error) ||
            !noise_dies_sample(&dies->dies, &request->process, request->counts, task_seed(task),
                               error)) {
            return false;
        }
    }
    if (count > 0 && dies->dies.curves.count == 0) {
        row_note(row, "no pnmv_spice: every sampled die has a transistor without tubes");
    }
    dies->levels = NEW(NoiseLevels, dies->dies.curves.count);
    for (size_t first = 0; first < dies->dies.curves.count; first += DECK_CURVES) {
        queue_deck(dies, task, first);
    }
    return true;
}

bool simulated_dies_measure(SimulatedDies *dies, size_t tag, const WaveSet *waves, Error *error) {
    for (size_t i = 0; i < curves_in_deck(dies, tag); i++) {
        Trace trace;
        if (!transfer_trace(waves, i, &trace, error)) {
            return false;
        }
        if (!transfer_levels(trace, &dies->levels[tag + i])) {
            dies->levels[tag + i] = (NoiseLevels){{NAN, NAN, NAN, NAN}};
        }
    }
    return true;
}

void simulated_dies_conclude(const SimulatedDies *dies) {
    const ProportionEstimate simulated =
        proportion_estimate(noise_dies_violating(&dies->dies, dies->levels, dies->required_margin));
    NoiseLevels *modelled = noise_dies_model_levels(&dies->dies);
    const ProportionEstimate same_dies =
        proportion_estimate(noise_dies_violating(&dies->dies, modelled, dies->required_margin));
    free(modelled);
    if (simulated.value > 0) {
        row_set(dies->row, "pnmv_spice", simulated.value);
    } else {
        row_note(dies->row, "no simulated die violates, so pnmv_spice has only an upper bound");
    }
    row_set(dies->row, "pnmv_spice_low", simulated.low);
    row_set(dies->row, "pnmv_spice_high", simulated.high);
    row_set(dies->row, "pnmv_same_dies", same_dies.value);
    row_set(dies->row, "dies", (double)dies->dies.die_count);
}
