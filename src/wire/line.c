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

LengthRange line_inductive_range(const Line *line, double transition) {
    const double impedance = sqrt(line->inductance / line->capacitance);
    return (LengthRange){transition / (2 * line_flight_time(line)),
                         2 * (impedance - line->contact) / line->resistance};
}

bool line_inductance_matters(const Line *line, double transition) {
    const LengthRange range = line_inductive_range(line, transition);
    return range.from < 1 && 1 < range.to;
}
