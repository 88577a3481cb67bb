/* From a netlist to a design: terminals, flip-flops, then each gate after its drivers. */
#include <string.h>

#include "circuit/bind.h"
#include "circuit/mapper.h"
#include "circuit/order.h"

enum { PIN_LIMIT = CELL_INPUT_LIMIT + CELL_OUTPUT_LIMIT };

typedef struct {
    Design *design;
    GateOrder order;
    Mapper mapper;
    VEC(uint32_t) inputs; /* of the gate in hand, as nets of the design */
    Error *error;
} Mapping;

static void map_net(Design *design, uint32_t origin, uint32_t net) {
    design->mapped_nets[origin] = net;
    Net *entry = &design->nets.items[net];
    /* Names that a reader made up start with '$', and give way to the user's. */
    if (entry->origin == NO_INDEX || netlist_net_name(&design->netlist, entry->origin)[0] == '$') {
        entry->origin = origin;
    }
}

static void add_terminal(Design *design, uint32_t origin, uint32_t part, const char *name,
                         bool drives) {
    const uint32_t number = (uint32_t)design->terminals.count;
    if (drives) {
        map_net(design, origin, design_add_net(design, SOURCE_TERMINAL));
        vec_last(&design->nets)->driver = number;
    } else {
        vec_push(&design->sinks, (Sink){design->mapped_nets[origin], NO_INDEX, number});
    }
    vec_push(&design->terminals,
             (Terminal){design->mapped_nets[origin], origin, part, name, drives});
}

static bool port_drives(const Mapping *mapping, const Port *port, uint32_t net) {
    return port->direction != PORT_OUTPUT && mapping->order.drivers[net] == DRIVER_PORT;
}

/* Called for the terminals that drive before any gate is mapped, and for the others after. */
static void add_port_terminals(Mapping *mapping, bool driving) {
    Design *design = mapping->design;
    const Netlist *netlist = &design->netlist;
    bool *done = NEW(bool, netlist->nets.list.count);
    for (size_t i = 0; i < netlist->ports.count; i++) {
        const Port *port = &netlist->ports.items[i];
        for (size_t bit = 0; bit < port->count; bit++) {
            const uint32_t net = netlist->links.items[port->first + bit];
            if (port_drives(mapping, port, net) == driving && !done[net] &&
                (driving || design->mapped_nets[net] != NO_INDEX)) {
                add_terminal(design, net, NO_INDEX,
                             port->bus ? netlist_net_name(netlist, net) : port->name, driving);
                done[net] = true;
            }
        }
    }
    free(done);
}

static void add_macro_terminals(Design *design, const uint32_t *drivers, uint32_t number,
                                bool driving) {
    const Netlist *netlist = &design->netlist;
    const Part *part = &netlist->parts.items[number];
    for (size_t c = 0; part->kind == PART_MACRO && c < part->connection_count; c++) {
        const Connection *connection = &netlist->connections.items[part->first_connection + c];
        for (size_t bit = 0; bit < connection->count; bit++) {
            const uint32_t origin = netlist->links.items[connection->first + bit];
            const uint32_t net = design->mapped_nets[origin];
            const bool wanted =
                net == NO_INDEX
                    ? driving && drivers[origin] == DRIVER_MACRO
                    : !driving &&
                          (drivers[origin] != DRIVER_MACRO ||
                           design->terminals.items[design->nets.items[net].driver].part != number);
            if (wanted) {
                add_terminal(design, origin, number, connection->pin ? connection->pin : "",
                             driving);
            }
        }
    }
}

static void add_terminals(Mapping *mapping, bool driving) {
    add_port_terminals(mapping, driving);
    for (uint32_t i = 0; i < mapping->design->netlist.parts.count; i++) {
        add_macro_terminals(mapping->design, mapping->order.drivers, i, driving);
    }
}

static bool gather_inputs(Mapping *mapping, const Gate *gate) {
    const Netlist *netlist = &mapping->design->netlist;
    mapping->inputs.count = 0;
    for (size_t i = 0; i < gate->input_count; i++) {
        const uint32_t origin = gate_inputs(netlist, gate)[i];
        if (mapping->design->mapped_nets[origin] == NO_INDEX) {
            return error_at(mapping->error, netlist->path, gate->line,
                            "net %s is used here, but nothing drives it",
                            netlist_net_name(netlist, origin));
        }
        vec_push(&mapping->inputs, mapping->design->mapped_nets[origin]);
    }
    return true;
}

