/* `cntspice device`: the CNFET's currents and its inverter's FO4, predicted and simulated. */
#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/device/curves.h"
#include "analysis/process_params.h"
#include "cell/fo4.h"
#include "cnfet/current_spread.h"
#include "deck/cnfet_job.h"
#include "deck/device_deck.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"lg", PARAM_QUANTITY, "m", 2e-9, 1e-6, .help = "gate length; by default the technology's"},
    {"lc", PARAM_QUANTITY, "m", 1e-9, 1e-5, .help = "contact length; likewise"},
    {"lext", PARAM_QUANTITY, "m", 3e-10, 1e-6, .help = "extension length; likewise"},
    {"vfb", PARAM_QUANTITY, "V", -0.5, 0.5, .help = "flat-band voltage; likewise"},
    {"optimize", PARAM_SWITCH,
     .help = "search those four for the least FO4 energy-delay within the leakage limit"},
    {"width", PARAM_QUANTITY, "m", 4e-9, 1e-5,
     .help = "width of the device whose spread is found; by default half the gate pitch"},
    {"diameter-sigma", PARAM_QUANTITY, "m", 0, 3e-10, .fallback = "0.1nm",
     .help = "standard deviation of the tubes' diameter"},
    {0},
};

static const Column COLUMNS[] = {
    {"ion", COLUMN_RECONCILED, "A/m", "current with gate and drain at the supply"},
    {"ioff", COLUMN_RECONCILED, "A/m",
     "current with the gate at 0; calibrated, without tunnelling"},
    {"fo4", COLUMN_RECONCILED, "s", "fan-out-of-4 delay, with the cell parasitics"},
    {"fo4_energy", COLUMN_RECONCILED, "J", "its energy a transition, for a one-finger inverter"},
    {"iv_worst", COLUMN_NUMBER, "%", "largest difference of model and ngspice over the I-V curves"},
    {"lg", COLUMN_NUMBER, "m", "gate length"},
    {"lc", COLUMN_NUMBER, "m", "contact length"},
    {"lext", COLUMN_NUMBER, "m", "extension length"},
    {"vfb", COLUMN_NUMBER, "V", "flat-band voltage"},
    {"r_contact", COLUMN_NUMBER, "Ohm", "of one tube at one end"},
    {"ion_spread", COLUMN_NUMBER, "%", "deviation over mean of Ion, from all three causes below"},
    {"spread_density", COLUMN_NUMBER, "%", "from --idc alone"},
    {"spread_metallic", COLUMN_NUMBER, "%", "from --pm and --prs alone"},
    {"spread_diameter", COLUMN_NUMBER, "%", "from --diameter-sigma alone"},
    {0},
};

enum { CURVES, CHAIN };

static bool load_device(Task *task, Row *row, CellSet *set, Error *error) {
    static const char *const searched[] = {"lg", "lc", "lext", "vfb", NULL};
    const Point *point = task_point(task);
    if (!cnfet_tech_from_task(task, &set->tech, error)) {
        return false;
    }
    CnfetDesign *design = &set->tech.device;
    const double calibrated_length = design->gate_length;
    design->gate_length = point_number_or(point, "lg", design->gate_length);
    design->contact_length = point_number_or(point, "lc", design->contact_length);
    design->extension_length = point_number_or(point, "lext", design->extension_length);
    design->flat_band_voltage = point_number_or(point, "vfb", design->flat_band_voltage);
    if (point_switch(point, "optimize")) {
        if (!point_refuse_given(point, searched, "is set by --optimize", error) ||
            !fo4_optimize(&set->tech, error)) {
            return false;
        }
        set->tech.design_vdd = set->tech.vdd;
    }
    cnfet_tech_note(&set->tech, row);
    if (design->gate_length < calibrated_length) {
        row_note(row, "extrapolated to a shorter gate, whose tunnelling leakage is left out");
    }
    row_set(row, "lg", design->gate_length);
    row_set(row, "lc", design->contact_length);
    row_set(row, "lext", design->extension_length);
    row_set(row, "vfb", design->flat_band_voltage);
    return cnfet_from_design(design, &set->device, error);
}

/* Even spacing still leaves a count between two whole numbers, so a cause on its own is the excess
 * of variance over that. */
