/* A wiring layer and the materials that may fill it: models/wires, or a user's own file. */
#pragma once

#include "base/error.h"

typedef enum { MFP_THERMAL, MFP_FIXED } MfpModel;

typedef enum {
    CAPACITANCE_BUNDLE,   /* Gupta (3.23)-(3.25) */
    CAPACITANCE_ENVELOPE, /* that of a solid conductor of the same section */
} CapacitanceModel;

typedef enum {
    MAGNETIC_ISOLATED, /* Gupta (3.15) for a tube and (3.30) for copper */
    MAGNETIC_LINE,     /* mu * epsilon / C, as in Zhao */
} MagneticModel;

/* A length that is either fixed or a multiple of the wire's width. */
typedef struct {
    double value;
    bool per_width;
} Dimension;

typedef struct {
    double width;
    Dimension height;
    Dimension spacing;   /* to each neighbour */
    Dimension ild;       /* to the ground plane */
    double permittivity; /* relative */
} LayerTech;

typedef struct {
    double resistivity; /* at the reference temperature; the bulk value where `scatters` */
    double reference_temperature;
    double temperature_coefficient;
    double barrier;
    bool scatters; /* at surfaces and grain boundaries, with the next three */
    double mean_free_path;
    double reflectivity;
    double specularity;
} CopperTech;

/* What all nanotubes share. */
typedef struct {
    double fermi_velocity;
    double contact_resistance; /* imperfect contacts of one tube or shell, both ends together */
    MfpModel mfp;
    double mfp_per_diameter; /* the fixed mean free path */
    double phonon_diameter;  /* the tube that the next two lengths belong to */
    double acoustic_length;  /* at 300 K */
    double optical_length;   /* at 300 K */
    double optical_energy;   /* J */
} NanotubeTech;

typedef struct {
    double diameter;
    double gap; /* between walls: the pitch is diameter + gap */
    double metallic_fraction;
    CapacitanceModel capacitance;
} BundleTech;

typedef struct {
    double inner_ratio; /* innermost over outermost diameter */
    double shell_gap;
} MultiwallTech;

/* Per length, from a field solver, at the layer's own proportions; 0 where there is none. */
typedef struct {
    double envelope;
    double multiwall;
} ExtractedCapacitance;

/* Zhao's minimum-sized gate. */
typedef struct {
    double resistance;         /* R_d0; 0 when the technology names no repeater */
    double output_capacitance; /* C_d0 */
    double input_capacitance;  /* C_l0 */
} RepeaterTech;

/* Plain data: there is nothing to free. */
typedef struct {
    char name[64];
    LayerTech layer;
    MagneticModel magnetic;
    ExtractedCapacitance extracted;
    CopperTech copper;
    NanotubeTech nanotube;
    BundleTech bundle;
    MultiwallTech multiwall;
    RepeaterTech repeater;
} WireTech;

/* The path of a shipped technology, or `name` as the user's own file. The caller frees it. */
char *wire_tech_find(const char *name, Error *error);

bool wire_tech_read(const char *path, WireTech *tech, Error *error);
bool wire_tech_parse(const char *path, const char *text, WireTech *tech, Error *error);
