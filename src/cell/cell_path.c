#include "cell/cell_path.h"

/* Of the inputs that just changed, one that flips the output alone, or failing that any. */
static size_t cause_of_change(const StagePlan *stage, uint64_t nets, uint64_t changed) {
    unsigned state = plan_input_state(stage, nets);
    size_t cause = 0;
    for (size_t i = 0; i < stage->topology->input_count; i++) {
        if (truth_at(changed, (unsigned)stage->inputs[i])) {
            cause = i;
            if (topology_is_sensitive(stage->topology, i, state)) {
                break;
            }
        }
    }
    return cause;
}

CellPath cell_path(const CellFamily *family, unsigned inputs, bool stored, size_t toggled,
                   size_t net) {
    CellPath *paths = NEW(CellPath, 2 * family->net_count);
    CellPath *earlier = paths + family->net_count;
    const uint64_t start = cell_settle(family, inputs, stored);
    uint64_t changed = (uint64_t)1 << toggled;
    uint64_t nets = start ^ changed;
    for (size_t step = 0; changed && step < CELL_STAGE_LIMIT; step++) {
        uint64_t next = cell_step(family, nets);
        for (size_t i = 0; i < family->net_count; i++) {
            earlier[i] = paths[i];
        }
        for (size_t s = 0; s < family->stage_count; s++) {
            const StagePlan *stage = &family->stages[s];
            if (truth_at(next ^ nets, (unsigned)stage->output)) {
                size_t input = cause_of_change(stage, nets, changed);
                ArcEdge edge = truth_at(next, (unsigned)stage->output) ? ARC_RISE : ARC_FALL;
                CellPath *path = &paths[stage->output];
                *path = earlier[stage->inputs[input]];
                path->steps[path->count++] = (CellStep){s, input, edge};
            }
        }
        changed = next ^ nets;
        nets = next;
    }
    CellPath result = truth_at(start ^ nets, (unsigned)net) ? paths[net] : (CellPath){0};
    free(paths);
    return result;
}

ArcTiming cell_path_timing(const StdCell *cell, const CellPath *path, double input_slew,
                           double load) {
    ArcTiming total = {0, input_slew};
    for (size_t i = 0; i < path->count; i++) {
        const CellStep *step = &path->steps[i];
        const LogicStage *stage = &cell->stages[step->stage];
        double capacitance =
            cell_net_capacitance(cell, stage->output) + (i + 1 == path->count ? load : 0);
        ArcTiming timing = arc_evaluate(&stage->arcs[step->input][step->edge], stage->tubes,
                                        total.slew, capacitance);
        total = (ArcTiming){total.delay + timing.delay, timing.slew};
    }
    return total;
}
