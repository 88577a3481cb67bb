/* The matrix K split into blocks that share no region, and so are independent: Hills et al. (52).
 * In an aligned-active layout each row of cells is one block. */
#pragma once

#include "base/text.h"
#include "cnfet/tube_count.h"
#include "variation/constraints.h"

typedef struct {
    size_t count;
    size_t dimension;
    double *rows; /* count by dimension: positive for the strong side, negative for the weak */
    size_t *constraints; /* each row's place among the set's kept constraints */
    size_t *regions;     /* each column's region, ascending */
    bool *joined;        /* the column lies under one transistor with the one before */
} ConstraintBlock;

typedef struct {
    VEC(ConstraintBlock) list;
    size_t row_count;
    size_t region_count;
    size_t widest; /* the largest dimension */
    Arena arena;
} ConstraintBlocks;

/* Free with constraint_blocks_free. */
ConstraintBlocks constraint_blocks_new(const ConstraintSet *set, size_t region_count);
void constraint_blocks_free(ConstraintBlocks *blocks);

static inline const double *block_row(const ConstraintBlock *block, size_t row) {
    return block->rows + row * block->dimension;
}

/* The end of the run of joined columns that starts at `column`. */
size_t block_run_end(const ConstraintBlock *block, size_t column);

/* `counts` has one entry for each column. */
void block_sample(const ConstraintBlock *block, const TubeProcess *process, CountModel model,
                  double region_width, gsl_rng *random, double *counts);
bool block_row_violated(const ConstraintBlock *block, size_t row, const double *counts);
size_t block_violations(const ConstraintBlock *block, const double *counts);
/* Whether a side of some constraint has no tube. */
bool block_count_failure(const ConstraintBlock *block, const double *counts);

/* K in Matrix Market coordinate form, with a column for every region of the design. */
void constraint_blocks_add_matrix_market(Text *text, const ConstraintBlocks *blocks);
