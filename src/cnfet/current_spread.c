#include "cnfet/current_spread.h"

#include <gsl/gsl_randist.h>
#include <math.h>

enum { DIAMETER_STEPS = 121 };
#define CUT 3.0

/* Tubes are independent, so two moments of one tube's current and of the count give the spread. */
static bool tube_current_moments(CnfetDesign design, double deviation, double vdd,
                                 TubeMoments *moments, Error *error) {
    const double diameter = design.tube_diameter;
    double sums[3] = {0};
    for (int i = 0; i < DIAMETER_STEPS; i++) {
        const double z = CUT * ((2.0 * i + 1) / DIAMETER_STEPS - 1);
        design.tube_diameter = diameter + z * deviation;
        Cnfet device;
        if (!cnfet_from_design(&design, &device, error)) {
            return false;
        }
        const double current = cnfet_current(&device, 0, vdd, vdd);
        for (int power = 0; power < 3; power++) {
            sums[power] += gsl_ran_ugaussian_pdf(z) * pow(current, power);
        }
    }
    const double mean = sums[1] / sums[0];
    *moments = (TubeMoments){mean, sqrt(fmax(sums[2] / sums[0] - mean * mean, 0))};
    return true;
}

bool current_spread(const CnfetDesign *design, const SpreadCase *spread_case, double *spread,
                    Error *error) {
    TubeMoments tube;
    if (!tube_current_moments(*design, spread_case->diameter_deviation, spread_case->vdd, &tube,
                              error)) {
        return false;
    }
    TubeLaw law = tube_law_semiconducting(&spread_case->process, spread_case->width);
    double mean = 0;
    double square = 0;
    for (size_t count = 0; count < law.count; count++) {
        mean += law.probability[count] * (double)count;
        square += law.probability[count] * (double)(count * count);
    }
    tube_law_free(&law);
    *spread =
        sqrt(fmax(square - mean * mean, 0) + mean * pow(tube.deviation / tube.mean, 2)) / mean;
    return true;
}
