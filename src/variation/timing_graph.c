#include "variation/timing_graph.h"

#include <string.h>

#include "cell/cell_path.h"
#include "tech/cell_logic.h"

typedef enum { VARIES, LOW, HIGH } Level;

typedef struct {
    TimingGraph *graph;
    uint8_t *levels; /* a Level for each net */
} Builder;

static uint32_t add_node(TimingGraph *graph, uint32_t net, ArcEdge edge, size_t first_arc) {
    vec_push(&graph->nodes, (TimingNode){net, (uint32_t)first_arc,
                                         (uint16_t)(graph->arcs.count - first_arc), (uint8_t)edge});
    return (uint32_t)graph->nodes.count - 1;
}

static void add_sources(Builder *builder) {
    TimingGraph *graph = builder->graph;
    for (uint32_t net = 0; net < graph->design->nets.count; net++) {
        const Net *entry = &graph->design->nets.items[net];
        builder->levels[net] = entry->source == SOURCE_ZERO  ? LOW
                               : entry->source == SOURCE_ONE ? HIGH
                                                             : VARIES;
        for (ArcEdge edge = ARC_FALL; entry->source == SOURCE_TERMINAL && edge <= ARC_RISE;
             edge++) {
            graph->net_nodes[net][edge] = add_node(graph, net, edge, graph->arcs.count);
        }
    }
}

/* Paths to the two outputs share their first stages. */
static void add_clock_path(TimingGraph *graph, const Instance *instance, const CellPath *path) {
    const Design *design = graph->design;
    uint32_t from = NO_INDEX;
    for (const CellStep *step = path->steps; step < path->steps + path->count; step++) {
        const DesignStage *stage = &design->stages.items[instance->first_stage + step->stage];
        const uint32_t sink = stage->first_sink + (uint32_t)step->input;
        uint32_t *node = &graph->net_nodes[stage->output][step->edge];
        if (*node == NO_INDEX && from == NO_INDEX) {
            from = add_node(graph, design->sinks.items[sink].net,
                            step->edge == ARC_FALL ? ARC_RISE : ARC_FALL, graph->arcs.count);
            vec_last(&graph->nodes)->clock = true;
        }
        if (*node == NO_INDEX) {
            vec_push(&graph->arcs, (GraphArc){from, sink});
            *node = add_node(graph, stage->output, step->edge, graph->arcs.count - 1);
        }
        from = *node;
    }
}

typedef struct {
    bool known;
    CellPath paths[CELL_OUTPUT_LIMIT][2]; /* by the bit that was stored before */
} ClockPaths;

static void find_clock_paths(const CellFamily *family, ClockPaths *found) {
    const CellStorage *storage = &family->storage;
    for (unsigned k = 0; k < 2U << family->input_count; k++) {
        const unsigned state = k >> 1;
        const bool idle = truth_at(state, (unsigned)storage->clock) != storage->clock_high &&
                          !truth_at(storage->clear.truth | storage->preset.truth, state);
        for (size_t output = 0; idle && output < family->output_count; output++) {
            CellPath *path = &found->paths[output][k & 1];
            if (path->count == 0) {
                *path =
                    cell_path(family, state, k & 1, storage->clock, family->input_count + output);
            }
        }
    }
    found->known = true;
}

static void add_storage_cells(TimingGraph *graph) {
    const Design *design = graph->design;
    ClockPaths *known = NEW(ClockPaths, design->cells->count);
    for (size_t i = 0; i < design->instances.count; i++) {
        const Instance *instance = &design->instances.items[i];
        const CellFamily *family = instance->cell->family;
        if (family->kind == CELL_COMBINATIONAL) {
            continue;
        }
        ClockPaths *paths = &known[instance->cell->index];
        if (!paths->known) {
            find_clock_paths(family, paths);
        }
        for (size_t k = 0; k < 2 * family->output_count; k++) {
            const uint32_t net =
                design->cell_nets.items[instance->first_net + family->input_count + k / 2];
            if (design->nets.items[net].fanout_count > 0) {
                add_clock_path(graph, instance, &paths->paths[k / 2][k % 2]);
            }
        }
    }
    free(known);
}

