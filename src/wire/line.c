#include "wire/line.h"

#include <math.h>

double line_damping(const Line *line) {
    if (line->inductance == 0) {
        return INFINITY;
    }
    return line_total_resistance(line) / 2 * sqrt(line->capacitance / line->inductance);
}

double line_flight_time(const Line *line) {
    return sqrt(line->inductance * line->capacitance);
}

bool line_inductance_matters(const Line *line, double transition) {
    return transition < 2 * line_flight_time(line) && line_damping(line) < 1;
}
