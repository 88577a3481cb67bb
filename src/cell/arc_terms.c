#include "cell/arc_terms.h"

ArcStructure arc_structure(const CellSet *set, const LogicStage *stage, size_t input,
                           unsigned side_inputs) {
    return (ArcStructure){
        .stage = stage,
        .vdd = set->tech.vdd,
        .tube_current = stage_tube_current(set),
        .side_inputs = side_inputs,
        .networks = {[ARC_FALL] = stage_network(stage, side_inputs | 1U << input),
                     [ARC_RISE] = stage_network(stage, side_inputs)},
        .capacitance = stage_output_capacitance(set, stage),
    };
}

/* Adds gain * (the network's counts over their nominal values - 1). */
static void add_deviation(Affine *sum, const LogicStage *stage, const StageNetwork *network,
                          double gain) {
    sum->constant -= gain;
    for (size_t k = 0; k < sum->count; k++) {
        sum->per_tube[k] += gain * network->weight[k] / stage->tubes[k];
    }
}

TimingArc arc_from_terms(const ArcStructure *structure, ArcEdge edge, const ArcTerms *terms) {
    const double *term = terms->at;
    const LogicStage *stage = structure->stage;
    const StageNetwork *driving = &structure->networks[edge];
    double on_current = structure->tube_current * driving->tubes;
    double unloaded =
        structure->vdd * affine_at(&structure->capacitance, stage->tubes) / on_current;

    Affine current = {stage->topology->fet_count, term[TERM_CURRENT] * on_current};
    add_deviation(&current, stage, driving, term[TERM_ELASTICITY] * current.constant);
    TimingArc arc = {
        .side_inputs = structure->side_inputs,
        .vdd = structure->vdd,
        .fixed_delay = term[TERM_FIXED] * unloaded,
        .slew_share = term[TERM_SLEW_SHARE],
        .slew_root = term[TERM_SLEW_ROOT],
        .capacitance = affine_scaled(structure->capacitance, term[TERM_CAPACITANCE]),
        .current = current,
        .ramp_share = term[TERM_RAMP],
        .slew_terms = {term[TERM_SLEW_STEP], term[TERM_SLEW_FIXED] * unloaded,
                       term[TERM_SLEW_MIXED], term[TERM_SLEW_INPUT]},
    };
    return arc;
}

ArcEnergy energy_from_terms(const ArcStructure *structure, EnergyTerms terms) {
    double in_series = 1 / (1 / structure->networks[0].tubes + 1 / structure->networks[1].tubes);
    return (ArcEnergy){affine_scaled(structure->capacitance, terms.capacitance),
                       terms.short_circuit * structure->vdd * structure->tube_current * in_series};
}
