/* The fan-out-of-4 delay and energy of an inverter, by integrating the device equations, and the
 * search for the device that makes their product least: Hills et al., section VII-A. */
#pragma once

#include "cell/cell.h"

/* The bench is a chain of inverters, each four times the last, from one full finger upwards. */
enum { FO4_STAGES = 5, FO4_MEASURED_STAGE = 2 };
#define FO4_INPUT_RAMP 2e-12

/* `set` needs only its technology and device. */
LogicStage fo4_stage(const CellSet *set, size_t index);

/* Means of the two edges. The energy is that of one transition, for a one-finger inverter. */
typedef struct {
    double delay;
    double energy;
} Fo4;

bool fo4_predict(const CellSet *set, Fo4 *result, Error *error);

/* Moves the gate, contact and extension lengths and the flat-band voltage to the least energy times
 * delay, at the technology's gate pitch and within its leakage limit. */
bool fo4_optimize(CnfetTech *tech, Error *error);
