/* The first moments of a line with its contacts and load, and the small circuits that match them.
 */
#pragma once

#include "wire/line.h"

/* A lone capacitor has `far` 0, and no resistance or inductance. */
typedef struct {
    double near;
    double resistance;
    double inductance;
    double far;
} PiModel;

/* Matches three moments of the admittance. A bare line gives Gupta (2.14), corrected: C/6 at the
 * driver, then 12/25 of R and L, then 5C/6. */
PiModel pi_model_of(const Line *line, double load);

/* From the near end to the load, H(s) = 1/(1 + first s + second s^2 + ...): Gupta (4.30). */
typedef struct {
    double first; /* the Elmore delay */
    double second;
} TransferMoments;

TransferMoments transfer_moments_of(const Line *line, double load);
