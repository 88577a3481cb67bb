#include "delay/network.h"

#include "base/sets.h"
#include "delay/network_model.h"
#include "delay/refine.h"

/* The model does not grow with the level, so shorter steps are cheap. */
enum { FIRST_LEVEL = 4, LEVEL_LIMIT = 12 };

static bool check_connected(const Network *network, Error *error) {
    uint32_t *joined = sets_new(network->node_count);
    for (size_t i = 0; i < network->element_count; i++) {
        const NetworkElement *element = &network->elements[i];
        if (element->kind != NETWORK_CAPACITOR) {
            sets_join(joined, (uint32_t)element->from, (uint32_t)element->to);
        }
    }
    const uint32_t driven = sets_find(joined, (uint32_t)network->driver_node);
    size_t sink = 0;
    while (sink < network->sink_count &&
           sets_find(joined, (uint32_t)network->sinks[sink]) == driven) {
        sink++;
    }
    free(joined);
    return sink == network->sink_count ||
           error_set(error, ERROR_INPUT, "sink %zu of the net has no path to its driver", sink + 1);
}

/* Replaces the results with those of `response`, and returns how much they changed. */
static double measure(const Network *network, const Swing *swing, const Response *response,
                      NetworkResult *result, NetworkSink *sinks) {
    double gate_delay = swing_timing(swing, response, PORT_VOLTAGE).delay;
    double ceff = swing_ceff(swing, response, 0, gate_delay);
    double change = fmax(refine_delay_change(swing, result->gate_delay, gate_delay),
                         refine_other_change(result->ceff, ceff));
    result->gate_delay = gate_delay;
    result->ceff = ceff;
    for (size_t i = 0; i < network->sink_count; i++) {
        EdgeTiming timing = swing_timing(swing, response, probe_channel(1, i));
        change = fmax(change, fmax(refine_delay_change(swing, sinks[i].delay, timing.delay),
                                   refine_other_change(sinks[i].slew, timing.slew)));
        sinks[i] = (NetworkSink){timing.delay, timing.slew, timing.fragile};
    }
    return change;
}

bool network_solve(const Network *network, const Driver *driver, double ramp, Edge edge,
                   NetworkResult *result, NetworkSink *sinks, Error *error) {
    *result = (NetworkResult){NAN, NAN, false};
    for (size_t i = 0; i < network->sink_count; i++) {
        sinks[i] = (NetworkSink){NAN, NAN, false};
    }
    Swing swing = swing_of_ramp(driver, ramp, edge);
    swing.least_delay = ramp / 1000; /* most nets are far faster than their input */
    Elimination plan = {0};
    Response response = {0};
    bool ok = check_connected(network, error) && elimination_plan(network, &plan, error);
    for (int level = FIRST_LEVEL; ok && !result->converged && level <= LEVEL_LIMIT; level++) {
        NetworkModel *model = network_model_new(network, &plan);
        LinearLoad load = network_model_as_load(model);
        Transient transient = {
            driver, {stimulus_ramp(driver->vdd, ramp, edge)}, refine_tolerance(level)};
        ok = transient_solve(&transient, &load, &response, error);
        network_model_free(model);
        result->converged = ok && measure(network, &swing, &response, result, sinks) <= 1;
    }
    response_free(&response);
    elimination_free(&plan);
    return ok;
}
