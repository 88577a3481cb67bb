/* A CNFET technology at one supply: a column of Table VI in Hills et al., "Rapid Co-optimization
 * of Processing and Circuit Design to Overcome Carbon Nanotube Variations". */
#pragma once

#include "base/error.h"

#define CNFET_VDD_MIN 0.2
#define CNFET_VDD_MAX 1.5

/* The inputs of the device model. */
typedef struct {
    double gate_length;
    double contact_length;
    double extension_length;
    double flat_band_voltage;
    double oxide_thickness;
    double oxide_permittivity; /* relative, as is the spacer's */
    double spacer_permittivity;
    double gate_height;
    double tube_diameter;
    double tube_pitch;      /* a device of width W has W / tube_pitch tubes when nothing varies */
    double threshold_shift; /* the model's one calibrated number */
    double temperature;
} CnfetDesign;

/* Of an inverter whose two devices are each one full finger wide. */
typedef struct {
    double gate_resistance;    /* R_GCONT */
    double track_resistance;   /* R_WPT */
    double contact_resistance; /* R_SDCONT */
    double input_to_output;    /* C_IN-OUT */
    double input_to_rails;     /* C_IN-RAILS */
    double output_to_rails;    /* C_OUT-RAILS */
} CellParasitics;

typedef struct {
    char name[64];
    double vdd;
    double design_vdd; /* the supply that `device` was designed for; vdd if the file lists it */
    bool assumed;      /* the values are an assumption, not a published set */
    CnfetDesign device;
    double gate_pitch;
    double leakage_limit;    /* A/m */
    double published_ion;    /* A/m at design_vdd, or NAN; no model reads it */
    double wire_resistance;  /* Ohm/m */
    double wire_capacitance; /* F/m */
    double cell_height;
    double finger_width; /* the widest finger; a whole number of regions */
    double region_width; /* of a sampling region, and so of the narrowest device */
    CellParasitics parasitics;
} CnfetTech;

/* `name` is a shipped technology or a file. A `vdd` of NAN takes the file's first supply; one that
 * the file does not list takes the device of the nearest. Nothing to free. */
bool cnfet_tech_load(const char *name, double vdd, CnfetTech *tech, Error *error);
bool cnfet_tech_parse(const char *path, const char *text, double vdd, CnfetTech *tech,
                      Error *error);
