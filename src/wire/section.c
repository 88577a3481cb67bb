/* Gupta (3.31) is misprinted: its last term takes 1.51 y and h/(h + 4.53 y). */
#include "wire/section.h"

#include <math.h>

#include "base/constants.h"

/* The capacitance formulas are fits for dimensions within this factor of the dielectric's. */
static const double PROPORTION_RANGE = 10;

static double resolve(Dimension dimension, double width) {
    return dimension.per_width ? dimension.value * width : dimension.value;
}

static Section nominal_section(const LayerTech *layer, double width) {
    return (Section){width, resolve(layer->height, width), resolve(layer->spacing, width),
                     resolve(layer->ild, width), layer->permittivity * VACUUM_PERMITTIVITY};
}

Section section_of(const WireTech *tech, const WireSpec *spec) {
    Section section = nominal_section(&tech->layer, spec->width);
    if (spec->height > 0) {
        section.height = spec->height;
    }
    if (spec->spacing > 0) {
        section.spacing = spec->spacing;
    }
    return section;
}

double section_ground_capacitance(const Section *section) {
    const double width = section->width / section->ild;
    const double height = section->height / section->ild;
    const double spacing = section->spacing / section->ild;
    const double fringe = 2.22 * pow(spacing / (spacing + 0.7), 3.19);
    const double sidewall =
        1.17 * pow(spacing / (spacing + 1.51), 0.76) * pow(height / (height + 4.53), 0.12);
    return section->permittivity * (width + fringe + sidewall);
}

double section_coupling_capacitance(const Section *section) {
    const double width = section->width / section->spacing;
    const double height = section->height / section->spacing;
    const double ild = section->ild / section->spacing;
    const double sidewall = 1.14 * height * pow(ild / (ild + 2.06), 0.09);
    const double top = 0.74 * pow(width / (width + 1.59), 1.14);
    const double bottom = 1.16 * pow(width / (width + 1.87), 0.16) * pow(ild / (ild + 0.98), 1.18);
    return section->permittivity * (sidewall + top + bottom);
}

static double fitted_envelope(const Section *section) {
    return section_ground_capacitance(section) + 2 * section_coupling_capacitance(section);
}

static bool same_proportion(double a, double a_width, double b, double b_width) {
    return fabs(a * b_width / (b * a_width) - 1) < 1e-9;
}

static bool similar(const Section *a, const Section *b) {
    return same_proportion(a->height, a->width, b->height, b->width) &&
           same_proportion(a->spacing, a->width, b->spacing, b->width) &&
           same_proportion(a->ild, a->width, b->ild, b->width);
}

double section_envelope(const WireTech *tech, const Section *section, double extracted,
                        Wire *wire) {
    const Section nominal = nominal_section(&tech->layer, tech->layer.width);
    if (extracted > 0 && similar(section, &nominal)) {
        return extracted;
    }
    const double smallest = fmin(section->width, fmin(section->height, section->spacing));
    const double largest = fmax(section->width, fmax(section->height, section->spacing));
    if (smallest * PROPORTION_RANGE < section->ild || largest > PROPORTION_RANGE * section->ild) {
        wire->caveats |= WIRE_PROPORTIONS_OUTSIDE;
    }
    if (extracted > 0) {
        wire->caveats |= WIRE_CAPACITANCE_RESCALED;
        return extracted * fitted_envelope(section) / fitted_envelope(&nominal);
    }
    return fitted_envelope(section);
}

double section_coupling_share(const Section *section) {
    const double coupling = section_coupling_capacitance(section);
    return coupling / (section_ground_capacitance(section) + 2 * coupling);
}

double section_line_inductance(const Section *section, double capacitance) {
    return VACUUM_PERMEABILITY * section->permittivity / capacitance;
}
