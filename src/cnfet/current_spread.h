/* How much the on-current varies from device to device: Hills et al., Fig. 2. */
#pragma once

#include "cnfet/device.h"
#include "cnfet/tube_count.h"

typedef struct {
    TubeProcess process;
    double diameter_deviation; /* of a normal law, cut at three deviations */
    double width;
    double vdd;
} SpreadCase;

/* The standard deviation over the mean, devices without tubes included. */
bool current_spread(const CnfetDesign *design, const SpreadCase *spread_case, double *spread,
                    Error *error);
