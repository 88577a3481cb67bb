#include "circuit/order.h"

#include "base/text.h"

typedef enum { UNSEEN, OPEN, SORTED } Visit;

typedef struct {
    uint32_t gate;
    uint32_t next_input;
} Frame;

typedef VEC(Frame) FrameStack;

static bool claim_for_gates(const Netlist *netlist, uint32_t *drivers, Error *error) {
    for (uint32_t i = 0; i < netlist->gates.count; i++) {
        const Gate *gate = &netlist->gates.items[i];
        const uint32_t other = drivers[gate->output];
        const char *name = netlist_net_name(netlist, gate->output);
        if (other == DRIVER_PORT) {
            return error_at(error, netlist->path, gate->line,
                            "net %s is driven twice: here, and as an input of the circuit", name);
        }
        if (other != DRIVER_NONE) {
            const uint32_t line = netlist->gates.items[other].line;
            const uint32_t later = line > gate->line ? line : gate->line;
            const uint32_t earlier = line > gate->line ? gate->line : line;
            return earlier == 0
                       ? error_at(error, netlist->path, later, "a constant is driven")
                       : error_at(error, netlist->path, later,
                                  "net %s is driven twice: here and on line %u", name, earlier);
        }
        drivers[gate->output] = i;
    }
    return true;
}

static void claim_free(const Netlist *netlist, uint32_t first, uint32_t count, uint32_t driver,
                       uint32_t *drivers) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t net = netlist->links.items[first + i];
        drivers[net] = drivers[net] == DRIVER_NONE ? driver : drivers[net];
    }
}

static void claim_for_ports(const Netlist *netlist, PortDirection direction, uint32_t *drivers) {
    for (size_t i = 0; i < netlist->ports.count; i++) {
        const Port *port = &netlist->ports.items[i];
        if (port->direction == direction) {
            claim_free(netlist, port->first, port->count, DRIVER_PORT, drivers);
        }
    }
}

static void claim_for_macros(const Netlist *netlist, uint32_t *drivers) {
    for (size_t i = 0; i < netlist->parts.count; i++) {
        const Part *part = &netlist->parts.items[i];
        for (size_t c = 0; part->kind == PART_MACRO && c < part->connection_count; c++) {
            const Connection *connection = &netlist->connections.items[part->first_connection + c];
            claim_free(netlist, connection->first, connection->count, DRIVER_MACRO, drivers);
        }
    }
}

/* The stack holds gates against the flow of signals; `gate` is on it and drives its top. */
static bool refuse_loop(const Netlist *netlist, const FrameStack *stack, uint32_t gate,
                        Error *error) {
    enum { SHOWN = 8 };
    const Gate *first = &netlist->gates.items[gate];
    Text names = {0};
    for (size_t i = stack->count; i-- > 0 && stack->items[i].gate != gate;) {
        const uint32_t net = netlist->gates.items[stack->items[i].gate].output;
        if (stack->count - i <= SHOWN + 1) {
            text_printf(&names, " -> %s",
                        stack->count - i <= SHOWN ? netlist_net_name(netlist, net) : "...");
        }
    }
    const char *name = netlist_net_name(netlist, first->output);
    error_record_at(error, netlist->path, first->line, "combinational loop: %s%s -> %s", name,
                    text_string(&names), name);
    text_free(&names);
    return false;
}

static bool sort_from(const Netlist *netlist, uint32_t root, uint8_t *visits, FrameStack *stack,
                      GateOrder *order, Error *error) {
    visits[root] = OPEN;
    vec_push(stack, (Frame){root, 0});
    while (stack->count > 0) {
        Frame *frame = vec_last(stack);
        const Gate *gate = &netlist->gates.items[frame->gate];
        if (frame->next_input == gate->input_count) {
            visits[frame->gate] = SORTED;
            vec_push(&order->gates, frame->gate);
            stack->count--;
            continue;
        }
        const uint32_t driver = order->drivers[gate_inputs(netlist, gate)[frame->next_input++]];
        if (driver >= netlist->gates.count || netlist->gates.items[driver].kind == GATE_FLOP) {
            continue;
        }
        if (visits[driver] == OPEN) {
            return refuse_loop(netlist, stack, driver, error);
        }
        if (visits[driver] == UNSEEN) {
            visits[driver] = OPEN;
            vec_push(stack, (Frame){driver, 0});
        }
    }
    return true;
}

bool netlist_order(const Netlist *netlist, GateOrder *order, Error *error) {
    *order = (GateOrder){.drivers = NEW(uint32_t, netlist->nets.list.count)};
    for (size_t i = 0; i < netlist->nets.list.count; i++) {
        order->drivers[i] = DRIVER_NONE;
    }
    claim_for_ports(netlist, PORT_INPUT, order->drivers);
    bool ok = claim_for_gates(netlist, order->drivers, error);
    claim_for_ports(netlist, PORT_INOUT, order->drivers);
    claim_for_macros(netlist, order->drivers);
    uint8_t *visits = NEW(uint8_t, netlist->gates.count);
    FrameStack stack = {0};
    for (uint32_t i = 0; ok && i < netlist->gates.count; i++) {
        if (visits[i] == UNSEEN && netlist->gates.items[i].kind != GATE_FLOP) {
            ok = sort_from(netlist, i, visits, &stack, order, error);
        }
    }
    vec_free(&stack);
    free(visits);
    if (!ok) {
        gate_order_free(order);
    }
    return ok;
}

void gate_order_free(GateOrder *order) {
    free(order->drivers);
    vec_free(&order->gates);
}
