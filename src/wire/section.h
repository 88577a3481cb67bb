/* A wire's cross-section, and the fields around a solid conductor of that shape. */
#pragma once

#include "wire/wire.h"

typedef struct {
    double width;
    double height;
    double spacing;
    double ild;
    double permittivity; /* F/m */
} Section;

Section section_of(const WireTech *tech, const WireSpec *spec);

/* Gupta (3.31) and (3.32), per length: to the ground plane, and to each of two neighbours. */
double section_ground_capacitance(const Section *section);
double section_coupling_capacitance(const Section *section);

/* The capacitance per length with both neighbours at rest: `extracted`, carried over to these
 * proportions, or for 0 the two formulas above. Adds the caveats that apply to `wire`. */
double section_envelope(const WireTech *tech, const Section *section, double extracted, Wire *wire);

/* The share of the capacitance that goes to each neighbour. */
double section_coupling_share(const Section *section);

/* Per length, of a line whose wave travels at the speed of light in the dielectric. */
double section_line_inductance(const Section *section, double capacitance);
