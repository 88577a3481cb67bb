#include "analysis/registry.h"

extern const Analysis wire_analysis;
extern const Analysis stage_analysis;
extern const Analysis crosstalk_analysis;
extern const Analysis nets_analysis;
extern const Analysis repeater_analysis;
extern const Analysis repeater_train_analysis;
extern const Analysis device_analysis;
extern const Analysis snm_analysis;
extern const Analysis characterize_analysis;
extern const Analysis cell_analysis;
extern const Analysis yield_analysis;
extern const Analysis timing_analysis;
extern const Analysis pnmv_analysis;
extern const Analysis sensitivity_analysis;
extern const Analysis optimize_analysis;
extern const Analysis suboptimality_analysis;
extern const Analysis layout_bench_analysis;
extern const Analysis layout_check_analysis;
extern const Analysis layout_make_analysis;
extern const Analysis layout_simulate_analysis;
extern const Analysis wave_analysis;
extern const Analysis compare_analysis;

// clang-format off
const Analysis *const analysis_registry[] = {
    &wire_analysis,
    &stage_analysis,
    &crosstalk_analysis,
    &nets_analysis,
    &repeater_analysis,
    &repeater_train_analysis,
    &device_analysis,
    &snm_analysis,
    &characterize_analysis,
    &cell_analysis,
    &yield_analysis,
    &timing_analysis,
    &pnmv_analysis,
    &sensitivity_analysis,
    &optimize_analysis,
    &suboptimality_analysis,
    &layout_bench_analysis,
    &layout_check_analysis,
    &layout_make_analysis,
    &layout_simulate_analysis,
    &wave_analysis,
    &compare_analysis,
    NULL,
};
// clang-format on
