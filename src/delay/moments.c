/* Admittance moments are carried from the load to the driver as in O'Brien and Savarino, "Modeling
 * the Driving-Point Characteristic of Resistive Interconnect for Accurate Delay Estimation". */
#include "delay/moments.h"

#include <math.h>

/* Y(s) = y1 s + y2 s^2 + y3 s^3 */
typedef struct {
    double y1;
    double y2;
    double y3;
} Admittance;

/* Through a uniform RC line; a lumped resistor is one without capacitance. */
static Admittance behind_line(Admittance y, double r, double c) {
    const double cubic =
        pow(y.y1, 3) + 4.0 / 3 * c * y.y1 * y.y1 + 2.0 / 3 * c * c * y.y1 + 2.0 / 15 * pow(c, 3);
    return (Admittance){y.y1 + c, y.y2 - r * (y.y1 * y.y1 + c * y.y1 + c * c / 3),
                        y.y3 - r * (2 * y.y1 + c) * y.y2 + r * r * cubic};
}

PiModel pi_model_of(const Line *line, double load) {
    const double c = line->capacitance;
    Admittance y = behind_line((Admittance){load, 0, 0}, line->contact, 0);
    y = behind_line(y, line->resistance, c);
    y = behind_line(y, line->contact, 0);
    /* Behind a dominant contact, rounding could leave the near capacitor below zero. */
    const double far = fmin(y.y2 * y.y2 / y.y3, y.y1 * (1 - 1e-9));
    return (PiModel){
        .near = y.y1 - far,
        .resistance = -y.y2 / (far * far),
        .inductance = line->inductance * (c * c / 3 + c * load + load * load) / (far * far),
        .far = far,
    };
}

TransferMoments transfer_moments_of(const Line *line, double load) {
    const double rc = line->resistance * line->capacitance;
    const double contact_c = line->contact * line->capacitance;
    const double unloaded =
        line->inductance * line->capacitance / 2 + rc * rc / 24 + contact_c * rc / 6;
    const double per_load =
        line->inductance + line->resistance * rc / 6 + line->contact * (rc + contact_c);
    return (TransferMoments){line_total_resistance(line) * (line->capacitance / 2 + load),
                             unloaded + load * per_load};
}
