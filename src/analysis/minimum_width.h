/* Minimum-width upsizing for count-limited yield: step 2 of Hills et al., Fig. 3. */
#pragma once

#include "analysis/circuit_params.h"
#include "cnfet/tube_count.h"

typedef struct {
    const CellSet *cells; /* owned by the run */
    double width;         /* of the narrowest transistor; NAN in a design without any */
    bool can_grow;        /* wider transistors would cover more tubes, and not only add fingers */
} MinimumWidth;

/* The least width from `floor` (0 or NAN for none) that keeps the loss of yield within `max_loss`
 * before any selective upsizing; a full finger when none does. */
bool minimum_width_from_task(Task *task, const Circuit *circuit, const TubeProcess *process,
                             double floor, double max_loss, MinimumWidth *result, Error *error);
