#include "analysis/noise/margin_params.h"

#include "base/quantity.h"
#include "tech/cnfet_tech.h"

const Param margin_params[] = {
    {"snmr", PARAM_QUANTITY, "V", 0, CNFET_VDD_MAX / 2,
     .help = "required static noise margin SNM_R; a sixth of the supply if unset"},
    {0},
};

bool required_margin_from_point(const Point *point, double vdd, double *margin, Error *error) {
    *margin = point_given(point, "snmr") ? point_number(point, "snmr") : vdd / 6;
    if (*margin > vdd / 2) {
        return error_set(error, ERROR_INPUT, "--snmr %s is more than half the supply of %s",
                         quantity_format(*margin, "V", 4).text, quantity_format(vdd, "V", 4).text);
    }
    return true;
}