/* The last of a gate's cells takes its name. */
static void name_instances(Design *design, size_t first, uint32_t number) {
    const Gate *gate = &design->netlist.gates.items[number];
    const char *name = gate->name ? gate->name : netlist_net_name(&design->netlist, gate->output);
    for (size_t i = first; i < design->instances.count; i++) {
        design->instances.items[i].gate = number;
        design->instances.items[i].name =
            i + 1 == design->instances.count
                ? name
                : arena_format(&design->arena, "%s$%zu", name, i - first + 1);
    }
}

static const Part *cell_part(const Design *design, uint32_t gate) {
    const uint32_t number = design->netlist.gates.items[gate].part;
    const Part *part = number == NO_INDEX ? NULL : &design->netlist.parts.items[number];
    return part != NULL && part->kind == PART_CELL && gate >= part->first_gate ? part : NULL;
}

static void add_cell_part(Mapping *mapping, const Part *part) {
    Design *design = mapping->design;
    const StdCell *cell = &design->cells->cells[part->cell];
    const Gate *gates = &design->netlist.gates.items[part->first_gate];
    const size_t inputs = mapping->inputs.count;
    uint32_t pins[PIN_LIMIT] = {0};
    for (size_t i = 0; i < inputs + cell->family->output_count; i++) {
        pins[i] =
            i < inputs ? mapping->inputs.items[i] : design->mapped_nets[gates[i - inputs].output];
    }
    design_add_instance(design, cell, pins);
    for (size_t i = 0; i < cell->family->output_count; i++) {
        map_net(design, gates[i].output, pins[inputs + i]);
    }
}

static bool map_logic(Mapping *mapping, uint32_t number) {
    Design *design = mapping->design;
    const Gate *gate = &design->netlist.gates.items[number];
    if (gate->kind == GATE_WIRE) {
        const uint32_t net = design->mapped_nets[gate_inputs(&design->netlist, gate)[0]];
        if (net != NO_INDEX) {
            map_net(design, gate->output, net);
        }
        return true;
    }
    if (design->mapped_nets[gate->output] != NO_INDEX) {
        return true; /* a later output of a cell */
    }
    if (!gather_inputs(mapping, gate)) {
        return false;
    }
    const size_t first = design->instances.count;
    const Part *part = cell_part(design, number);
    if (part != NULL) {
        add_cell_part(mapping, part);
    } else {
        map_net(design, gate->output,
                mapper_add_gate(&mapping->mapper, gate, mapping->inputs.items));
    }
    name_instances(design, first, number);
    return true;
}

static const StdCell *plain_flip_flop(const CellSet *cells) {
    for (size_t i = 0; i < cells->count; i++) {
        const CellFamily *family = cells->cells[i].family;
        if (family->kind == CELL_FLIP_FLOP && family->input_count == 2 &&
            family->storage.clock_high && family->functions[0].truth == 2 &&
            family->storage.next.truth == (family->storage.clock == 0 ? 0xC : 0xA)) {
            return &cells->cells[i];
        }
    }
    return NULL;
}

static bool map_flip_flop(Mapping *mapping, uint32_t number, const StdCell *plain) {
    Design *design = mapping->design;
    const Gate *gate = &design->netlist.gates.items[number];
    const Part *part = cell_part(design, number);
    const size_t first = design->instances.count;
    if (!gather_inputs(mapping, gate)) {
        return false;
    }
    if (part == NULL && plain == NULL) {
        return error_at(mapping->error, design->netlist.path, gate->line,
                        "the library has no plain flip-flop for this register");
    }
    if (part == NULL) {
        uint32_t pins[PIN_LIMIT] = {0,        0,        design->mapped_nets[gate->output],
                                    NO_INDEX, NO_INDEX, NO_INDEX};
        pins[1 - plain->family->storage.clock] = mapping->inputs.items[0];
        pins[plain->family->storage.clock] = mapping->inputs.items[1];
        design_add_instance(design, plain, pins);
    } else if (part->first_gate == number) {
        add_cell_part(mapping, part);
    }
    name_instances(design, first, number);
    return true;
}

