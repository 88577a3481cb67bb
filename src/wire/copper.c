/* Copper: Gupta (3.28)-(3.32), and Zhao (1) for scattering at surfaces and grain boundaries.
 *
 * Zhao has no temperature. Where both apply, Gupta's coefficient heats the bulk resistivity and
 * shortens the mean free path in step, since their product is a constant of the metal. */
#include <math.h>

#include "base/constants.h"
#include "base/quantity.h"
#include "wire/material.h"

/* Zhao's C, for a rectangular section. */
static const double SURFACE_SHAPE = 1.2;

/* Mayadas and Shatzkes. */
static double grain_factor(double alpha) {
    if (alpha == 0) {
        return 1;
    }
    /* The closed form cancels to noise for fine grains, where its series takes over. */
    if (alpha > 100) {
        return 1 / (3 * (1 / (4 * alpha) - 1 / (5 * alpha * alpha) + 1 / (6 * pow(alpha, 3))));
    }
    return 1 / (1 - 1.5 * alpha + 3 * alpha * alpha - 3 * pow(alpha, 3) * log1p(1 / alpha));
}

/* Zhao (1) over the bulk resistivity, for grains as wide as the conductor. */
static double scattering_factor(const CopperTech *copper, double mean_free_path, double width,
                                double height) {
    const double alpha = mean_free_path / width * copper->reflectivity / (1 - copper->reflectivity);
    const double surface = 3.0 / 8 * SURFACE_SHAPE * (1 - copper->specularity) * mean_free_path *
                           (1 / width + 1 / height);
    return grain_factor(alpha) + surface;
}

/* Gupta (3.30). */
static double self_inductance(const Section *section, double length) {
    const double girth = section->width + section->height;
    return VACUUM_PERMEABILITY * length / (2 * PI) *
           (log(2 * length / girth) + 0.5 + 0.22 * girth / length);
}

bool copper_wire(const WireTech *tech, const WireSpec *spec, const Section *section, Wire *wire,
                 Error *error) {
    const CopperTech *copper = &tech->copper;
    const double width = section->width - 2 * copper->barrier;
    const double height = section->height - 2 * copper->barrier;
    if (width <= 0 || height <= 0) {
        return error_set(error, ERROR_INPUT, "a barrier of %s leaves no copper in a wire %s by %s",
                         quantity_format(copper->barrier, "m", 3).text,
                         quantity_format(section->width, "m", 3).text,
                         quantity_format(section->height, "m", 3).text);
    }
    const double heating =
        1 + copper->temperature_coefficient * (spec->temperature - copper->reference_temperature);
    if (heating <= 0) {
        return error_set(error, ERROR_INPUT,
                         "copper's temperature coefficient leaves no resistance at %g K",
                         spec->temperature);
    }
    wire->resistivity = copper->resistivity * heating;
    if (copper->scatters) {
        wire->mean_free_path = copper->mean_free_path / heating;
        wire->resistivity *= scattering_factor(copper, wire->mean_free_path, width, height);
        if (heating != 1) {
            wire->caveats |= WIRE_SCATTERING_HEATED;
        }
    }
    wire->line.resistance = wire->resistivity * spec->length / (width * height);

    const double envelope = section_envelope(tech, section, tech->extracted.envelope, wire);
    wire->electrostatic_capacitance = envelope * spec->length;
    if (tech->magnetic == MAGNETIC_LINE) {
        wire->magnetic_inductance = section_line_inductance(section, envelope) * spec->length;
    } else if (spec->length > section->width + section->height) {
        wire->magnetic_inductance = self_inductance(section, spec->length);
    } else {
        return error_set(error, ERROR_INPUT,
                         "a wire %s long is shorter than its width and height together",
                         quantity_format(spec->length, "m", 3).text);
    }
    return true;
}
