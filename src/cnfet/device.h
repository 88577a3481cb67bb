/* The virtual-source CNFET model of Lee, Pop, Franklin, Haensch and Wong (Stanford), "A Compact
 * Virtual-Source Model for Carbon Nanotube FETs in the Sub-10-nm Regime", parts I and II.
 * Departures: an unscreened top gate, no tunnelling, a simple channel charge and one calibrated
 * threshold shift; see docs/models/cnfet.md.
 *
 * Quantities are for one tube of an n-type device. A p-type device is its mirror image. */
#pragma once

#include "tech/cnfet_tech.h"

#define CNFET_ALPHA 3.5 /* width of the passage from weak to strong inversion, in kT/q */
#define CNFET_BETA 1.8  /* sharpness of saturation */

typedef struct {
    double thermal_voltage;
    double threshold;
    double slope_factor;
    double dibl;
    double oxide_capacitance;     /* F/m */
    double inversion_capacitance; /* F/m */
    double gate_length;
    double mobility;
    double velocity;
    double contact_resistance; /* each side */
    double series_resistance;  /* each side: contact and extension */
    double fringe_capacitance; /* gate to each of source and drain, for each tube */
    double plug_capacitance;   /* the same for each metre of width, whatever the count */
    double tube_pitch;
} Cnfet;

/* Fails for a gate too short to turn the channel off. */
bool cnfet_from_design(const CnfetDesign *design, Cnfet *device, Error *error);

/* Drain current, for either sign of vds, at voltages inside the series resistances. */
double cnfet_channel_current(const Cnfet *device, double vgs, double vds);

/* The same at the terminals, with `lead` more ohms for this tube on each side. */
double cnfet_current(const Cnfet *device, double lead, double vgs, double vds);

/* The charge between the gate and one end of the channel, at that voltage between them. */
double cnfet_end_charge(const Cnfet *device, double voltage);

/* Gate to each of source and drain, outside the channel, of a whole device. */
double cnfet_parasitic_capacitance(const Cnfet *device, double tubes, double width);

/* In volts. Above it the drain drives band-to-band tunnelling, which the model leaves out. */
double cnfet_band_gap(double diameter);
