/* Gupta drops the scattering resistance below one mean free path, which makes R jump there. We
 * keep it at every length, as Zhao does. */
#include "wire/nanotube.h"

#include <math.h>

#include "base/constants.h"

/* Zhao's R_Q, twice Gupta's. */
static const double CHANNEL_RESISTANCE = PLANCK / (2 * ELEMENTARY_CHARGE * ELEMENTARY_CHARGE);
static const double PHONON_TEMPERATURE = 300;

static double occupation(const NanotubeTech *tech, double temperature) {
    return 1 / expm1(tech->optical_energy / (BOLTZMANN * temperature));
}

static double thermal_mean_free_path(const NanotubeTech *tech, const WireSpec *spec,
                                     double diameter) {
    const double scale = diameter / tech->phonon_diameter;
    const double phonons = occupation(tech, spec->temperature);
    const double optical =
        scale * tech->optical_length * (occupation(tech, PHONON_TEMPERATURE) + 1);
    const double acoustic = scale * tech->acoustic_length * PHONON_TEMPERATURE / spec->temperature;
    const double absorption = optical / phonons; /* (3.6) */
    const double emission = optical / (phonons + 1);

    double rate = 1 / acoustic + 1 / absorption + 1 / (absorption + emission); /* (3.4), (3.9) */
    if (spec->bias > 0) {
        const double run_up =
            tech->optical_energy / (ELEMENTARY_CHARGE * spec->bias) * spec->length;
        rate += 1 / (run_up + emission); /* (3.8) */
    }
    return 1 / rate;
}

double nanotube_mean_free_path(const NanotubeTech *tech, const WireSpec *spec, double diameter) {
    return spec->mfp == MFP_FIXED ? tech->mfp_per_diameter * diameter
                                  : thermal_mean_free_path(tech, spec, diameter);
}

void shells_add(Shells *shells, const NanotubeTech *tech, const WireSpec *spec, double diameter,
                double channels, double count) {
    shells->outer_diameter = diameter;
    shells->outer_mean_free_path = nanotube_mean_free_path(tech, spec, diameter);
    shells->contact_conductance +=
        count / (spec->contact_resistance + CHANNEL_RESISTANCE / channels);
    shells->channel_length += count * channels * shells->outer_mean_free_path;
    shells->channels += count * channels;
}

void shells_fill_wire(const Shells *shells, const NanotubeTech *tech, const WireSpec *spec,
                      Wire *wire) {
    wire->line.contact = 1 / (2 * shells->contact_conductance);
    wire->line.resistance = CHANNEL_RESISTANCE * spec->length / shells->channel_length;
    wire->kinetic_inductance = spec->kinetic_scale * CHANNEL_RESISTANCE * spec->length /
                               (2 * tech->fermi_velocity * shells->channels);
    wire->mean_free_path = shells->outer_mean_free_path;
    if (spec->length < wire->mean_free_path) {
        wire->caveats |= WIRE_BALLISTIC;
    }
    if (spec->mfp == MFP_THERMAL &&
        fabs(shells->outer_diameter / tech->phonon_diameter - 1) > 1e-9) {
        wire->caveats |= WIRE_PHONONS_SCALED;
    }
}

double whole_part(double value) {
    return floor(value * (1 + 1e-10));
}
