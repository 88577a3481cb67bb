/* Transport in one nanotube shell: Gupta (3.1)-(3.9) and (3.16), Zhao (5)-(11). */
#pragma once

#include "wire/wire.h"

/* Of a metallic single-walled tube, counted as Zhao does: each holds both spins. */
#define METALLIC_CHANNELS 2.0

/* Fixed or thermal, as the spec says. Both are proportional to the diameter. */
double nanotube_mean_free_path(const NanotubeTech *tech, const WireSpec *spec, double diameter);

/* Shells in parallel. Start from {0}. */
typedef struct {
    double contact_conductance; /* both ends in series */
    double channel_length;      /* the sum of channels times mean free path */
    double channels;
    double outer_diameter;
    double outer_mean_free_path;
} Shells;

/* Adds `count` equal shells, the innermost first. */
void shells_add(Shells *shells, const NanotubeTech *tech, const WireSpec *spec, double diameter,
                double channels, double count);

/* Sets the wire's resistance, contact, kinetic inductance and mean free path. */
void shells_fill_wire(const Shells *shells, const NanotubeTech *tech, const WireSpec *spec,
                      Wire *wire);

/* floor(), for a quotient that rounding may have left just under a whole number. */
double whole_part(double value);
