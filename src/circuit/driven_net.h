/* An extracted net as its driver sees it: what is predicted, and what is simulated. */
#pragma once

#include "circuit/spef.h"
#include "delay/network.h"

typedef struct {
    double sink_load;       /* on each receiver whose load the file does not give */
    double coupling_factor; /* on capacitors to other nets, which then go to ground */
    bool bare;              /* leave out the file's pin loads too */
} DrivenNetOptions;

/* Shorted nodes are merged, and those that no conductor joins to the driver are left out. The
 * driver is node 0, and each node has at most one capacitor to ground. */
typedef struct {
    const SpefPin *driver;
    size_t other_drivers; /* taken as loads */
    bool lumped;          /* the file gives no conductors, so all pins are one node */
    bool has_islands;     /* capacitance was left out */
    VEC(const char *) node_names;
    VEC(NetworkElement) elements;
    VEC(size_t) sink_nodes;
    VEC(const SpefPin *) sinks;     /* numbered as `sink_nodes` */
    VEC(const SpefPin *) open_pins; /* receivers that the driver cannot reach */
    double capacitance;             /* to ground, pins included */
    double path_resistance;         /* the most along any path of a spanning tree */
    double path_inductance;
} DrivenNet;

/* Fails for a net without a driver, capacitance or detail. The result borrows from `net`; free it
 * with driven_net_free, after failure too. */
bool driven_net_build(const SpefNet *net, const DrivenNetOptions *options, DrivenNet *driven,
                      Error *error);
void driven_net_free(DrivenNet *driven);

Network driven_net_network(const DrivenNet *driven);
