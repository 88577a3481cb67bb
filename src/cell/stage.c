#include "cell/stage.h"

#include <gsl/gsl_linalg.h>
#include <math.h>

enum { NODE_LIMIT = NODE_FIRST_INNER + STAGE_FET_LIMIT };

#define RAILS ((uint64_t)1 << NODE_GROUND | (uint64_t)1 << NODE_SUPPLY)

const Topology stage_inverter = {
    .name = "inv",
    .input_names = {"a"},
    .truth = 1,
    .input_count = 1,
    .node_count = NODE_FIRST_INNER,
    .fet_count = 2,
    .fets = {{FET_P, 0, NODE_OUTPUT, NODE_SUPPLY, 1}, {FET_N, 0, NODE_OUTPUT, NODE_GROUND, 1}},
};

static FetSize fet_size(const CnfetTech *tech, double width, double minimum_width) {
    double least = fmax(1, ceil(minimum_width / tech->region_width - 1e-6));
    double regions = fmax(round(width / tech->region_width + 1e-6), least);
    double fingers = ceil(regions / round(tech->finger_width / tech->region_width));
    double each = ceil(regions / fingers);
    return (FetSize){fingers * each * tech->region_width, (unsigned)fingers, (unsigned)each};
}

/* Until the input is half way the output has hardly moved, so the Miller part counts once. */
static Affine input_capacitance(const CellSet *set, const LogicStage *stage,
                                const StageParasitics *parasitics, size_t input) {
    const Cnfet *device = &set->device;
    Affine sum = {stage->topology->fet_count,
                  parasitics->input_to_output[input] + parasitics->input_to_rails[input]};
    double channel = cnfet_end_charge(device, set->tech.vdd) / set->tech.vdd;
    for (size_t k = 0; k < sum.count; k++) {
        if (stage->topology->fets[k].input == input) {
            sum.constant += 2 * device->plug_capacitance * stage->sizes[k].width;
            sum.per_tube[k] = 2 * (device->fringe_capacitance + channel);
        }
    }
    return sum;
}

LogicStage stage_with_width(const CellSet *set, const Topology *topology, double width,
                            double minimum_width) {
    LogicStage stage = {.topology = topology};
    for (size_t k = 0; k < topology->fet_count; k++) {
        stage.sizes[k] = fet_size(&set->tech, width * topology->fets[k].width, minimum_width);
        stage.tubes[k] = stage.sizes[k].width / set->device.tube_pitch;
    }
    StageParasitics parasitics = stage_parasitics(set, &stage);
    for (size_t i = 0; i < topology->input_count; i++) {
        stage.input_capacitance[i] = input_capacitance(set, &stage, &parasitics, i);
    }
    return stage;
}

static bool touches_output(const TopologyFet *fet) {
    return fet->drain == NODE_OUTPUT || fet->source == NODE_OUTPUT;
}

StageParasitics stage_parasitics(const CellSet *set, const LogicStage *stage) {
    const CellParasitics *unit = &set->tech.parasitics;
    const Topology *topology = stage->topology;
    StageParasitics result = {0};
    double inverters[CELL_INPUT_LIMIT] = {0};
    for (size_t k = 0; k < topology->fet_count; k++) {
        double fingers = stage->sizes[k].width / set->tech.finger_width;
        result.lead[k] = (unit->contact_resistance + unit->track_resistance) / fingers;
        inverters[topology->fets[k].input] += fingers / 2;
        if (touches_output(&topology->fets[k])) {
            result.output_to_rails += unit->output_to_rails * fingers / 2;
        }
    }
    for (size_t i = 0; i < topology->input_count; i++) {
        result.gate_resistance[i] = unit->gate_resistance / inverters[i];
        result.input_to_output[i] = unit->input_to_output * inverters[i];
        result.input_to_rails[i] = unit->input_to_rails * inverters[i];
    }
    return result;
}

Affine stage_output_capacitance(const CellSet *set, const LogicStage *stage) {
    const Topology *topology = stage->topology;
    StageParasitics parasitics = stage_parasitics(set, stage);
    Affine sum = {topology->fet_count, parasitics.output_to_rails};
    for (size_t i = 0; i < topology->input_count; i++) {
        sum.constant += parasitics.input_to_output[i];
    }
    double channel = cnfet_end_charge(&set->device, set->tech.vdd) / set->tech.vdd;
    for (size_t k = 0; k < sum.count; k++) {
        if (touches_output(&topology->fets[k])) {
            sum.constant += set->device.plug_capacitance * stage->sizes[k].width;
            sum.per_tube[k] = set->device.fringe_capacitance + channel;
        }
    }
    return sum;
}

