#include "circuit/netlist.h"

#include <string.h>

#include "base/text.h"

Netlist netlist_start(const char *path, const char *name) {
    Netlist netlist = {.constants = {NO_INDEX, NO_INDEX}};
    netlist.path = arena_string(&netlist.arena, path);
    netlist.name = arena_string(&netlist.arena, name);
    vec_reserve(&netlist.links, 1);
    return netlist;
}

void netlist_free(Netlist *netlist) {
    names_free(&netlist->nets);
    vec_free(&netlist->ports);
    vec_free(&netlist->gates);
    vec_free(&netlist->parts);
    vec_free(&netlist->connections);
    vec_free(&netlist->links);
    arena_free(&netlist->arena);
    *netlist = (Netlist){0};
}

uint32_t netlist_net(Netlist *netlist, const char *name, size_t length) {
    return (uint32_t)names_add(&netlist->nets, name, length);
}

uint32_t netlist_new_net(Netlist *netlist, const char *name) {
    const size_t next = netlist->nets.list.count;
    uint32_t net = netlist_net(netlist, name, strlen(name));
    for (size_t suffix = next; net != next; suffix++) {
        char *other = string_format("%s$%zu", name, suffix);
        net = netlist_net(netlist, other, strlen(other));
        free(other);
    }
    return net;
}

uint32_t netlist_constant(Netlist *netlist, bool value) {
    if (netlist->constants[value] == NO_INDEX) {
        const uint32_t net = netlist_new_net(netlist, value ? "$one" : "$zero");
        netlist_add_gate(netlist, (Gate){.kind = GATE_COVER, .inverted = value, .output = net},
                         NULL);
        netlist->constants[value] = net;
    }
    return netlist->constants[value];
}

uint32_t netlist_link(Netlist *netlist, const uint32_t *nets, size_t count) {
    const size_t first = netlist->links.count;
    if (count > 0) {
        vec_reserve(&netlist->links, first + count);
        memcpy(netlist->links.items + first, nets, count * sizeof *nets);
        netlist->links.count += count;
    }
    return (uint32_t)first;
}

Gate *netlist_add_gate(Netlist *netlist, Gate gate, const uint32_t *inputs) {
    gate.first_input = netlist_link(netlist, inputs, gate.input_count);
    gate.part = NO_INDEX;
    vec_push(&netlist->gates, gate);
    return vec_last(&netlist->gates);
}

void netlist_add_port(Netlist *netlist, uint32_t net, PortDirection direction, uint32_t line) {
    const Port port = {.name = netlist_net_name(netlist, net),
                       .direction = direction,
                       .first = netlist_link(netlist, &net, 1),
                       .count = 1,
                       .line = line};
    vec_push(&netlist->ports, port);
}

void netlist_add_part(Netlist *netlist, const char *type, const char *name, uint32_t line) {
    const Part part = {.type = arena_string(&netlist->arena, type),
                       .name = arena_string(&netlist->arena, name),
                       .first_connection = (uint32_t)netlist->connections.count,
                       .line = line};
    vec_push(&netlist->parts, part);
}

void netlist_connect(Netlist *netlist, const char *pin, const uint32_t *nets, size_t count) {
    const Connection connection = {.pin = pin ? arena_string(&netlist->arena, pin) : NULL,
                                   .first = netlist_link(netlist, nets, count),
                                   .count = (uint32_t)count};
    vec_push(&netlist->connections, connection);
    vec_last(&netlist->parts)->connection_count++;
}

bool netlist_check_size(const Netlist *netlist, size_t line, Error *error) {
    if (netlist->nets.list.count > NETLIST_SIZE_LIMIT ||
        netlist->gates.count > NETLIST_SIZE_LIMIT || netlist->links.count > NETLIST_SIZE_LIMIT) {
        return error_at(error, netlist->path, line,
                        "the netlist is beyond the limit of %d nets, gates or pins",
                        NETLIST_SIZE_LIMIT);
    }
    return true;
}

bool netlist_check_name(const char *path, size_t line, size_t length, Error *error) {
    return length <= NETLIST_NAME_LIMIT ||
           error_at(error, path, line, "a name is beyond the limit of %d bytes",
                    NETLIST_NAME_LIMIT);
}

static uint64_t cover_evaluate(const Gate *gate, const uint32_t *inputs, const uint64_t *values) {
    uint64_t sum = 0;
    for (size_t cube = 0; cube < gate->cube_count; cube++) {
        uint64_t product = UINT64_MAX;
        for (size_t i = 0; i < gate->input_count; i++) {
            const char literal = gate->cubes[cube * gate->input_count + i];
            if (literal != '-') {
                product &= literal == '1' ? values[inputs[i]] : ~values[inputs[i]];
            }
        }
        sum |= product;
    }
    return sum;
}

uint64_t truth_evaluate(uint64_t truth, const uint64_t *inputs, size_t count) {
    if (count == 0) {
        return truth & 1 ? UINT64_MAX : 0;
    }
    const uint64_t last = inputs[count - 1];
    return (~last & truth_evaluate(truth, inputs, count - 1)) |
           (last & truth_evaluate(truth >> (1U << (count - 1)), inputs, count - 1));
}

uint64_t gate_evaluate(const Gate *gate, const uint32_t *inputs, const uint64_t *values) {
    uint64_t result = gate->kind == GATE_AND ? UINT64_MAX : 0;
    if (gate->kind == GATE_COVER) {
        result = cover_evaluate(gate, inputs, values);
    } else if (gate->kind == GATE_TABLE) {
        uint64_t patterns[6] = {0};
        for (size_t i = 0; i < gate->input_count; i++) {
            patterns[i] = values[inputs[i]];
        }
        result = truth_evaluate(gate->truth, patterns, gate->input_count);
    } else {
        for (size_t i = 0; i < gate->input_count; i++) {
            const uint64_t value = values[inputs[i]];
            result = gate->kind == GATE_AND  ? result & value
                     : gate->kind == GATE_OR ? result | value
                                             : result ^ value;
        }
    }
    return gate->inverted ? ~result : result;
}
