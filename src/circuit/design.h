/* A circuit of library cells in rows, opened up into its logic stages. Nothing here depends on
 * transistor widths: circuit/sizing.h adds those, and keeps the placement. */
#pragma once

#include "cell/cell.h"
#include "circuit/netlist.h"

typedef struct {
    double x;
    double y;
} Position;

typedef struct {
    const char *name;
    const StdCell *cell;  /* as the netlist has it, before any upsizing */
    uint32_t first_net;   /* in Design.cell_nets: one for each net of the cell, pins first */
    uint32_t first_stage; /* cell->stage_count of Design.stages */
    uint32_t gate;        /* of the netlist, which it helps to realise */
    uint32_t row;
    Position centre;
} Instance;

typedef struct {
    uint32_t instance;
    uint32_t place;      /* among its cell's stages */
    uint32_t output;     /* a net */
    uint32_t first_sink; /* input i is Design.sinks[first_sink + i] */
} DesignStage;

/* The wire from a net's driver to one sink. With `pins` the capacitance of all the net's sinks,
 * its Elmore delay is wire_delay + pin_resistance * pins. */
typedef struct {
    float resistance;
    float wire_delay;
    float pin_resistance;
} Branch;

/* An input of a stage, an output of the circuit, or an input of a macro. */
typedef struct {
    uint32_t net;
    uint32_t stage; /* NO_INDEX for a terminal */
    uint32_t input; /* of that stage, or else the terminal's number */
    Branch branch;
} Sink;

typedef enum { SOURCE_STAGE, SOURCE_TERMINAL, SOURCE_ZERO, SOURCE_ONE } NetSource;

typedef struct {
    NetSource source;
    uint32_t driver;       /* the stage or the terminal; NO_INDEX for a constant */
    uint32_t origin;       /* its net in the netlist; NO_INDEX if mapping made it */
    uint32_t first_fanout; /* in Design.fanout */
    uint32_t fanout_count;
    bool inner; /* within a cell, and so without a wire */
    double wire_capacitance;
} Net;

/* One bit of a port or of a macro's pin, where timing paths start or end. */
typedef struct {
    uint32_t net;
    uint32_t origin;  /* its net in the netlist */
    uint32_t part;    /* the macro, or NO_INDEX for a port */
    const char *name; /* of the port's bit, or of the macro's pin */
    bool drives;
    Position position;
} Terminal;

typedef struct {
    Netlist netlist;
    const CellSet *cells; /* not owned */
    /* Combinational instances come after those that drive them. */
    VEC(Instance) instances;
    VEC(DesignStage) stages;
    VEC(Net) nets;
    VEC(Sink) sinks;
    VEC(Terminal) terminals;
    VEC(uint32_t) cell_nets;
    uint32_t *fanout;      /* sink numbers, net by net */
    uint32_t *mapped_nets; /* for each net of the netlist; NO_INDEX if nothing drives it */
    VEC(const char *) warnings;

    size_t row_count;
    Position extent;    /* of the rows, from the origin */
    double wire_length; /* NAN when a SPEF gave the wires */

    /* The surroundings. Mapping leaves them 0 and true; set them before sizing or timing. */
    double input_slew;  /* of inputs and of the ideal clock */
    double output_load; /* on each terminal that is a sink */
    bool aligned;       /* active regions start at the edge of their band */
    Arena arena;
} Design;

/* Checks the netlist, maps it, and simulates both to check the mapping. It takes over the netlist,
 * after failure too. The result is not yet placed; free it with design_free. */
Design *design_map(Netlist *netlist, const CellSet *cells, Error *error);
void design_free(Design *design);

/* A name for messages: the netlist's own, or INSTANCE/NET. The caller frees it. */
char *design_net_name(const Design *design, uint32_t net) NEVER_NULL;

/* The stage that drives an input of a stage; NO_INDEX for a terminal or a constant. */
static inline uint32_t design_input_driver(const Design *design, uint32_t stage, size_t input) {
    const Sink *sink = &design->sinks.items[design->stages.items[stage].first_sink + input];
    const Net *net = &design->nets.items[sink->net];
    return net->source == SOURCE_STAGE ? net->driver : NO_INDEX;
}

static inline const Instance *design_stage_instance(const Design *design, uint32_t stage) {
    return &design->instances.items[design->stages.items[stage].instance];
}

/* Each row has a band for n and one for p devices: band 2 * row + FetType. Every band is cut into
 * the same number of sampling regions, and region j of band b is number b * that + j. */
size_t design_band_count(const Design *design);
size_t design_band_regions(const Design *design);