static bool fill_spread(const Point *point, const CnfetTech *tech, Row *row, Error *error) {
    const SpreadCase all = {process_from_point(point, tech->device.tube_pitch),
                            point_number(point, "diameter-sigma"),
                            point_number_or(point, "width", tech->gate_pitch / 2), tech->vdd};
    const SpreadCase none = {tube_process_ideal(all.process.spacing), 0, all.width, all.vdd};
    static const char *const columns[] = {"ion_spread", "spread_density", "spread_metallic",
                                          "spread_diameter"};
    SpreadCase cases[] = {all, none, all, none};
    cases[1].process.idc = all.process.idc;
    cases[2].process.idc = cases[2].diameter_deviation = 0;
    cases[3].diameter_deviation = all.diameter_deviation;
    double floor = 0;
    bool ok = current_spread(&tech->device, &none, &floor, error);
    for (size_t i = 0; ok && i < COUNT_OF(cases); i++) {
        double spread = 0;
        ok = current_spread(&tech->device, &cases[i], &spread, error);
        row_set(row, columns[i], i < 2 ? spread : sqrt(fmax(spread * spread - floor * floor, 0)));
    }
    return ok;
}

static bool queue_decks(Task *task, Row *row, const CellSet *set, Error *error) {
    const double vdd = set->tech.vdd;
    Text deck = {0};
    device_deck_curves(&deck, set);
    const SpiceJob curves = cnfet_static_job(&deck, vdd, vdd);
    task_queue(task, row, "curves", &curves, CURVES);
    text_clear(&deck);
    const SpiceJob chain = cnfet_transient_job(&deck, vdd, device_deck_fo4(&deck, set));
    task_queue(task, row, "fo4", &chain, CHAIN);
    text_clear(&deck);
    cnfet_deck_add_models(&deck, &set->tech, &set->device);
    return task_write_text(task, "decks/cnfet.sub", &deck, error);
}

static bool predict(Task *task, Error *error) {
    Row *row = task_add_row(task);
    CellSet *set = NEW(CellSet, 1);
    task_set_state(task, set, free);
    Fo4 fo4;
    if (!load_device(task, row, set, error) || !fo4_predict(set, &fo4, error)) {
        return false;
    }
    const Cnfet *device = &set->device;
    const double vdd = set->tech.vdd;
    row_set(row, "ion", cnfet_current(device, 0, vdd, vdd) / device->tube_pitch);
    row_set(row, "ioff", cnfet_current(device, 0, 0, vdd) / device->tube_pitch);
    row_set(row, "fo4", fo4.delay);
    row_set(row, "fo4_energy", fo4.energy);
    row_set(row, "r_contact", device->contact_resistance);
    if (!task_simulates(task)) {
        curves_plot(task, set, NULL);
    }
    return fill_spread(task_point(task), &set->tech, row, error) &&
           (!task_wants_decks(task) || queue_decks(task, row, set, error));
}

static bool measure_chain(const CellSet *set, Row *row, const WaveSet *waves, Error *error) {
    Trace in;
    Trace out;
    Trace supply;
    if (!waveset_trace(waves, "v(in)", &in, error) ||
        !waveset_trace(waves, "v(out)", &out, error) ||
        !waveset_trace(waves, "i(vmeter)", &supply, error)) {
        return false;
    }
    const double vdd = set->tech.vdd;
    const double stop = out.x[out.count - 1];
    double delay = 0;
    for (int edge = 0; edge < 2; edge++) {
        delay += (trace_crossing(out, vdd / 2, CROSS_EITHER, edge * stop / 2) -
                  trace_crossing(in, vdd / 2, CROSS_EITHER, edge * stop / 2)) /
                 2;
    }
    const double size = ldexp(1, 2 * FO4_MEASURED_STAGE);
    row_set(row, "fo4_spice", delay);
    row_set(row, "fo4_energy_spice", vdd * trace_integral(supply, 0, stop) / (2 * size));
    return !isnan(delay) || error_set(error, ERROR_SIMULATION, "the inverter chain did not switch");
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    const CellSet *set = task_state(task);
    if (tag == CHAIN) {
        return measure_chain(set, row, waves, error);
    }
    DeviceCurves curves;
    if (!curves_find(waves, &curves, error)) {
        return false;
    }
    const double vdd = set->tech.vdd;
    row_set(row, "ion_spice", trace_at(curves.n[DEVICE_CURVES - 1], vdd) / set->device.tube_pitch);
    row_set(row, "ioff_spice", trace_at(curves.n[0], vdd) / set->device.tube_pitch);
    row_set(row, "iv_worst", curves_worst_error(set, &curves));
    curves_plot(task, set, &curves);
    return true;
}

const Analysis device_analysis = {
    .name = "device",
    .summary = "Currents, FO4 delay and spread of the virtual-source CNFET",
    .description = "Evaluates the model in C and as an ngspice subcircuit. With --out it plots the "
                   "I-V curves and writes that subcircuit as cnfet.sub, for your own decks.",
    .example = "--tech cnfet14,cnfet10,cnfet7,cnfet5",
    .params = (const Param *const[]){cnfet_tech_params, PARAMS, process_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};
