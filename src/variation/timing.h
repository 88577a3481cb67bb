/* Static timing of one die, by the nonlinear model (41) of Hills et al., "Rapid Co-optimization of
 * Processing and Circuit Design to Overcome Carbon Nanotube Variations", or by its linearisation
 * (42). Unlike the paper it keeps rising and falling edges, and each input, apart. */
#pragma once

#include "circuit/sizing.h"
#include "variation/timing_graph.h"

typedef enum { TIMING_LINEAR, TIMING_NONLINEAR } TimingModel;

/* The nominal case of a sized design, which both models share. */
typedef struct {
    const TimingGraph *graph;
    const SizedDesign *sized;
    double delay;  /* T_Nom; 0 without any path */
    double energy; /* E_Nom (13): every net makes one transition */
    /* The mean energy is energy + energy_slope * (mu_R - the nominal count of a region). */
    double energy_slope;
    double *pin_loads; /* for each net */
    double *slews;     /* for each node, at its driver */
} NominalTiming;

/* The graph and the sized design must outlive it, unchanged. Free with nominal_timing_free. */
NominalTiming *nominal_timing_new(const TimingGraph *graph, const SizedDesign *sized);
void nominal_timing_free(NominalTiming *nominal);

double timing_mean_energy(const NominalTiming *nominal, double region_mean);

/* The wire from an arc's node to its sink acts as one pole. Its delay goes from ln 2 of the Elmore
 * delay under a step to all of it under a slow ramp, and its own slew adds in quadrature. */
#define WIRE_STEP_SHARE 0.693
#define WIRE_RAMP_KNEE 5.0
#define WIRE_SLEW_SQUARE 4.487 /* (ln(7/3) / 0.4)^2 */

double timing_wire_elmore(const NominalTiming *nominal, GraphArc arc);
ArcTiming timing_through_wire(double elmore, double slew);

/* Wire and pins; `region_counts` is NULL for the nominal ones. */
double timing_net_load(const NominalTiming *nominal, uint32_t net, const double *region_counts);

/* A stage of a path. */
typedef struct {
    GraphArc arc;  /* that the path comes in by */
    uint32_t node; /* the transition of its output */
    double slew;   /* at its output */
    double load;
    double arrival; /* at its output */
} PathStep;

typedef struct {
    double delay;
    GraphArc end;
    VEC(PathStep) steps;
    double *region_counts; /* its die's, or NULL for the nominal ones */
} TimingPath;

/* The slowest path of a die; `region_counts` is NULL for the nominal one, and is copied. The graph
 * must have an end. Free with timing_path_free. */
TimingPath timing_critical_path(const NominalTiming *nominal, TimingModel model,
                                const double *region_counts);
void timing_path_free(TimingPath *path);
