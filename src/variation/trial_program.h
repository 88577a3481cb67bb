/* A timing graph compiled for the Monte Carlo kernel: what (10)-(12) of Hills et al. precompute.
 * The kernel reads each list once, in order. Times are in ps, charges in fC and currents in mA. */
#pragma once

#include "variation/timing.h"

#define PROGRAM_TIME_UNIT 1e-12

/* A run of sampling regions under some transistor. Its tube count is an input of the kernel. */
typedef struct {
    uint32_t first_region;
    uint32_t regions;
} CountStrip;

typedef struct {
    uint32_t strip;
    float weight;
} LoadTerm;

typedef struct {
    uint32_t place;      /* where its arrival is kept; a place is reused once it has been read */
    uint32_t load_terms; /* the charge on the net is `load` plus these */
    float load;
    uint16_t arc_count;
    uint8_t strip_count; /* under its own stage */
    bool same_load;      /* as the node before, so without terms of its own */
    float end_elmore;    /* to its furthest end; negative when no path ends here */
    float end_delay;     /* that wire's delay at the nominal slew */
} ProgramNode;

/* Each is followed, in `weights`, by a charge and a current for each strip of its node. */
typedef struct {
    uint32_t from; /* a place */
    float charge;
    float current;
    float fixed; /* the linear model's delay is fixed + gain * charge / current */
    float gain;
} ProgramArc;

/* The rest of a TimingArc. */
typedef struct {
    float elmore;
    float fixed;
    float slew_share;
    float slew_root;
    float ramp_share; /* i1 / (i1 + i2) */
    float slew_terms[4];
} NonlinearArc;

typedef struct {
    VEC(CountStrip) strips;
    VEC(ProgramNode) nodes;
    VEC(LoadTerm) load_terms;
    VEC(uint32_t) node_strips;
    VEC(ProgramArc) arcs;
    VEC(NonlinearArc) nonlinear;
    VEC(float) weights;
    size_t place_count; /* place 0 is where paths start */
    float input_slew;
} TrialProgram;

/* Free with trial_program_free. */
TrialProgram trial_program_new(const NominalTiming *nominal);
void trial_program_free(TrialProgram *program);
