/* Single-walled nanotubes, alone and in hexagonal bundles: Gupta (3.10)-(3.27), Zhao (2)-(7).
 *
 * (3.13) takes h and not h-bar, and (3.14) is 1/C = 1/C_E + 1/(4 C_Q). The bundle's (3.23) has no
 * factor 4; we follow it, as Gupta's tables do. A lone tube takes (3.10), because (3.11) drops a
 * factor 4 from the logarithm. */
#include <math.h>

#include "base/constants.h"
#include "base/quantity.h"
#include "wire/material.h"
#include "wire/nanotube.h"

typedef struct {
    double columns;
    double rows;
} Packing;

/* (3.18), (3.19) */
static Packing pack(const Section *section, const WireSpec *spec) {
    const double pitch = spec->diameter + spec->gap;
    return (Packing){whole_part((section->width - spec->diameter) / pitch) + 1,
                     whole_part((section->height - spec->diameter) / (pitch * sqrt(3) / 2)) + 1};
}

/* (3.13), per length. */
static double quantum_capacitance(const NanotubeTech *tech) {
    return 2 * ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / (PLANCK * tech->fermi_velocity);
}

/* (3.15), per length. */
static double tube_inductance(const Section *section, double diameter) {
    return VACUUM_PERMEABILITY / (2 * PI) * log(section->ild / diameter);
}

/* (3.24), per length. */
static double bundle_capacitance(const Section *section, double diameter, Packing packing) {
    const double field = 2 * PI * section->permittivity;
    const double near = field / log(section->spacing / diameter);
    const double far = field / log((section->spacing + section->width) / diameter);
    return 2 * near + (packing.columns - 2) / 2 * far + 3 * (packing.rows - 2) / 5 * near;
}

/* The logarithms above hold for a tube that is small beside its distance from other metal. */
static bool check_clearance(const char *what, double distance, double diameter, Error *error) {
    if (distance <= 2 * diameter) {
        return error_set(error, ERROR_INPUT, "the %s, %s, must exceed two tube diameters of %s",
                         what, quantity_format(distance, "m", 3).text,
                         quantity_format(diameter, "m", 3).text);
    }
    return true;
}

static void fill_transport(const WireTech *tech, const WireSpec *spec, double tubes, Wire *wire) {
    Shells shells = {0};
    shells_add(&shells, &tech->nanotube, spec, spec->diameter, METALLIC_CHANNELS, tubes);
    shells_fill_wire(&shells, &tech->nanotube, spec, wire);
    wire->tubes = tubes;
    wire->shells = 1;
}

static bool fill_capacitance(const WireTech *tech, const WireSpec *spec, const Section *section,
                             Packing packing, Wire *wire, Error *error) {
    if (spec->capacitance == CAPACITANCE_ENVELOPE) {
        wire->electrostatic_capacitance =
            section_envelope(tech, section, tech->extracted.envelope, wire) * spec->length;
        return true;
    }
    if (packing.columns < 2 || packing.rows < 2) {
        return error_set(error, ERROR_INPUT,
                         "the bundle capacitance needs two rows and two columns of tubes; use "
                         "--capacitance envelope or --material tube");
    }
    wire->electrostatic_capacitance =
        bundle_capacitance(section, spec->diameter, packing) * spec->length;
    wire->quantum_capacitance = quantum_capacitance(&tech->nanotube) * wire->tubes * spec->length;
    return check_clearance("spacing", section->spacing, spec->diameter, error);
}

bool bundle_wire(const WireTech *tech, const WireSpec *spec, const Section *section, Wire *wire,
                 Error *error) {
    const Packing packing = pack(section, spec);
    const double packed = packing.columns * packing.rows - floor(packing.rows / 2); /* (3.20) */
    const double tubes = whole_part(spec->metallic_fraction * packed);
    if (packing.columns < 1 || packing.rows < 1 || tubes < 1) {
        return error_set(error, ERROR_INPUT, "a wire %s by %s holds no metallic tube of %s",
                         quantity_format(section->width, "m", 3).text,
                         quantity_format(section->height, "m", 3).text,
                         quantity_format(spec->diameter, "m", 3).text);
    }
    fill_transport(tech, spec, tubes, wire);
    if (!fill_capacitance(tech, spec, section, packing, wire, error)) {
        return false;
    }
    if (tech->magnetic == MAGNETIC_LINE) {
        const double envelope = section_envelope(tech, section, tech->extracted.envelope, wire);
        wire->magnetic_inductance = section_line_inductance(section, envelope) * spec->length;
        return true;
    }
    wire->magnetic_inductance = tube_inductance(section, spec->diameter) * spec->length / tubes;
    return check_clearance("dielectric", section->ild, spec->diameter, error);
}

bool isolated_tube_wire(const WireTech *tech, const WireSpec *spec, const Section *section,
                        Wire *wire, Error *error) {
    fill_transport(tech, spec, 1, wire);
    wire->width = wire->height = spec->diameter;
    wire->electrostatic_capacitance =
        2 * PI * section->permittivity / acosh(2 * section->ild / spec->diameter) * spec->length;
    wire->quantum_capacitance = 4 * quantum_capacitance(&tech->nanotube) * spec->length;
    wire->magnetic_inductance = tube_inductance(section, spec->diameter) * spec->length;
    return check_clearance("dielectric", section->ild, spec->diameter, error);
}
