#include "cnfet/device.h"

#include <math.h>

#include "base/constants.h"
#include "base/quantity.h"

#define BOND_LENGTH 0.142e-9
#define HOPPING_ENERGY 3.0 /* eV, as are the other energies */
#define FERMI_LEVEL 0.258  /* of source and drain, above the band edge */
#define SUBSTRATE_PERMITTIVITY 3.9
#define TUBE_PERMITTIVITY 1.0
#define BESSEL_ZERO 2.4048 /* the first of J0 */
#define QUANTUM_RESISTANCE (PLANCK / (4 * ELEMENTARY_CHARGE * ELEMENTARY_CHARGE))
#define CONTACT_FREE_PATH 380e-9
#define CONTACT_CONDUCTANCE 2000.0 /* S/m, the diameter-independent case */
#define EXTENSION_CARRIERS 0.986   /* per nm, at that Fermi level */
#define NANOMETRE 1e-9

static double softplus(double x) {
    return fmax(x, 0) + log1p(exp(-fabs(x)));
}

/* From the gate to the tube's axis. */
static double gate_distance(const CnfetDesign *design) {
    return design->oxide_thickness + design->tube_diameter / 2;
}

static double oxide_capacitance(const CnfetDesign *design) {
    double radius = design->tube_diameter / 2;
    double distance = gate_distance(design);
    double oxide = design->oxide_permittivity;
    double image = (oxide - SUBSTRATE_PERMITTIVITY) / (oxide + SUBSTRATE_PERMITTIVITY);
    return 2 * PI * VACUUM_PERMITTIVITY * oxide /
           (acosh(distance / radius) + image * log((distance + 2 * radius) / (3 * radius)));
}

/* How much of the drain's potential reaches the top of the barrier. */
static double short_channel_factor(const CnfetDesign *design) {
    double x = BESSEL_ZERO * design->tube_diameter / (2 * gate_distance(design));
    double weight = 0.4084 * (PI * x / 2) * (x / 2 - x * x * x / 16);
    double scale_length = gate_distance(design) / BESSEL_ZERO *
                          (1 + weight * (TUBE_PERMITTIVITY / design->oxide_permittivity - 1));
    return exp(-(design->gate_length + 2 * design->oxide_thickness / 3) / (2 * scale_length));
}

static double contact_resistance(double length) {
    double coupling = CONTACT_CONDUCTANCE * QUANTUM_RESISTANCE;
    double transfer_length = 1 / sqrt(coupling / CONTACT_FREE_PATH + coupling * coupling / 4);
    return QUANTUM_RESISTANCE / 2 * sqrt(1 + 4 / (CONTACT_FREE_PATH * coupling)) /
           tanh(length / transfer_length);
}

static double extension_resistance(const CnfetDesign *design) {
    return 35 * (design->extension_length / NANOMETRE) *
           pow(design->tube_diameter / NANOMETRE, -2) * pow(EXTENSION_CARRIERS, -2.1);
}

static double fringe_capacitance(const CnfetDesign *design) {
    double distance = hypot(gate_distance(design), 0.28 * design->extension_length);
    return PI * VACUUM_PERMITTIVITY * design->spacer_permittivity * design->extension_length /
           acosh(2 * distance / design->tube_diameter);
}

static double plug_capacitance(const CnfetDesign *design) {
    double gate = design->gate_length;
    double gap = design->extension_length;
    double height = design->gate_height;
    double share = exp(2 - 2 * sqrt(1 + 2 * (height + gate) / gap));
    return VACUUM_PERMITTIVITY * design->spacer_permittivity *
           (height / gap + PI / log(2 * PI * (gap + gate) / (2 * gate + share * height)));
}

double cnfet_band_gap(double diameter) {
    return 2 * HOPPING_ENERGY * BOND_LENGTH / diameter;
}

