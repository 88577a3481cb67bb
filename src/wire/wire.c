#include "wire/wire.h"

#include <math.h>

#include "wire/material.h"

static const double ROOM_TEMPERATURE = 300;
static const double HOTTEST_STUDIED = 500;
static const double COLDEST_STUDIED = 250;

static MaterialModel *const MODELS[] = {
    [WIRE_COPPER] = copper_wire,
    [WIRE_SWCNT] = bundle_wire,
    [WIRE_MWCNT] = multiwall_wire,
    [WIRE_TUBE] = isolated_tube_wire,
};

WireSpec wire_spec_default(const WireTech *tech, WireMaterial material, double length) {
    return (WireSpec){
        .material = material,
        .length = length,
        .width = tech->layer.width,
        .temperature = ROOM_TEMPERATURE,
        .contact_resistance = tech->nanotube.contact_resistance,
        .mfp = tech->nanotube.mfp,
        .kinetic_scale = 1,
        .diameter = tech->bundle.diameter,
        .gap = tech->bundle.gap,
        .metallic_fraction = tech->bundle.metallic_fraction,
        .capacitance = tech->bundle.capacitance,
    };
}

static void sum_parts(Wire *wire) {
    wire->line.inductance = wire->magnetic_inductance;
    if (!isnan(wire->kinetic_inductance)) {
        wire->line.inductance += wire->kinetic_inductance;
    }
    wire->line.capacitance = wire->electrostatic_capacitance;
    if (!isnan(wire->quantum_capacitance)) {
        wire->line.capacitance /= 1 + wire->electrostatic_capacitance / wire->quantum_capacitance;
    }
}

bool wire_compute(const WireTech *tech, const WireSpec *spec, Wire *wire, Error *error) {
    const Section section = section_of(tech, spec);
    *wire = (Wire){
        .length = spec->length,
        .width = section.width,
        .height = section.height,
        .tubes = NAN,
        .shells = NAN,
        .mean_free_path = NAN,
        .resistivity = NAN,
        .kinetic_inductance = NAN,
        .quantum_capacitance = NAN,
    };
    if (!MODELS[spec->material](tech, spec, &section, wire, error)) {
        return false;
    }
    sum_parts(wire);
    if (spec->material != WIRE_TUBE) {
        wire->line.coupling = wire->line.capacitance * section_coupling_share(&section);
    }
    const bool thermal = spec->material == WIRE_COPPER || spec->mfp == MFP_THERMAL;
    if (thermal && (spec->temperature < COLDEST_STUDIED || spec->temperature > HOTTEST_STUDIED)) {
        wire->caveats |= WIRE_TEMPERATURE_OUTSIDE;
    }
    if (spec->width < tech->layer.width * (1 - 1e-9)) {
        wire->caveats |= WIRE_BELOW_MINIMUM_WIDTH;
    }
    return true;
}

const char *wire_caveat_text(WireCaveat caveat) {
    switch (caveat) {
    case WIRE_BALLISTIC:
        return "shorter than the mean free path, so transport is nearly ballistic";
    case WIRE_PHONONS_SCALED:
        return "phonon scattering lengths extrapolated in proportion to the diameter";
    case WIRE_TEMPERATURE_OUTSIDE:
        return "resistance extrapolated beyond 250-500 K";
    case WIRE_SCATTERING_HEATED:
        return "copper's scattering model extrapolated in temperature";
    case WIRE_MULTIWALL_WIDE:
        return "multi-walled tube wider than the 40 nm that Zhao takes as feasible";
    case WIRE_MULTIWALL_ENVELOPE:
        return "multi-walled capacitance taken as a solid wire's";
    case WIRE_CAPACITANCE_RESCALED:
        return "extracted capacitance extrapolated to other proportions";
    case WIRE_PROPORTIONS_OUTSIDE:
        return "capacitance formula extrapolated to extreme proportions";
    case WIRE_BELOW_MINIMUM_WIDTH:
        return "narrower than the technology's minimum width";
    case WIRE_CAVEAT_END:
        break;
    }
    return "";
}
