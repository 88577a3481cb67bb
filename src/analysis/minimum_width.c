#include "analysis/minimum_width.h"

#include <math.h>

#include "analysis/cell_params.h"
#include "variation/design_tubes.h"

bool minimum_width_from_task(Task *task, const Circuit *circuit, const TubeProcess *process,
                             double floor, double max_loss, MinimumWidth *result, Error *error) {
    double width = fmax(floor, 0);
    for (;;) {
        const CellSet *cells = cell_set_from_task(task, width, error);
        if (cells == NULL) {
            return false;
        }
        SizedDesign *sized = sized_design_new(circuit->design, cells, 0);
        ActiveMap active = design_active_map(sized);
        const double loss = yield_loss(&active, process);
        const double narrowest = active_map_narrowest(&active);
        active_map_free(&active);
        sized_design_free(sized);

        const CnfetTech *tech = &cells->tech;
        width = isnan(narrowest) ? NAN : fmax(narrowest, cells->minimum_width);
        *result = (MinimumWidth){cells, width, width + tech->region_width / 2 < tech->finger_width};
        if (loss <= max_loss || !result->can_grow) {
            return true;
        }
        width += tech->region_width;
    }
}
