#include "delay/ismail.h"

#include <math.h>

/* Beyond this damping the exponential of (12) is below rounding. */
static const double OVERDAMPED = 7;

double ismail_delay(const Line *line, double driver_resistance, double driver_capacitance,
                    double load) {
    const double resistance = line_total_resistance(line);
    /* (13) times R_t C_t is the Elmore delay, which leaves no quotient to vanish. */
    const double elmore = driver_resistance * (line->capacitance + load + driver_capacitance) +
                          resistance * (line->capacitance / 2 + load);
    const double flight = sqrt(line->inductance * (line->capacitance + load));
    if (elmore >= 2 * OVERDAMPED * flight) {
        return 0.74 * elmore;
    }
    const double damping = elmore / (2 * flight);
    return 0.74 * elmore + exp(-2.9 * pow(damping, 1.35)) * flight;
}
