#include "variation/timing.h"

#include <math.h>

double timing_wire_elmore(const NominalTiming *nominal, GraphArc arc) {
    const Sink *sink = &nominal->graph->design->sinks.items[arc.sink];
    return nominal->graph->nodes.items[arc.from].clock
               ? 0
               : sink->branch.wire_delay +
                     sink->branch.pin_resistance * nominal->pin_loads[sink->net];
}

ArcTiming timing_through_wire(double elmore, double slew) {
    const double square = slew * slew;
    const double smooth = square / (square + WIRE_RAMP_KNEE * elmore * elmore);
    return (ArcTiming){elmore * (WIRE_STEP_SHARE + (1 - WIRE_STEP_SHARE) * smooth),
                       sqrt(square + WIRE_SLEW_SQUARE * elmore * elmore)};
}

double timing_net_load(const NominalTiming *nominal, uint32_t net, const double *region_counts) {
    return nominal->graph->design->nets.items[net].wire_capacitance +
           (region_counts ? sized_pin_load(nominal->sized, net, region_counts)
                          : nominal->pin_loads[net]);
}

/* One die. The linear model reads the nominal slews, and the nonlinear one writes its own. */
typedef struct {
    const NominalTiming *nominal;
    TimingModel model;
    const double *region_counts;
    double *slews;
    double *arrivals;
    uint32_t *causes; /* the arc of each node's latest arrival */
} Die;

static void time_node(const Die *die, uint32_t index) {
    const NominalTiming *nominal = die->nominal;
    const Design *design = nominal->graph->design;
    const TimingNode *node = &nominal->graph->nodes.items[index];
    const uint32_t driver = design->nets.items[node->net].driver;
    const LogicStage *stage = sized_stage(nominal->sized, driver);
    double tubes[STAGE_FET_LIMIT];
    sized_stage_tubes(nominal->sized, driver, die->region_counts, tubes);
    const double load = timing_net_load(nominal, node->net, die->region_counts);
    die->arrivals[index] = -INFINITY;
    for (uint32_t a = node->first_arc; a < node->first_arc + node->arc_count; a++) {
        const GraphArc arc = nominal->graph->arcs.items[a];
        const TimingArc *model = &stage->arcs[design->sinks.items[arc.sink].input][node->edge];
        const ArcTiming wire =
            timing_through_wire(timing_wire_elmore(nominal, arc), die->slews[arc.from]);
        ArcTiming gate;
        if (die->model == TIMING_LINEAR) {
            const LinearArc linear = arc_linearize(model, stage->tubes, wire.slew,
                                                   timing_net_load(nominal, node->net, NULL));
            gate = (ArcTiming){linear.fixed_delay + linear.gain * arc_step_time(model, tubes, load),
                               nominal->slews[index]};
        } else {
            gate = arc_evaluate(model, tubes, wire.slew, load);
        }
        const double arrival = die->arrivals[arc.from] + wire.delay + gate.delay;
        if (a == node->first_arc || arrival > die->arrivals[index]) {
            die->arrivals[index] = arrival;
            die->slews[index] = gate.slew;
            die->causes[index] = a;
        }
    }
}

/* Returns the latest end, and its arrival in `delay`. Free the die with die_free. */
static GraphArc time_die(Die *die, double *delay) {
    const TimingGraph *graph = die->nominal->graph;
    die->slews = NEW(double, graph->nodes.count);
    die->arrivals = NEW(double, graph->nodes.count);
    die->causes = NEW(uint32_t, graph->nodes.count);
    for (uint32_t i = 0; i < graph->nodes.count; i++) {
        if (graph->nodes.items[i].arc_count == 0) {
            die->slews[i] = graph->design->input_slew;
        } else {
            time_node(die, i);
        }
    }
    GraphArc latest = {0};
    *delay = 0;
    for (size_t i = 0; i < graph->ends.count; i++) {
        const GraphArc end = graph->ends.items[i];
        const double arrival =
            die->arrivals[end.from] +
            timing_through_wire(timing_wire_elmore(die->nominal, end), die->slews[end.from]).delay;
        if (i == 0 || arrival > *delay) {
            *delay = arrival;
            latest = end;
        }
    }
    return latest;
}

static void die_free(Die *die) {
    free(die->slews);
    free(die->arrivals);
    free(die->causes);
}

