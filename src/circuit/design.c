#include "circuit/design.h"

#include <math.h>

#include "base/text.h"
#include "circuit/mapper.h"

uint32_t design_add_net(Design *design, NetSource source) {
    vec_push(&design->nets, (Net){.source = source, .driver = NO_INDEX, .origin = NO_INDEX});
    return (uint32_t)design->nets.count - 1;
}

static void add_stage(Design *design, const LogicStage *stage, size_t place, const uint32_t *nets) {
    const uint32_t number = (uint32_t)design->stages.count;
    vec_push(&design->stages, (DesignStage){.instance = (uint32_t)design->instances.count - 1,
                                            .place = (uint32_t)place,
                                            .output = nets[stage->output],
                                            .first_sink = (uint32_t)design->sinks.count});
    for (uint32_t i = 0; i < stage->topology->input_count; i++) {
        vec_push(&design->sinks, (Sink){nets[stage->inputs[i]], number, i});
    }
    design->nets.items[nets[stage->output]].source = SOURCE_STAGE;
    design->nets.items[nets[stage->output]].driver = number;
}

void design_add_instance(Design *design, const StdCell *cell, uint32_t *pins) {
    const CellFamily *family = cell->family;
    const size_t pin_count = family->input_count + family->output_count;
    const size_t first = design->cell_nets.count;
    vec_push(&design->instances, (Instance){.cell = cell,
                                            .first_net = (uint32_t)first,
                                            .first_stage = (uint32_t)design->stages.count});
    for (size_t i = 0; i < family->net_count; i++) {
        uint32_t net = i < pin_count ? pins[i] : NO_INDEX;
        if (net == NO_INDEX) {
            /* It stays a constant only in a tie cell, where no stage drives it. */
            const bool high =
                i < pin_count && (family->functions[i - family->input_count].truth & 1);
            net = design_add_net(design, high ? SOURCE_ONE : SOURCE_ZERO);
            design->nets.items[net].inner = i >= pin_count;
        }
        if (i < pin_count) {
            pins[i] = net;
        }
        vec_push(&design->cell_nets, net);
    }
    for (size_t i = 0; i < cell->stage_count; i++) {
        add_stage(design, &cell->stages[i], i, design->cell_nets.items + first);
    }
}

void design_index_fanout(Design *design) {
    Net *nets = design->nets.items;
    for (size_t i = 0; i < design->sinks.count; i++) {
        nets[design->sinks.items[i].net].fanout_count++;
    }
    uint32_t total = 0;
    for (size_t i = 0; i < design->nets.count; i++) {
        nets[i].first_fanout = total;
        total += nets[i].fanout_count;
        nets[i].fanout_count = 0;
    }
    design->fanout = NEW(uint32_t, total);
    for (uint32_t i = 0; i < design->sinks.count; i++) {
        Net *net = &nets[design->sinks.items[i].net];
        design->fanout[net->first_fanout + net->fanout_count++] = i;
    }
}

void design_free(Design *design) {
    if (design == NULL) {
        return;
    }
    netlist_free(&design->netlist);
    vec_free(&design->instances);
    vec_free(&design->stages);
    vec_free(&design->nets);
    vec_free(&design->sinks);
    vec_free(&design->terminals);
    vec_free(&design->cell_nets);
    vec_free(&design->warnings);
    free(design->fanout);
    free(design->mapped_nets);
    arena_free(&design->arena);
    free(design);
}

char *design_net_name(const Design *design, uint32_t net) {
    const Net *entry = &design->nets.items[net];
    if (entry->origin != NO_INDEX) {
        return string_copy(netlist_net_name(&design->netlist, entry->origin));
    }
    if (entry->source != SOURCE_STAGE) {
        return string_copy(entry->source == SOURCE_ONE ? "$one" : "$zero");
    }
    const Instance *instance = design_stage_instance(design, entry->driver);
    const LogicStage *stage = &instance->cell->stages[design->stages.items[entry->driver].place];
    return string_format("%s/%s", instance->name, instance->cell->family->nets[stage->output]);
}

size_t design_band_count(const Design *design) {
    return 2 * design->row_count;
}

size_t design_band_regions(const Design *design) {
    return (size_t)lround(design->cells->tech.finger_width / design->cells->tech.region_width);
}
