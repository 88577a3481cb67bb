#include "cell/fits.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

static Hash hash_and_free(Text *text) {
    Hash hash = hash_bytes(text_string(text), text->length);
    hash.hex[16] = '\0'; /* enough to tell models apart, and short enough to read */
    text_free(text);
    return hash;
}

Hash tech_fingerprint(const CnfetTech *tech) {
    const CnfetDesign *d = &tech->device;
    const CellParasitics *p = &tech->parasitics;
    const double values[] = {tech->vdd,
                             tech->finger_width,
                             tech->region_width,
                             d->gate_length,
                             d->contact_length,
                             d->extension_length,
                             d->flat_band_voltage,
                             d->oxide_thickness,
                             d->oxide_permittivity,
                             d->spacer_permittivity,
                             d->gate_height,
                             d->tube_diameter,
                             d->tube_pitch,
                             d->threshold_shift,
                             d->temperature,
                             p->gate_resistance,
                             p->track_resistance,
                             p->contact_resistance,
                             p->input_to_output,
                             p->input_to_rails,
                             p->output_to_rails};
    Text text = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        text_printf(&text, "%.8g ", values[i]);
    }
    return hash_and_free(&text);
}

Hash topology_fingerprint(const Topology *topology) {
    topology = topology->mirror_of ? topology->mirror_of : topology;
    Text text = {0};
    for (size_t k = 0; k < topology->fet_count; k++) {
        const TopologyFet *fet = &topology->fets[k];
        text_printf(&text, "%d %zu %zu %zu %.8g;", (int)fet->type, fet->input, fet->drain,
                    fet->source, fet->width);
    }
    return hash_and_free(&text);
}

CellFits *cell_fits_new(const CnfetTech *tech) {
    CellFits *fits = NEW(CellFits, 1);
    fits->technology = tech_fingerprint(tech);
    return fits;
}

void cell_fits_free(CellFits *fits) {
    if (fits) {
        vec_free(&fits->topologies);
        arena_free(&fits->arena);
        free(fits);
    }
}

TopologyFit *cell_fits_add(CellFits *fits, const Topology *topology) {
    unsigned states = 1U << topology->input_count;
    TopologyFit *fit = arena_new(&fits->arena, 1, sizeof *fit);
    fit->name = arena_string(&fits->arena, topology->name);
    fit->fingerprint = topology_fingerprint(topology);
    fit->input_count = topology->input_count;
    fit->noise = arena_new(&fits->arena, topology->input_count * states / 2, sizeof *fit->noise);
    for (unsigned input = 0; input < topology->input_count; input++) {
        for (unsigned state = 0; state < states; state++) {
            if (!truth_at(state, input) && topology_is_sensitive(topology, input, state)) {
                fit->noise[fit->noise_count++] = (NoiseCase){.input = input, .side_inputs = state};
            }
        }
    }
    vec_push(&fits->topologies, fit);
    return fit;
}

const TopologyFit *cell_fits_find(const CellFits *fits, const Topology *topology) {
    Hash fingerprint = topology_fingerprint(topology);
    for (size_t i = 0; i < fits->topologies.count; i++) {
        if (strcmp(fits->topologies.items[i]->fingerprint.hex, fingerprint.hex) == 0) {
            return fits->topologies.items[i];
        }
    }
    return NULL;
}

static unsigned own_side_inputs(const Topology *topology, size_t input, unsigned fitted) {
    unsigned others = ((1U << topology->input_count) - 1) & ~(1U << input);
    return topology->mirror_of ? fitted ^ others : fitted;
}

/* A mirror's curve is the original's turned about the middle of the supply, with nP and nN
 * exchanged. The slopes change sign twice, and the order of the levels reverses. */
static void apply_noise(LogicStage *stage, double vdd, const TopologyFit *fit, Arena *arena) {
    bool mirrored = stage->topology->mirror_of;
    NoiseCase *cases = arena_new(arena, fit->noise_count, sizeof *cases);
    stage->voh = vdd;
    for (size_t c = 0; c < fit->noise_count; c++) {
        const NoiseCase *fitted = &fit->noise[c];
        cases[c] =
            stage_noise_case(stage, fitted->input,
                             own_side_inputs(stage->topology, fitted->input, fitted->side_inputs));
        for (size_t level = 0; level < LEVEL_COUNT; level++) {
            const double *row = fitted->t[mirrored ? LEVEL_COUNT - 1 - level : level];
            cases[c].t[level][0] = mirrored ? vdd - row[0] : row[0];
            cases[c].t[level][1] = row[1];
        }
        cases[c].fit_error = fit->inputs[fitted->input].errors.noise_rms;
        stage->voh = fmin(stage->voh, cases[c].t[LEVEL_VOH][0]);
        stage->vol = fmax(stage->vol, cases[c].t[LEVEL_VOL][0]);
    }
    stage->noise = cases;
    stage->noise_count = fit->noise_count;
}

void stage_apply_fit(LogicStage *stage, const CellSet *set, const TopologyFit *fit, Arena *arena) {
    const Topology *topology = stage->topology;
    TimingArc(*arcs)[2] = arena_new(arena, topology->input_count, sizeof *arcs);
    ArcEnergy *energies = arena_new(arena, topology->input_count, sizeof *energies);
    for (size_t i = 0; i < topology->input_count; i++) {
        const InputFit *input = &fit->inputs[i];
        ArcStructure structure =
            arc_structure(set, stage, i, own_side_inputs(topology, i, input->side_inputs));
        for (ArcEdge edge = ARC_FALL; edge <= ARC_RISE; edge++) {
            const ArcTerms *terms = &input->edges[topology->mirror_of ? !edge : edge];
            arcs[i][edge] = arc_from_terms(&structure, edge, terms);
        }
        energies[i] = energy_from_terms(&structure, input->energy);
        stage->input_capacitance[i] =
            affine_scaled(stage->input_capacitance[i], input->capacitance_scale);
    }
    stage->arcs = (const TimingArc(*)[2])arcs;
    stage->energies = energies;
    apply_noise(stage, set->tech.vdd, fit, arena);
}
