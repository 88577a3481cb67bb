#include "circuit/sizing.h"

#include <math.h>

#include "base/random.h"

typedef struct {
    double fanout;
    uint32_t instance;
} Candidate;

/* A heap of candidates. An entry is stale when its fan-out is no longer the instance's. */
struct UpsizeQueue {
    VEC(Candidate) heap;
    double *fanouts; /* of each instance */
    double *loads;   /* of each net */
};

Footprint sized_footprint(const SizedDesign *sized, uint32_t stage, size_t fet) {
    const Design *design = sized->design;
    const LogicStage *logic = sized_stage(sized, stage);
    const FetType type = logic->topology->fets[fet].type;
    Footprint footprint = {.band = 2 * design_stage_instance(design, stage)->row + type,
                           .regions = (uint16_t)logic->sizes[fet].regions,
                           .fingers = (uint16_t)logic->sizes[fet].fingers};
    if (!design->aligned) {
        /* A stage's devices of one type share an active strip, anywhere in the band. */
        const uint64_t place = random_key(0, "active", 2 * (uint64_t)stage + type) >> 32;
        footprint.first =
            (uint16_t)(place * (design_band_regions(design) - footprint.regions + 1) >> 32);
    }
    return footprint;
}

void sized_stage_tubes(const SizedDesign *sized, uint32_t stage, const double *region_counts,
                       double *tubes) {
    const LogicStage *logic = sized_stage(sized, stage);
    const size_t band_regions = region_counts ? design_band_regions(sized->design) : 0;
    for (size_t k = 0; k < logic->topology->fet_count; k++) {
        tubes[k] = logic->tubes[k];
        if (region_counts != NULL) {
            const Footprint footprint = sized_footprint(sized, stage, k);
            const double *counts = region_counts + footprint.band * band_regions + footprint.first;
            double sum = 0;
            for (size_t j = 0; j < footprint.regions; j++) {
                sum += counts[j];
            }
            tubes[k] = sum * footprint.fingers;
        }
    }
}

double sized_pin_load(const SizedDesign *sized, uint32_t net, const double *region_counts) {
    const Design *design = sized->design;
    const Net *entry = &design->nets.items[net];
    double load = 0;
    for (size_t i = 0; i < entry->fanout_count; i++) {
        const Sink *sink = &design->sinks.items[design->fanout[entry->first_fanout + i]];
        if (sink->stage == NO_INDEX) {
            load += design->output_load;
            continue;
        }
        const LogicStage *stage = sized_stage(sized, sink->stage);
        double tubes[STAGE_FET_LIMIT];
        if (region_counts != NULL) {
            sized_stage_tubes(sized, sink->stage, region_counts, tubes);
        }
        load += affine_at(&stage->input_capacitance[sink->input],
                          region_counts != NULL ? tubes : stage->tubes);
    }
    return load;
}

static bool comes_before(Candidate a, Candidate b) {
    return a.fanout != b.fanout ? a.fanout > b.fanout : a.instance < b.instance;
}

static void heap_push(struct UpsizeQueue *queue, Candidate candidate) {
    size_t place = queue->heap.count;
    vec_push(&queue->heap, candidate);
    Candidate *heap = queue->heap.items;
    for (; place > 0 && comes_before(candidate, heap[(place - 1) / 2]); place = (place - 1) / 2) {
        heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = candidate;
}

static Candidate heap_pop(struct UpsizeQueue *queue) {
    Candidate *heap = queue->heap.items;
    const Candidate top = heap[0];
    const size_t count = --queue->heap.count;
    size_t place = 0;
    for (size_t child = 1; child < count; place = child, child = 2 * child + 1) {
        child += child + 1 < count && comes_before(heap[child + 1], heap[child]);
        if (!comes_before(heap[child], heap[count])) {
            break;
        }
        heap[place] = heap[child];
    }
    heap[place] = heap[count];
    return top;
}

/* Fan-out is the load over the least input capacitance; of several outputs, the largest load. */
static void rank_instance(SizedDesign *sized, uint32_t instance) {
    struct UpsizeQueue *queue = sized->queue;
    const StdCell *cell = sized->cell_of[instance];
    const CellFamily *family = cell->family;
    const uint32_t *nets =
        sized->design->cell_nets.items + sized->design->instances.items[instance].first_net;
    double least_input = INFINITY;
    double load = 0;
    for (size_t i = 0; i < family->input_count; i++) {
        least_input = fmin(least_input, cell_net_capacitance(cell, i));
    }
    for (size_t i = 0; i < family->output_count; i++) {
        load = fmax(load, queue->loads[nets[family->input_count + i]]);
    }
    queue->fanouts[instance] = cell->stronger != NULL ? load / least_input : NAN;
    if (cell->stronger != NULL) {
        heap_push(queue, (Candidate){queue->fanouts[instance], instance});
    }
}

static void start_queue(SizedDesign *sized) {
    const Design *design = sized->design;
    sized->queue = NEW(struct UpsizeQueue, 1);
    sized->queue->fanouts = NEW(double, design->instances.count);
    sized->queue->loads = NEW(double, design->nets.count);
    for (uint32_t i = 0; i < design->nets.count; i++) {
        sized->queue->loads[i] =
            design->nets.items[i].wire_capacitance + sized_pin_load(sized, i, NULL);
    }
    for (uint32_t i = 0; i < design->instances.count; i++) {
        rank_instance(sized, i);
    }
}

static void strengthen(SizedDesign *sized, uint32_t instance) {
    const Design *design = sized->design;
    const StdCell *before = sized->cell_of[instance];
    const uint32_t *nets = design->cell_nets.items + design->instances.items[instance].first_net;
    sized->cell_of[instance] = before->stronger;
    for (size_t i = 0; i < before->family->input_count; i++) {
        sized->queue->loads[nets[i]] +=
            cell_net_capacitance(before->stronger, i) - cell_net_capacitance(before, i);
        const Net *net = &design->nets.items[nets[i]];
        if (net->source == SOURCE_STAGE) {
            rank_instance(sized, design->stages.items[net->driver].instance);
        }
    }
    rank_instance(sized, instance);
}

void sized_design_upsize(SizedDesign *sized, size_t k_upsize) {
    if (sized->upsized < k_upsize && sized->queue == NULL) {
        start_queue(sized);
    }
    while (sized->upsized < k_upsize && sized->queue->heap.count > 0) {
        const Candidate top = heap_pop(sized->queue);
        if (top.fanout == sized->queue->fanouts[top.instance]) {
            strengthen(sized, top.instance);
            sized->upsized++;
        }
    }
}

SizedDesign *sized_design_new(const Design *design, const CellSet *cells, size_t k_upsize) {
    SizedDesign *sized = NEW(SizedDesign, 1);
    *sized = (SizedDesign){design, cells, NEW(const StdCell *, design->instances.count)};
    for (size_t i = 0; i < design->instances.count; i++) {
        sized->cell_of[i] = &cells->cells[design->instances.items[i].cell->index];
    }
    sized_design_upsize(sized, k_upsize);
    return sized;
}

void sized_design_free(SizedDesign *sized) {
    if (sized == NULL) {
        return;
    }
    if (sized->queue != NULL) {
        vec_free(&sized->queue->heap);
        free(sized->queue->fanouts);
        free(sized->queue->loads);
        free(sized->queue);
    }
    free(sized->cell_of);
    free(sized);
}
