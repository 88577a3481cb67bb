#include "deck/arc_deck.h"

#include <math.h>

#include "cell/stage.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

enum { TIME_STEPS = 70 };

static double pin_capacitance(const ArcBench *bench) {
    return affine_at(&bench->stage->input_capacitance[bench->input], bench->sample->tubes);
}

static unsigned state_with_input(const ArcBench *bench, bool high) {
    return bench->side_inputs | (unsigned)high << bench->input;
}

/* Long enough for the output to come within a few percent of its rail. */
static double stop_time(const CellSet *set, const ArcBench *bench) {
    const LogicStage *stage = bench->stage;
    const ArcSample *sample = bench->sample;
    StageNetwork network = stage_network(stage, state_with_input(bench, bench->edge == ARC_FALL));
    Affine own = stage_output_capacitance(set, stage);
    double weakness = 0;
    for (size_t k = 0; k < own.count; k++) {
        weakness += network.weight[k] * stage->tubes[k] / sample->tubes[k];
    }
    double charge = (sample->load + 1.5 * affine_at(&own, sample->tubes)) * set->tech.vdd;
    return 3.5 * sample->drive_time +
           2.2 * charge * weakness / (network.tubes * stage_tube_current(set));
}

static void add_driver(Text *deck, const CellSet *set, const ArcBench *bench, const char *node,
                       double capacitance) {
    double vdd = set->tech.vdd;
    double charge = bench->sample->drive_ratio * pin_capacitance(bench) * vdd;
    double tubes = charge / (bench->sample->drive_time * cnfet_current(&set->device, 0, vdd, vdd));
    text_printf(deck, "X%s_p %s ramp rail cnfet_p tubes=%s width=0\n", node, node, N(tubes));
    text_printf(deck, "X%s_n %s ramp 0 cnfet_n tubes=%s width=0\n", node, node, N(tubes));
    text_printf(deck, "C%s %s 0 %s\n", node, node, N(capacitance));
    text_printf(deck, ".nodeset v(%s)=%s\n", node, N(bench->edge == ARC_RISE ? vdd : 0));
}

static void add_stage(Text *deck, const CellSet *set, const ArcBench *bench) {

    const char *nodes[CELL_INPUT_LIMIT + 1];
    stage_wire_input(bench->stage, bench->input, bench->side_inputs, "in", "out", nodes);
    CellInstance instance = {"u", "vdd", nodes, bench->sample->tubes,
                             state_with_input(bench, bench->edge == ARC_RISE)};
    cell_deck_add_stage(deck, set, bench->stage, &instance);
    text_printf(deck, "Vpin driven in 0\nCload out 0 %s\n", N(bench->sample->load));
}

double arc_deck(Text *deck, const CellSet *set, const ArcBench *bench) {
    const ArcSample *sample = bench->sample;
    double vdd = set->tech.vdd;
    bool rising = bench->edge == ARC_RISE;
    double stop = stop_time(set, bench);
    deck_title(deck, "Stage %s, input %s, output %s", bench->stage->topology->name,
               bench->stage->topology->input_names[bench->input], rising ? "rising" : "falling");
    cnfet_deck_add_models(deck, &set->tech, &set->device);
    text_printf(deck, "Vdd vdd 0 %s\nVrail rail 0 %s\n", N(vdd), N(vdd));
    text_printf(deck, "Vramp ramp 0 pwl(0 %s %s %s)\n", N(rising ? 0 : vdd), N(sample->drive_time),
                N(rising ? vdd : 0));
    add_driver(deck, set, bench, "driven", (sample->drive_ratio - 1) * pin_capacitance(bench));
    add_driver(deck, set, bench, "twin", sample->drive_ratio * pin_capacitance(bench));
    add_stage(deck, set, bench);
    text_add(deck, ".save v(in) v(twin) v(out) i(vdd) i(vpin)\n");
    text_printf(deck, ".tran %s %s\n", N(stop / TIME_STEPS), N(stop));
    text_printf(deck,
                ".meas tran delay trig v(in) val=%s cross=1 targ v(out) val=%s cross=1\n.end\n",
                N(vdd / 2), N(vdd / 2));
    return stop;
}

static double slew_of(Trace trace, double vdd) {
    double low = trace_last_crossing(trace, SLEW_LOW * vdd, CROSS_EITHER);
    double high = trace_last_crossing(trace, SLEW_HIGH * vdd, CROSS_EITHER);
    return fabs(high - low) / (SLEW_HIGH - SLEW_LOW);
}

static double swing_of(Trace trace) {
    return fabs(trace.y[trace.count - 1] - trace.y[0]);
}

bool arc_measure(const WaveSet *waves, const CellSet *set, const ArcBench *bench,
                 ArcMeasurement *result, Error *error) {
    Trace in;
    Trace twin;
    Trace out;
    Trace supply;
    Trace pin;
    if (!waveset_trace(waves, "v(in)", &in, error) ||
        !waveset_trace(waves, "v(out)", &out, error) ||
        !waveset_trace(waves, "v(twin)", &twin, error) ||
        !waveset_trace(waves, "i(vdd)", &supply, error) ||
        !waveset_trace(waves, "i(vpin)", &pin, error)) {
        return false;
    }
    double vdd = set->tech.vdd;
    double end = out.x[out.count - 1];
    double half_way = trace_last_crossing(in, vdd / 2, CROSS_EITHER);
    /* Leakage is no part of the switching charge, and the tail that the run cut off is. */
    double supplied = supply.y[0] * end - trace_integral(supply, 0, end);
    double charge = bench->edge == ARC_RISE
                        ? supplied * vdd / swing_of(out)
                        : supplied + trace_integral(pin, 0, end) * vdd / swing_of(in);
    *result = (ArcMeasurement){
        .delay = trace_last_crossing(out, vdd / 2, CROSS_EITHER) - half_way,
        .input_slew = slew_of(twin, vdd),
        .output_slew = slew_of(out, vdd),
        .input_capacitance = fabs(trace_integral(pin, 0, half_way)) / (vdd / 2),
        .energy = vdd * charge,
    };
    if (!isfinite(result->delay + result->input_slew + result->output_slew + result->energy)) {
        return error_set(error, ERROR_SIMULATION, "the output of %s did not switch",
                         bench->stage->topology->name);
    }
    return true;
}
