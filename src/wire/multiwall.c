/* Multi-walled nanotubes, shell by shell: Zhao (8)-(11).
 *
 * Each tube is as wide as the wire. The paper stacks two; we stack as many as the height holds,
 * which is two in every shipped technology. */
#include <math.h>

#include "base/quantity.h"
#include "wire/material.h"
#include "wire/nanotube.h"

static const double WIDEST_FABRICATED = 40e-9;

/* (9) */
static double shell_channels(double diameter) {
    const double nanometres = diameter * 1e9;
    return nanometres < 6 ? 2.0 / 3 : 0.0612 * nanometres + 0.425;
}

bool multiwall_wire(const WireTech *tech, const WireSpec *spec, const Section *section, Wire *wire,
                    Error *error) {
    wire->tubes = whole_part(section->height / section->width);
    if (wire->tubes < 1) {
        return error_set(error, ERROR_INPUT,
                         "a multi-walled tube %s wide does not fit a wire %s high",
                         quantity_format(section->width, "m", 3).text,
                         quantity_format(section->height, "m", 3).text);
    }
    const double inner = section->width * tech->multiwall.inner_ratio;
    const double step = 2 * tech->multiwall.shell_gap;
    wire->shells = 1 + whole_part((section->width - inner) / step);
    Shells shells = {0};
    for (size_t shell = 0; shell < (size_t)wire->shells; shell++) {
        const double diameter = inner + (double)shell * step;
        shells_add(&shells, &tech->nanotube, spec, diameter, shell_channels(diameter), wire->tubes);
    }
    shells_fill_wire(&shells, &tech->nanotube, spec, wire);

    double extracted = tech->extracted.multiwall;
    if (extracted == 0) {
        extracted = tech->extracted.envelope;
        wire->caveats |= WIRE_MULTIWALL_ENVELOPE;
    }
    if (section->width > WIDEST_FABRICATED * (1 + 1e-9)) {
        wire->caveats |= WIRE_MULTIWALL_WIDE;
    }
    const double capacitance = section_envelope(tech, section, extracted, wire);
    wire->electrostatic_capacitance = capacitance * spec->length;
    wire->magnetic_inductance = section_line_inductance(section, capacitance) * spec->length;
    return true;
}
