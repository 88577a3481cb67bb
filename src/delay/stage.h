/* A logic stage (a driver, a line and a load) and the methods that predict its delay.
 *
 * The input starts its ramp at time 0. The near end is the driver's output, before the contact;
 * the far end is the load, after the other contact. */
#pragma once

#include "base/vec.h"
#include "delay/driver.h"
#include "wire/line.h"

typedef struct {
    Driver driver;
    Line line;
    double load;
    double ramp; /* the input's 0-100 % time */
    Edge edge;
} Stage;

/* The far end's slew runs between these shares of the swing. */
#define STAGE_SLEW_START 0.1
#define STAGE_SLEW_END 0.9

typedef struct {
    double time;
    double near; /* volts */
    double far;
} StageSample;

typedef VEC(StageSample) StageSamples;

enum { STAGE_NOTE_SIZE = 256 };

/* Crossings are the first ones. What a method does not predict is NAN. */
typedef struct {
    /* The charge that has passed the near end when that crosses Vdd/2, over Vdd/2. */
    double ceff;
    double gate_delay; /* from the input's 50 % point to the near end's */
    double delay;      /* and to the far end's */
    double slew;
    /* Vdd times the charge from the supply, less static leakage, and on a falling edge the charge
     * that leaves the line: C Vdd^2 and the short-circuit loss, for either edge. */
    double energy;
    bool fragile; /* ringing makes a 50 % crossing jump with small changes */
    char note[STAGE_NOTE_SIZE];
    StageSamples samples; /* in order of time; empty unless asked for */
} StageResult;

/* Fills `result`, which arrives as stage_result_empty(). */
typedef bool StageSolver(const Stage *stage, bool with_samples, StageResult *result, Error *error);

typedef struct {
    const char *name;
    StageSolver *solve;
} StageMethod;

/* In the order of STAGE_METHOD_NAMES, ending with {0}. The first is the default. */
extern const StageMethod stage_methods[];
#define STAGE_METHOD_NAMES "reduced|gupta|two-pole|elmore|ismail"
#define STAGE_METHOD_DEFAULT "reduced"

const StageMethod *stage_method_find(const char *name); /* or NULL */

/* Free the result with stage_result_free after success. */
bool stage_predict(const StageMethod *method, const Stage *stage, bool with_samples,
                   StageResult *result, Error *error);

StageResult stage_result_empty(void);
void stage_result_note(StageResult *result, const char *format, ...) PRINTF_LIKE(2);
void stage_result_free(StageResult *result);

/* The output's voltage once `progress` (0 to 1) of its swing is done. */
double stage_output_level(const Stage *stage, double progress);
double stage_input_voltage(const Stage *stage, double time);
/* Of the line and the load, without the driver's. */
double stage_capacitance(const Stage *stage);

/* A low estimate of the time that the near end needs for its swing. It sets how finely the line
 * must be resolved. */
double stage_edge_time(const Stage *stage);

/* The same if the driver had only that capacitance to move. */
double stage_lumped_edge_time(const Stage *stage, double capacitance);
