/* A circuit as its file gives it, one net a bit, before it is mapped to a library. */
#pragma once

#include <stdint.h>

#include "base/names.h"

#define NO_INDEX UINT32_MAX
#define TRUTH_SELECT 0xCA /* the second input if the third is 1, else the first */

enum {
    NETLIST_SIZE_LIMIT = 20000000, /* nets, gates and pins of a flattened netlist, each */
    NETLIST_NAME_LIMIT = 4096,     /* bytes in a name, with its hierarchy */
    NETLIST_DEPTH_LIMIT = 64,      /* of hierarchy, and of nested expressions */
};

typedef enum {
    GATE_AND, /* of one input, a buffer or inverter */
    GATE_OR,
    GATE_XOR,
    GATE_COVER, /* a sum of products; without inputs, a constant */
    GATE_TABLE, /* a truth table of up to 6 inputs */
    GATE_WIRE,  /* a second name for its input */
    GATE_FLOP,  /* inputs: data, then the clock if the file names one; or its cell's */
} GateKind;

typedef struct {
    GateKind kind;
    bool inverted;
    uint32_t output;
    uint32_t first_input; /* in Netlist.links */
    uint32_t input_count;
    uint32_t cube_count;
    const char *cubes; /* cube_count rows of input_count characters from "01-" */
    uint64_t truth;    /* bit k: the value for input state k */
    const char *name;  /* NULL when the file gives none */
    uint32_t line;
    uint32_t part; /* the part that it stands for, or NO_INDEX */
} Gate;

/* The bits on one pin of a part, most significant first. */
typedef struct {
    const char *pin; /* NULL when connected by position */
    uint32_t first;  /* in Netlist.links */
    uint32_t count;
} Connection;

typedef enum {
    PART_UNBOUND,
    PART_CELL,  /* of the library, with a gate for each output */
    PART_GATES, /* rewritten as gates; a filler has none */
    PART_MACRO, /* unknown: paths start and end at its pins */
} PartKind;

/* An instance of a module, a cell or a macro. */
typedef struct {
    PartKind kind;
    const char *type;
    const char *name;
    uint32_t first_connection;
    uint32_t connection_count;
    uint32_t line;
    uint32_t cell;       /* PART_CELL: its place in the cell set, */
    uint32_t first_gate; /* and the gate of its first output */
} Part;

typedef enum { PORT_INPUT, PORT_OUTPUT, PORT_INOUT } PortDirection;

typedef struct {
    const char *name;
    PortDirection direction;
    bool bus;
    int32_t left; /* a bus is [left:right] */
    int32_t right;
    uint32_t first; /* in Netlist.links, leftmost bit first */
    uint32_t count;
    uint32_t line;
} Port;

/* Start from netlist_start. Strings live in `arena`. */
typedef struct {
    const char *path;
    const char *name;
    uint32_t line;
    Names nets;
    VEC(Port) ports;
    VEC(Gate) gates;
    VEC(Part) parts;
    VEC(Connection) connections;
    VEC(uint32_t) links;   /* net numbers */
    uint32_t constants[2]; /* the nets tied to 0 and 1, or NO_INDEX */
    Arena arena;
} Netlist;

Netlist netlist_start(const char *path, const char *name);
void netlist_free(Netlist *netlist);

/* The net of that name, made if it is new. */
uint32_t netlist_net(Netlist *netlist, const char *name, size_t length);
/* Always a new net: a name that is taken gains a suffix. */
uint32_t netlist_new_net(Netlist *netlist, const char *name);
uint32_t netlist_constant(Netlist *netlist, bool value);

/* Copies `nets`, which must not point into the links, and returns where they start. */
uint32_t netlist_link(Netlist *netlist, const uint32_t *nets, size_t count);
/* Fills the gate's `first_input` and clears its `part`. The result lasts until the next gate. */
Gate *netlist_add_gate(Netlist *netlist, Gate gate, const uint32_t *inputs);
/* A port of one bit, named as its net. */
void netlist_add_port(Netlist *netlist, uint32_t net, PortDirection direction, uint32_t line);
/* Connections are added to the newest part. */
void netlist_add_part(Netlist *netlist, const char *type, const char *name, uint32_t line);
void netlist_connect(Netlist *netlist, const char *pin, const uint32_t *nets, size_t count);

bool netlist_check_size(const Netlist *netlist, size_t line, Error *error);
bool netlist_check_name(const char *path, size_t line, size_t length, Error *error);

static inline const char *netlist_net_name(const Netlist *netlist, uint32_t net) {
    return netlist->nets.list.items[net];
}

static inline const uint32_t *gate_inputs(const Netlist *netlist, const Gate *gate) {
    return netlist->links.items + gate->first_input;
}

/* A combinational gate's output for 64 patterns at once; `values` is indexed by `inputs`. */
uint64_t gate_evaluate(const Gate *gate, const uint32_t *inputs, const uint64_t *values);
/* The same for a truth table; `inputs` holds the patterns themselves. */
uint64_t truth_evaluate(uint64_t truth, const uint64_t *inputs, size_t count);
