/* One model a material, for wire_compute. Each fills the line's resistance and contact and the
 * parts of its inductance and capacitance; wire_compute sums those parts. */
#pragma once

#include "wire/section.h"

typedef bool MaterialModel(const WireTech *tech, const WireSpec *spec, const Section *section,
                           Wire *wire, Error *error);

MaterialModel copper_wire;
MaterialModel bundle_wire;
MaterialModel isolated_tube_wire;
MaterialModel multiwall_wire;
