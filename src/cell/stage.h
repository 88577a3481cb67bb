/* One logic stage: its widths, its share of the cell parasitics and its conducting networks. */
#pragma once

#include "cell/cell.h"

/* For benches, whatever the library holds. */
extern const Topology stage_inverter;

/* Every transistor is `width` times its relative width, in whole regions, and at least
 * `minimum_width`. The stage has no nets and no fitted models yet. */
LogicStage stage_with_width(const CellSet *set, const Topology *topology, double width,
                            double minimum_width);

/* Table VI gives these for an inverter of one full finger. Here capacitances and conductances grow
 * in proportion to the widths that they serve. */
typedef struct {
    double lead[STAGE_FET_LIMIT]; /* in series with each of source and drain */
    double gate_resistance[CELL_INPUT_LIMIT];
    double input_to_output[CELL_INPUT_LIMIT];
    double input_to_rails[CELL_INPUT_LIMIT];
    double output_to_rails;
} StageParasitics;

StageParasitics stage_parasitics(const CellSet *set, const LogicStage *stage);

/* All that hangs on the output node while the inputs stand still. */
Affine stage_output_capacitance(const CellSet *set, const LogicStage *stage);

/* The network that holds the output in one state, taking each tube as an equal conductance. */
typedef struct {
    double tubes;                   /* of the one transistor that would conduct as well */
    double weight[STAGE_FET_LIMIT]; /* d ln(tubes) / d ln(count of transistor k); they sum to 1 */
} StageNetwork;

StageNetwork stage_network(const LogicStage *stage, unsigned state);

/* The on-current of one tube at nominal density, with its share of the leads. */
double stage_tube_current(const CellSet *set);

/* The state of the other inputs that sensitises `input` with the weakest networks. */
unsigned stage_slowest_side_inputs(const LogicStage *stage, size_t input);

/* The transistors of nP and nN: gated by `input`, and on a conducting path to the output. */
NoiseCase stage_noise_case(const LogicStage *stage, size_t input, unsigned side_inputs);
