/* A cell library as its file states it, for any technology. cell/cell.h gives it widths and models.
 *
 * A truth table holds in bit k the value for the input state k, whose bit i is input i. */
#pragma once

#include <stdint.h>

#include "base/vec.h"

enum {
    CELL_INPUT_LIMIT = 6, /* of a cell and of a stage, so that a truth table is one word */
    CELL_OUTPUT_LIMIT = 4,
    CELL_STAGE_LIMIT = 32,
    CELL_NET_LIMIT = CELL_INPUT_LIMIT + CELL_OUTPUT_LIMIT + CELL_STAGE_LIMIT,
    STAGE_FET_LIMIT = 24,
};

typedef enum { FET_N, FET_P } FetType;

/* The nodes of a topology; those between series transistors follow. */
enum { NODE_GROUND, NODE_SUPPLY, NODE_OUTPUT, NODE_FIRST_INNER };

typedef struct {
    FetType type;
    size_t input; /* the stage input on its gate */
    size_t drain;
    size_t source;
    double width; /* relative to the stage's size */
} TopologyFet;

/* One static complementary gate: for every input state exactly one network conducts. */
typedef struct Topology {
    const char *name; /* "nand2" */
    size_t input_count;
    const char *input_names[CELL_INPUT_LIMIT];
    size_t node_count;
    size_t fet_count;
    TopologyFet fets[STAGE_FET_LIMIT];
    uint64_t truth;
    const struct Topology *mirror_of; /* the same with n and p exchanged, or NULL */
} Topology;

/* Nets are numbered within a cell: its inputs, then its outputs, then the inner nets. */
typedef struct {
    const Topology *topology;
    size_t inputs[CELL_INPUT_LIMIT];
    size_t output;
    /* In half fingers; the stage takes the larger of `size` and `per_drive` times the drive. */
    double size;
    double per_drive;
} StagePlan;

typedef enum { CELL_COMBINATIONAL, CELL_FLIP_FLOP, CELL_LATCH } CellKind;

/* A Boolean function of a cell's inputs, in `+ * ^ ! ( ) 0 1` as Liberty spells it too. */
typedef struct {
    const char *text; /* NULL, with truth 0, when the cell has none */
    uint64_t truth;
} CellFunction;

/* What a flip-flop or latch stores. */
typedef struct {
    size_t clock;    /* an input */
    bool clock_high; /* it takes `next` on the rising edge, or while high; else falling, or low */
    CellFunction next;
    CellFunction clear;
    CellFunction preset;
} CellStorage;

/* The cells of one function, such as NAND2_X1, NAND2_X2 and NAND2_X4. */
typedef struct {
    const char *name; /* "NAND2" */
    CellKind kind;
    size_t input_count;
    size_t output_count;
    size_t net_count;
    const char *nets[CELL_NET_LIMIT]; /* the first input_count + output_count are the pins */
    /* For each output. In a flip-flop or latch its one variable is the stored bit: truth 2 is Q and
     * truth 1 is QN. */
    CellFunction functions[CELL_OUTPUT_LIMIT];
    CellStorage storage; /* unless combinational */
    size_t stage_count;  /* 0 in a tie cell */
    /* In a combinational cell each stage comes after those that drive it. In the others, stages
     * form loops, and each output has a stage of its own that feeds nothing else in the cell. */
    StagePlan stages[CELL_STAGE_LIMIT];
    size_t drive_count;
    const unsigned *drives; /* ascending */
} CellFamily;

typedef struct {
    const char *path;
    VEC(const Topology *) topologies;
    VEC(const CellFamily *) families;
    Arena arena;
} Library;

/* `name` is a shipped library ("standard") or a file. Free with library_free. */
Library *library_load(const char *name, Error *error);
Library *library_parse(const char *path, const char *text, Error *error);
void library_free(Library *library);

static inline bool truth_at(uint64_t truth, unsigned state) {
    return (truth >> state) & 1;
}