static double net_slew(const NominalTiming *nominal, uint32_t net) {
    const uint32_t *nodes = nominal->graph->net_nodes[net];
    return nodes[ARC_FALL] == NO_INDEX || nodes[ARC_RISE] == NO_INDEX
               ? nominal->graph->design->input_slew
               : (nominal->slews[nodes[ARC_FALL]] + nominal->slews[nodes[ARC_RISE]]) / 2;
}

/* A stage's own share is the mean over its inputs. Counts enter affinely, and all in proportion. */
static void add_energy(NominalTiming *nominal) {
    const Design *design = nominal->graph->design;
    const CnfetTech *tech = &nominal->sized->cells->tech;
    const double half_square = tech->vdd * tech->vdd / 2;
    double of_tubes = 0;
    for (uint32_t net = 0; net < design->nets.count; net++) {
        nominal->energy += half_square * timing_net_load(nominal, net, NULL);
    }
    for (uint32_t s = 0; s < design->stages.count; s++) {
        const LogicStage *stage = sized_stage(nominal->sized, s);
        const Sink *sinks = &design->sinks.items[design->stages.items[s].first_sink];
        const double share = 1 / (double)stage->topology->input_count;
        for (size_t i = 0; i < stage->topology->input_count; i++) {
            const ArcEnergy *own = &stage->energies[i];
            const Affine *pin = &stage->input_capacitance[i];
            nominal->energy += share * arc_energy(own, tech->vdd, stage->tubes,
                                                  net_slew(nominal, sinks[i].net), 0);
            of_tubes +=
                affine_at(pin, stage->tubes) - pin->constant +
                share * (affine_at(&own->capacitance, stage->tubes) - own->capacitance.constant);
        }
    }
    nominal->energy_slope = half_square * of_tubes * tech->device.tube_pitch / tech->region_width;
}

NominalTiming *nominal_timing_new(const TimingGraph *graph, const SizedDesign *sized) {
    NominalTiming *nominal = NEW(NominalTiming, 1);
    *nominal = (NominalTiming){graph, sized, .pin_loads = NEW(double, graph->design->nets.count)};
    for (uint32_t net = 0; net < graph->design->nets.count; net++) {
        nominal->pin_loads[net] = sized_pin_load(sized, net, NULL);
    }
    Die die = {nominal, TIMING_NONLINEAR};
    time_die(&die, &nominal->delay);
    nominal->slews = die.slews;
    die.slews = NULL;
    die_free(&die);
    add_energy(nominal);
    return nominal;
}

void nominal_timing_free(NominalTiming *nominal) {
    if (nominal) {
        free(nominal->pin_loads);
        free(nominal->slews);
        free(nominal);
    }
}

double timing_mean_energy(const NominalTiming *nominal, double region_mean) {
    const CnfetTech *tech = &nominal->sized->cells->tech;
    return nominal->energy +
           nominal->energy_slope * (region_mean - tech->region_width / tech->device.tube_pitch);
}

TimingPath timing_critical_path(const NominalTiming *nominal, TimingModel model,
                                const double *region_counts) {
    const TimingGraph *graph = nominal->graph;
    Die die = {nominal, model, region_counts};
    TimingPath path = {0};
    path.end = time_die(&die, &path.delay);
    for (uint32_t node = path.end.from; graph->nodes.items[node].arc_count > 0;) {
        const GraphArc arc = graph->arcs.items[die.causes[node]];
        vec_push(&path.steps,
                 (PathStep){arc, node, die.slews[node],
                            timing_net_load(nominal, graph->nodes.items[node].net, region_counts),
                            die.arrivals[node]});
        node = arc.from;
    }
    for (size_t i = 0, j = path.steps.count; i + 1 < j--; i++) {
        const PathStep held = path.steps.items[i];
        path.steps.items[i] = path.steps.items[j];
        path.steps.items[j] = held;
    }
    if (region_counts) {
        const size_t count = design_band_count(graph->design) * design_band_regions(graph->design);
        path.region_counts = memory_copy(region_counts, count, sizeof(double));
    }
    die_free(&die);
    return path;
}

void timing_path_free(TimingPath *path) {
    vec_free(&path->steps);
    free(path->region_counts);
    path->region_counts = NULL;
}