/* The inputs that can still change the output, given the constant ones; sets its Level too. */
static unsigned live_inputs(Builder *builder, const DesignStage *stage, const Topology *topology) {
    const Sink *sinks = &builder->graph->design->sinks.items[stage->first_sink];
    unsigned fixed = 0;
    unsigned high = 0;
    for (unsigned i = 0; i < topology->input_count; i++) {
        fixed |= (unsigned)(builder->levels[sinks[i].net] != VARIES) << i;
        high |= (unsigned)(builder->levels[sinks[i].net] == HIGH) << i;
    }
    unsigned live = fixed == 0 ? ~0U : 0;
    for (unsigned state = 0; fixed != 0 && state < 1U << topology->input_count; state++) {
        for (unsigned i = 0; (state & fixed) == high && i < topology->input_count; i++) {
            live |= (unsigned)(!truth_at(fixed, i) && topology_is_sensitive(topology, i, state))
                    << i;
        }
    }
    if (live == 0) {
        builder->levels[stage->output] = truth_at(topology->truth, high) ? HIGH : LOW;
    }
    return live;
}

static void add_stage(Builder *builder, const DesignStage *stage, const Topology *topology) {
    TimingGraph *graph = builder->graph;
    const unsigned live = live_inputs(builder, stage, topology);
    for (ArcEdge edge = ARC_FALL; edge <= ARC_RISE; edge++) {
        const size_t first = graph->arcs.count;
        for (unsigned i = 0; i < topology->input_count; i++) {
            const uint32_t sink = stage->first_sink + i;
            const uint32_t from = graph->net_nodes[graph->design->sinks.items[sink].net][!edge];
            if (truth_at(live, i) && from != NO_INDEX) {
                vec_push(&graph->arcs, (GraphArc){from, sink});
            }
        }
        if (graph->arcs.count > first) {
            graph->net_nodes[stage->output][edge] = add_node(graph, stage->output, edge, first);
        }
    }
}

static bool is_end(const Design *design, const Sink *sink) {
    if (sink->stage == NO_INDEX) {
        return true;
    }
    const StdCell *cell = design_stage_instance(design, sink->stage)->cell;
    const size_t pin = cell->stages[design->stages.items[sink->stage].place].inputs[sink->input];
    return cell->family->kind != CELL_COMBINATIONAL && pin < cell->family->input_count &&
           cell_function_uses(cell->family, cell->family->storage.next, pin);
}

TimingGraph *timing_graph_new(const Design *design) {
    TimingGraph *graph = NEW(TimingGraph, 1);
    graph->design = design;
    graph->net_nodes = memory_new(design->nets.count, sizeof *graph->net_nodes);
    memset(graph->net_nodes, 0xFF, design->nets.count * sizeof *graph->net_nodes); /* NO_INDEX */
    Builder builder = {graph, NEW(uint8_t, design->nets.count)};
    add_sources(&builder);
    add_storage_cells(graph);
    for (uint32_t i = 0; i < design->stages.count; i++) {
        const DesignStage *stage = &design->stages.items[i];
        const StdCell *cell = design_stage_instance(design, i)->cell;
        if (cell->family->kind == CELL_COMBINATIONAL) {
            add_stage(&builder, stage, cell->stages[stage->place].topology);
        }
    }
    for (uint32_t i = 0; i < design->sinks.count; i++) {
        const Sink *sink = &design->sinks.items[i];
        for (ArcEdge edge = ARC_FALL; edge <= ARC_RISE && is_end(design, sink); edge++) {
            const uint32_t node = graph->net_nodes[sink->net][edge];
            if (node != NO_INDEX && graph->nodes.items[node].arc_count > 0) {
                vec_push(&graph->ends, (GraphArc){node, i});
            }
        }
    }
    free(builder.levels);
    return graph;
}

void timing_graph_free(TimingGraph *graph) {
    if (graph) {
        vec_free(&graph->nodes);
        vec_free(&graph->arcs);
        vec_free(&graph->ends);
        free(graph->net_nodes);
        free(graph);
    }
}
