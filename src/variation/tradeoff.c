#include "variation/tradeoff.h"

#include "base/interrupt.h"
#include "variation/timing.h"

/* The first steps matter most, so the stride grows with the steps taken. */
enum { STEPS_PER_STRIDE = 16, CELLS_PER_STRIDE = 100 };
#define ENERGY_REACH 2.0

bool tradeoff_trace(const TimingGraph *graph, const CellSet *cells, Tradeoff *curve, Error *error) {
    *curve = (Tradeoff){0};
    SizedDesign *sized = sized_design_new(graph->design, cells, 0);
    const size_t widest_stride = graph->design->instances.count / CELLS_PER_STRIDE;
    for (bool more = true; more && !interrupt_requested();) {
        NominalTiming *nominal = nominal_timing_new(graph, sized);
        const TradeoffPoint point = {sized->upsized, nominal->delay, nominal->energy};
        nominal_timing_free(nominal);
        vec_push(&curve->points, point);
        const TradeoffPoint best = curve->points.items[curve->best];
        if (point.delay * point.energy < best.delay * best.energy) {
            curve->best = curve->points.count - 1;
        }
        const size_t stride = point.k_upsize / STEPS_PER_STRIDE;
        sized_design_upsize(sized,
                            point.k_upsize + 1 + (stride < widest_stride ? stride : widest_stride));
        more = sized->upsized > point.k_upsize && point.energy < ENERGY_REACH * best.energy;
    }
    sized_design_free(sized);
    if (!interrupt_check(error)) {
        tradeoff_free(curve);
        return false;
    }
    return true;
}

void tradeoff_free(Tradeoff *curve) {
    vec_free(&curve->points);
}
