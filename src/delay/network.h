/* A driver on a general RLC network with any number of sinks, loops included. */
#pragma once

#include <stdint.h>

#include "base/error.h"
#include "delay/driver.h"

#define NETWORK_GROUND SIZE_MAX

/* On the connections that eliminating the nodes makes; a tree makes one a node. */
enum { NETWORK_FILL_LIMIT = 4000000 };

typedef enum { NETWORK_RESISTOR, NETWORK_INDUCTOR, NETWORK_CAPACITOR } NetworkElementKind;

/* Only a capacitor may end at NETWORK_GROUND. Values are not negative; 0 ohm or henry is a short.
 */
typedef struct {
    NetworkElementKind kind;
    size_t from;
    size_t to;
    double value;
} NetworkElement;

/* A view. Resistors and inductors must join every sink to the driver's node. */
typedef struct {
    size_t node_count;
    const NetworkElement *elements;
    size_t element_count;
    size_t driver_node;
    const size_t *sinks; /* nodes */
    size_t sink_count;
} Network;

/* As in delay/stage.h: first crossings, timed from the input's 50 % point, and 10-90 % slews. */
typedef struct {
    double delay;
    double slew;
    bool fragile;
} NetworkSink;

typedef struct {
    double ceff;
    double gate_delay;
    bool converged; /* false when the finest time steps still moved a delay: say so in the note */
} NetworkResult;

/* The input ramps from time 0. `sinks` has room for network->sink_count. */
bool network_solve(const Network *network, const Driver *driver, double ramp, Edge edge,
                   NetworkResult *result, NetworkSink *sinks, Error *error);