/* Node voltages with the output at 1 and the rails at 0. Nodes out of its reach stay at 0. */
static void solve_network(const LogicStage *stage, unsigned state, double *voltage) {
    const Topology *topology = stage->topology;
    size_t n = topology->node_count;
    uint64_t unknown =
        topology_reach(topology, state, NODE_OUTPUT, RAILS) >> NODE_FIRST_INNER << NODE_FIRST_INNER;
    voltage[NODE_OUTPUT] = 1;
    if (unknown == 0) {
        return;
    }
    double matrix[NODE_LIMIT * NODE_LIMIT] = {0};
    for (size_t node = 0; node < n; node++) {
        matrix[node * n + node] = !truth_at(unknown, (unsigned)node);
    }
    for (size_t k = 0; k < topology->fet_count; k++) {
        const TopologyFet *fet = &topology->fets[k];
        const size_t ends[] = {fet->drain, fet->source};
        for (size_t e = 0; e < 2 && fet_is_on(fet, state); e++) {
            if (truth_at(unknown, (unsigned)ends[e])) {
                matrix[ends[e] * n + ends[e]] += stage->tubes[k];
                matrix[ends[e] * n + ends[1 - e]] -= stage->tubes[k];
            }
        }
    }
    /* Every unknown node has a path to the output, so the matrix is regular. */
    gsl_matrix_view system = gsl_matrix_view_array(matrix, n, n);
    gsl_vector_view solution = gsl_vector_view_array(voltage, n);
    size_t order[NODE_LIMIT];
    gsl_permutation permutation = {n, order};
    int sign = 0;
    gsl_linalg_LU_decomp(&system.matrix, &permutation, &sign);
    gsl_linalg_LU_svx(&system.matrix, &permutation, &solution.vector);
}

/* At one volt the conductance is the power, and each transistor's weight is its share of that. */
StageNetwork stage_network(const LogicStage *stage, unsigned state) {
    const Topology *topology = stage->topology;
    double voltage[NODE_LIMIT] = {0};
    solve_network(stage, state, voltage);
    StageNetwork network = {0};
    for (size_t k = 0; k < topology->fet_count; k++) {
        const TopologyFet *fet = &topology->fets[k];
        double drop = voltage[fet->drain] - voltage[fet->source];
        if (fet_is_on(fet, state) && fabs(drop) > 1e-9) {
            network.weight[k] = stage->tubes[k] * drop * drop;
            network.tubes += network.weight[k];
        }
    }
    for (size_t k = 0; k < topology->fet_count; k++) {
        network.weight[k] /= network.tubes;
    }
    return network;
}

double stage_tube_current(const CellSet *set) {
    const CnfetTech *tech = &set->tech;
    double lead = (tech->parasitics.contact_resistance + tech->parasitics.track_resistance) *
                  tech->finger_width / set->device.tube_pitch;
    return cnfet_current(&set->device, lead, tech->vdd, tech->vdd);
}

/* Among equally weak states, the one that joins the most inner nodes to the output is slowest. */
unsigned stage_slowest_side_inputs(const LogicStage *stage, size_t input) {
    const Topology *topology = stage->topology;
    unsigned slowest = 0;
    double worst = 0;
    for (unsigned low = 0; low < 1U << topology->input_count; low++) {
        unsigned high = low | 1U << input;
        if (low == high || !topology_is_sensitive(topology, input, low)) {
            continue;
        }
        uint64_t joined = topology_reach(topology, low, NODE_OUTPUT, RAILS) |
                          topology_reach(topology, high, NODE_OUTPUT, RAILS);
        double cost = (1 / stage_network(stage, low).tubes + 1 / stage_network(stage, high).tubes) *
                      (1 + 1e-3 * __builtin_popcountll(joined));
        if (cost > worst * (1 + 1e-6)) {
            worst = cost;
            slowest = low;
        }
    }
    return slowest;
}

NoiseCase stage_noise_case(const LogicStage *stage, size_t input, unsigned side_inputs) {
    StageNetwork pull_up = stage_network(stage, side_inputs);
    StageNetwork pull_down = stage_network(stage, side_inputs | 1U << input);
    NoiseCase noise = {.input = input, .side_inputs = side_inputs};
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        if (stage->topology->fets[k].input == input) {
            noise.p_fets |= (uint32_t)(pull_up.weight[k] > 0) << k;
            noise.n_fets |= (uint32_t)(pull_down.weight[k] > 0) << k;
        }
    }
    return noise;
}