bool cnfet_from_design(const CnfetDesign *design, Cnfet *device, Error *error) {
    double length = design->gate_length;
    double diameter = design->tube_diameter;
    double dibl = short_channel_factor(design);
    if (!(dibl < 0.25)) {
        return error_set(error, ERROR_INPUT, "a gate of %s is too short for an oxide of %s",
                         quantity_format(length, "m", 3).text,
                         quantity_format(design->oxide_thickness, "m", 3).text);
    }
    double band_gap = cnfet_band_gap(diameter);
    double oxide = oxide_capacitance(design);
    double quantum = (0.64 * sqrt(band_gap) + 0.10) * 1e-9;
    double contact = contact_resistance(design->contact_length);
    *device = (Cnfet){
        .thermal_voltage = BOLTZMANN * design->temperature / ELEMENTARY_CHARGE,
        .threshold = band_gap / 2 + design->flat_band_voltage -
                     (2 * FERMI_LEVEL + band_gap) * dibl + design->threshold_shift,
        .slope_factor = 1 / (1 - 2 * dibl),
        .dibl = dibl,
        .oxide_capacitance = oxide,
        .inversion_capacitance = 1 / (1 / oxide + 1 / quantum),
        .gate_length = length,
        .mobility = 0.135 * length / (length + 66.2e-9) * pow(diameter / NANOMETRE, 1.5),
        .velocity = 4.1e5 * sqrt(diameter / 1.2e-9) * 440e-9 / (440e-9 + 2 * length),
        .contact_resistance = contact,
        .series_resistance = contact + extension_resistance(design),
        .fringe_capacitance = fringe_capacitance(design),
        .plug_capacitance = plug_capacitance(design),
        .tube_pitch = design->tube_pitch,
    };
    if (!(oxide > 0 && device->plug_capacitance > 0)) {
        return error_set(error, ERROR_INPUT, "the gate's shape is outside the capacitance model");
    }
    return true;
}

double cnfet_channel_current(const Cnfet *device, double vgs, double vds) {
    double thermal = device->thermal_voltage;
    double swing = device->slope_factor * thermal;
    double overdrive = fmax(vgs, vgs - vds) + device->dibl * fabs(vds) - device->threshold;
    double weak = 1 / (1 + exp(overdrive / (CNFET_ALPHA * thermal) + 0.5));
    double charge = device->inversion_capacitance * swing *
                    softplus((overdrive + CNFET_ALPHA * thermal * weak) / swing);
    double saturation =
        device->velocity * device->gate_length / device->mobility * (1 - weak) + thermal * weak;
    return charge * device->velocity * vds /
           pow(pow(saturation, CNFET_BETA) + pow(fabs(vds), CNFET_BETA), 1 / CNFET_BETA);
}

static double excess_current(const Cnfet *device, double resistance, double vgs, double vds,
                             double current) {
    double lost = current * resistance;
    return cnfet_channel_current(device, vgs - lost, vds - 2 * lost) - current;
}

/* The channel's current falls as more is assumed in the resistances, so the root stays bracketed.
 * It is found by regula falsi in its Illinois form. */
double cnfet_current(const Cnfet *device, double lead, double vgs, double vds) {
    double resistance = device->series_resistance + lead;
    if (vds < 0) {
        vgs -= vds;
    }
    double drop = fabs(vds);
    double low = 0;

    double low_excess = cnfet_channel_current(device, vgs, drop);
    double high = fmin(low_excess, drop / (2 * resistance));
    double high_excess = excess_current(device, resistance, vgs, drop, high);
    double current = high;
    for (int side = 0, step = 0; high_excess < 0 && step < 100; step++) {
        current = (low * high_excess - high * low_excess) / (high_excess - low_excess);
        double excess = excess_current(device, resistance, vgs, drop, current);
        if (fabs(excess) <= 1e-12 * current) {
            break;
        }
        if (excess > 0) {
            low = current;
            low_excess = excess;
            high_excess /= side > 0 ? 2 : 1;
            side = 1;
        } else {
            high = current;
            high_excess = excess;
            low_excess /= side < 0 ? 2 : 1;
            side = -1;
        }
    }
    return copysign(current, vds);
}

double cnfet_end_charge(const Cnfet *device, double voltage) {
    double swing = device->slope_factor * device->thermal_voltage;
    double overdrive = voltage - device->threshold + CNFET_ALPHA * device->thermal_voltage / 2;
    return device->inversion_capacitance * device->gate_length / 2 * swing *
           softplus(overdrive / swing);
}

double cnfet_parasitic_capacitance(const Cnfet *device, double tubes, double width) {
    return tubes * device->fringe_capacitance + width * device->plug_capacitance;
}