/* The .bench and BLIF formats leave the clock unspoken. */
static void add_missing_clock(Netlist *netlist) {
    uint32_t clock = NO_INDEX;
    for (size_t i = 0; i < netlist->gates.count; i++) {
        Gate *gate = &netlist->gates.items[i];
        if (gate->kind != GATE_FLOP || gate->input_count != 1) {
            continue;
        }
        if (clock == NO_INDEX) {
            clock = netlist_new_net(netlist, "clock");
            netlist_add_port(netlist, clock, PORT_INPUT, 0);
        }
        const uint32_t inputs[] = {gate_inputs(netlist, gate)[0], clock};
        gate->first_input = netlist_link(netlist, inputs, 2);
        gate->input_count = 2;
    }
}

/* Synthesis tools leave such ports, unused scan outputs for one, so they are not an error. */
static void warn_of_undriven_outputs(Design *design) {
    const Netlist *netlist = &design->netlist;
    size_t count = 0;
    const char *first = NULL;
    for (size_t i = 0; i < netlist->ports.count; i++) {
        const Port *port = &netlist->ports.items[i];
        for (size_t bit = 0; bit < port->count; bit++) {
            const uint32_t net = netlist->links.items[port->first + bit];
            if (design->mapped_nets[net] == NO_INDEX && count++ == 0) {
                first = arena_format(&design->arena, "%s:%u: nothing drives output %s",
                                     netlist->path, port->line, netlist_net_name(netlist, net));
            }
        }
    }
    if (count > 0) {
        vec_push(&design->warnings,
                 count == 1 ? first
                            : arena_format(&design->arena, "%s, nor %zu more", first, count - 1));
    }
}

static bool map_gates(Mapping *mapping) {
    Design *design = mapping->design;
    const Netlist *netlist = &design->netlist;
    design->mapped_nets = NEW(uint32_t, netlist->nets.list.count);
    memset(design->mapped_nets, 0xFF, netlist->nets.list.count * sizeof(uint32_t));
    add_terminals(mapping, true);
    for (size_t i = 0; i < netlist->gates.count; i++) {
        if (netlist->gates.items[i].kind == GATE_FLOP) {
            map_net(design, netlist->gates.items[i].output, design_add_net(design, SOURCE_STAGE));
        }
    }
    bool ok = true;
    for (size_t i = 0; ok && i < mapping->order.gates.count; i++) {
        ok = map_logic(mapping, mapping->order.gates.items[i]);
    }
    const StdCell *plain = plain_flip_flop(design->cells);
    for (uint32_t i = 0; ok && i < netlist->gates.count; i++) {
        ok = netlist->gates.items[i].kind != GATE_FLOP || map_flip_flop(mapping, i, plain);
    }
    if (!ok) {
        return false;
    }
    add_terminals(mapping, false);
    warn_of_undriven_outputs(design);
    design_index_fanout(design);
    return design->stages.count > 0 ||
           error_at(mapping->error, netlist->path, 0, "the circuit has no gates%s%s",
                    design->warnings.count > 0 ? "; " : "",
                    design->warnings.count > 0 ? design->warnings.items[0] : "");
}

Design *design_map(Netlist *netlist, const CellSet *cells, Error *error) {
    Design *design = NEW(Design, 1);
    *design = (Design){.netlist = *netlist, .cells = cells, .aligned = true};
    *netlist = (Netlist){0};
    add_missing_clock(&design->netlist);
    Mapping mapping = {.design = design, .error = error};
    vec_reserve(&mapping.inputs, PIN_LIMIT);
    bool ok =
        design_bind_parts(design, error) && netlist_order(&design->netlist, &mapping.order, error);
    if (ok) {
        ok = mapper_start(&mapping.mapper, design, error) && map_gates(&mapping) &&
             design_check_mapping(design, mapping.order.gates.items, mapping.order.gates.count,
                                  error);
        mapper_free(&mapping.mapper);
        gate_order_free(&mapping.order);
    }
    vec_free(&mapping.inputs);
    if (!ok) {
        design_free(design);
    }
    return ok ? design : NULL;
}
