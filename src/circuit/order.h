/* Checks that each net has one driver and that the logic has no loop, and sorts the gates. */
#pragma once

#include "circuit/netlist.h"

/* In place of a gate's number. */
#define DRIVER_NONE NO_INDEX
#define DRIVER_PORT (NO_INDEX - 1)
#define DRIVER_MACRO (NO_INDEX - 2)

typedef struct {
    uint32_t *drivers;   /* for each net */
    VEC(uint32_t) gates; /* all but the flip-flops, each after those that drive it */
} GateOrder;

/* The netlist's parts must be bound. A net on a macro's pin that nothing else drives is the macro's
 * output, and so with an inout port. Free with gate_order_free after success. */
bool netlist_order(const Netlist *netlist, GateOrder *order, Error *error);
void gate_order_free(GateOrder *order);
