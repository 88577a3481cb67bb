/* Nonlinear drivers solved in time against a linear load, with steps chosen by an error estimate.
 */
#pragma once

#include "delay/driver.h"
#include "delay/radau.h"
#include "delay/response.h"

enum { TRANSIENT_PORT_LIMIT = 2, TRANSIENT_STEP_LIMIT = 200000 };

/* A load over one step: voltage = open_voltage + impedance * current. */
typedef struct {
    Complex impedance[TRANSIENT_PORT_LIMIT][TRANSIENT_PORT_LIMIT];
    Complex open_voltage[TRANSIENT_PORT_LIMIT];
} Thevenin;

/* A passive circuit that starts at rest. Its voltages are changes from that rest, packed as in
 * delay/radau.h. Each try of a step calls `look_in`, then `respond`; `advance` accepts the try. */
typedef struct {
    void *model;
    size_t port_count;
    size_t probe_count; /* probe i ends up at the voltage of port i % port_count */
    void (*look_in)(void *model, double step, Thevenin *thevenin);
    /* Fills the probes. Returns the error, in volts, of what the ports and probes do not show. */
    double (*respond)(void *model, const Complex *currents, Complex *probes);
    void (*advance)(void *model);
} LinearLoad;

/* A driver's input: a ramp from time 0, or else a waveform of an earlier transient. */
typedef struct {
    double start; /* volts */
    double end;
    double ramp;
    const Response *response; /* NULL for a ramp; its channel is added to `start` */
    size_t channel;
} Stimulus;

/* The input that gives the output that edge. */
Stimulus stimulus_ramp(double vdd, double ramp, Edge edge);

typedef struct {
    const Driver *driver; /* one on each port */
    Stimulus inputs[TRANSIENT_PORT_LIMIT];
    double tolerance; /* of a step's error estimate, as a share of Vdd */
    double until;     /* runs at least so long, and until the probes have arrived */
    bool settle; /* then goes on until they are flat, for a waveform that is drawn or passed on */
} Transient;

/* A response's channels, all starting from 0: these for each port, then the probes. */
typedef enum {
    PORT_VOLTAGE,
    PORT_CHARGE,  /* that has entered the load */
    PORT_CROWBAR, /* charge through the rail that the output leaves, less the final leakage */
    PORT_CHANNEL_COUNT,
} PortChannel;

static inline size_t port_channel(size_t port, PortChannel channel) {
    return port * PORT_CHANNEL_COUNT + channel;
}

static inline size_t probe_channel(size_t port_count, size_t probe) {
    return port_count * PORT_CHANNEL_COUNT + probe;
}

/* The caller frees `response`, after failure too. */
bool transient_solve(const Transient *transient, const LinearLoad *load, Response *response,
                     Error *error);
