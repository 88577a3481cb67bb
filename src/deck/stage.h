/* The deck of one stage. It depends on the circuit alone, so that all methods share it. */
#pragma once

#include "base/text.h"
#include "delay/stage.h"

/* A time by which the stage has settled. */
double stage_settling_time(const Stage *stage);

/* Adds the .options that keep a transient accurate, given the smallest charge that matters. */
void deck_add_tolerances(Text *deck, double relative, double charge);

/* In the order of --line. */
typedef enum { STAGE_LINE_DISTRIBUTED, STAGE_LINE_PI, STAGE_LINE_CEFF } StageLineForm;

typedef struct {
    StageLineForm form;
    double ceff;       /* the capacitor of STAGE_LINE_CEFF */
    double resolution; /* 1, or more for so many times the sections and time steps */
} StageDeckOptions;

/* The deck saves v(in), v(near) and v(far), and two integrals in coulombs: v(q_line), the charge
 * that has passed the near end in the direction of the edge, and v(q_supply), the charge drawn from
 * the supply beyond static leakage. */
typedef struct {
    Text text;
    double stop_time;
    bool rings_on; /* at the stop time, so that v(q_line) is not final */
    bool coarse;   /* as in Ladder */
} StageDeck;

/* The caller frees `deck.text`. */
StageDeck deck_stage(const Stage *stage, const StageDeckOptions *options);

/* For other simulators: the stage's values as .param lines, and `.subckt wire near far`. */
void deck_stage_params(Text *text, const Stage *stage);
void deck_stage_wire(Text *text, const Stage *stage, const StageDeckOptions *options);

/* The parts of that deck, for one with another load between node `line` and ground. The transient
 * comes with its options and the measurements of the near end, and returns its stop time. */
void deck_add_stage_source(Text *deck, const Stage *stage);
double deck_add_stage_transient(Text *deck, const Stage *stage, double resolution);
void deck_add_sink_measurements(Text *deck, const Stage *stage, const char *node,
                                const char *suffix);

/* Two parts of that transient, for a deck without the charge meter. */
double deck_add_transient(Text *deck, const Stage *stage, double resolution);
void deck_add_gate_measurement(Text *deck, const Stage *stage);
