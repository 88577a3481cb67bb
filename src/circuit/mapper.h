/* Turns one gate at a time into library cells, keeping the structure of the netlist. */
#pragma once

#include "circuit/design.h"

/* A cell's function under one order of its inputs: pin i takes input order[i]. */
typedef struct {
    uint64_t truth;
    size_t input_count;
    size_t rank; /* among equals, the lowest is used */
    const StdCell *cell;
    uint8_t order[CELL_INPUT_LIMIT];
} CellMatch;

/* Nets are the design's. */
typedef struct {
    Design *design;
    VEC(CellMatch) matches;
    VEC(uint32_t) inverses; /* of each net so far, or NO_INDEX */
    uint32_t constants[2];
} Mapper;

/* Fails if the library cannot make every function. Free with mapper_free in either case. */
bool mapper_start(Mapper *mapper, Design *design, Error *error);
void mapper_free(Mapper *mapper);

/* The net that carries the gate's function of these inputs. */
uint32_t mapper_add_gate(Mapper *mapper, const Gate *gate, const uint32_t *inputs);

/* design.c: what mapping builds the design with. */
uint32_t design_add_net(Design *design, NetSource source);
/* `pins` holds the cell's inputs and outputs; an output of NO_INDEX becomes a new net. */
void design_add_instance(Design *design, const StdCell *cell, uint32_t *pins);
void design_index_fanout(Design *design);

/* equivalence.c: simulates the netlist's gates and the design's stages on the same patterns. */
bool design_check_mapping(const Design *design, const uint32_t *gate_order, size_t count,
                          Error *error);
