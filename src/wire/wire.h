/* Resistance, inductance and capacitance of a wire, from its technology, material and size. */
#pragma once

#include "tech/wire_tech.h"
#include "wire/line.h"

typedef enum { WIRE_COPPER, WIRE_SWCNT, WIRE_MWCNT, WIRE_TUBE } WireMaterial;

/* Start from wire_spec_default, then change what differs. */
typedef struct {
    WireMaterial material;
    double length;
    double width;
    double height;  /* 0 takes the technology's, which may follow the width */
    double spacing; /* likewise */
    double temperature;
    double contact_resistance; /* R_mc of one tube or shell, both ends together */
    MfpModel mfp;
    double bias; /* across the wire; shortens the thermal mean free path */
    double kinetic_scale;
    double diameter; /* this and the next three: single-walled tubes */
    double gap;
    double metallic_fraction;
    CapacitanceModel capacitance;
} WireSpec;

/* Uses of a model outside its source's range. */
typedef enum {
    WIRE_BALLISTIC = 1 << 0,
    WIRE_PHONONS_SCALED = 1 << 1,
    WIRE_TEMPERATURE_OUTSIDE = 1 << 2,
    WIRE_SCATTERING_HEATED = 1 << 3,
    WIRE_MULTIWALL_WIDE = 1 << 4,
    WIRE_MULTIWALL_ENVELOPE = 1 << 5,
    WIRE_CAPACITANCE_RESCALED = 1 << 6,
    WIRE_PROPORTIONS_OUTSIDE = 1 << 7,
    WIRE_BELOW_MINIMUM_WIDTH = 1 << 8,
    WIRE_CAVEAT_END = 1 << 9,
} WireCaveat;

/* What does not apply to the material is NAN. */
typedef struct {
    Line line;
    double length;
    double width;
    double height;
    double tubes;          /* that conduct */
    double shells;         /* in each tube */
    double mean_free_path; /* of the outermost shell */
    double resistivity;    /* copper's, within its barrier */
    double kinetic_inductance;
    double magnetic_inductance;
    double electrostatic_capacitance;
    double quantum_capacitance;
    unsigned caveats; /* WireCaveat bits */
} Wire;

/* The technology's own choices, at 300 K and without bias. */
WireSpec wire_spec_default(const WireTech *tech, WireMaterial material, double length);

/* Fails when the section holds no conductor. Allocates nothing. */
bool wire_compute(const WireTech *tech, const WireSpec *spec, Wire *wire, Error *error);

const char *wire_caveat_text(WireCaveat caveat);
