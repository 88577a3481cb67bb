#include "variation/constraint_blocks.h"

#include "base/sets.h"

typedef struct {
    bool used; /* by some constraint */
    size_t block;
    size_t column;
    bool joined;
} RegionPlace;

static void tie_to(RegionPlace *places, uint32_t *tied, size_t anchor, TubeSum sum) {
    for (const Strip *strip = sum.strips; strip < sum.strips + sum.count; strip++) {
        for (size_t region = strip->first; region < strip->first + strip->count; region++) {
            places[region].used = true;
            places[region].joined |= region > strip->first;
            sets_join(tied, (uint32_t)anchor, (uint32_t)region);
        }
    }
}

static size_t anchor_of(const Constraint *constraint) {
    return constraint->strong.strips[0].first;
}

/* Gives each region its block and column, and each block its size. */
static void partition(const ConstraintSet *set, RegionPlace *places, ConstraintBlocks *blocks) {
    uint32_t *tied = sets_new(blocks->region_count);
    for (size_t i = 0; i < set->kept.count; i++) {
        const Constraint *constraint = &set->kept.items[i];
        tie_to(places, tied, anchor_of(constraint), constraint->strong);
        tie_to(places, tied, anchor_of(constraint), constraint->weak);
    }
    for (size_t region = 0; region < blocks->region_count; region++) {
        if (!places[region].used) {
            continue;
        }
        const size_t root = sets_find(tied, (uint32_t)region);
        if (root == region) {
            places[region].block = blocks->list.count;
            vec_push(&blocks->list, (ConstraintBlock){0});
        }
        places[region].block = places[root].block;
        places[region].column = blocks->list.items[places[root].block].dimension++;
    }
    free(tied);
    for (size_t i = 0; i < set->kept.count; i++) {
        blocks->list.items[places[anchor_of(&set->kept.items[i])].block].count++;
    }
}

static void allocate(ConstraintBlocks *blocks, ConstraintBlock *block) {
    Arena *arena = &blocks->arena;
    block->rows = arena_new(arena, block->count * block->dimension, sizeof *block->rows);
    block->constraints = arena_new(arena, block->count, sizeof *block->constraints);
    block->regions = arena_new(arena, block->dimension, sizeof *block->regions);
    block->joined = arena_new(arena, block->dimension, sizeof *block->joined);
    block->count = 0;
    blocks->widest = block->dimension > blocks->widest ? block->dimension : blocks->widest;
}

static void add_sum(double *row, const RegionPlace *places, TubeSum sum, double weight) {
    for (const Strip *strip = sum.strips; strip < sum.strips + sum.count; strip++) {
        for (size_t region = strip->first; region < strip->first + strip->count; region++) {
            row[places[region].column] += weight * strip->fingers;
        }
    }
}

ConstraintBlocks constraint_blocks_new(const ConstraintSet *set, size_t region_count) {
    ConstraintBlocks blocks = {.row_count = set->kept.count, .region_count = region_count};
    if (set->kept.count == 0) {
        return blocks;
    }
    RegionPlace *places = NEW(RegionPlace, region_count);
    vec_reserve(&blocks.list, 1);
    partition(set, places, &blocks);
    for (size_t i = 0; i < blocks.list.count; i++) {
        allocate(&blocks, &blocks.list.items[i]);
    }
    for (size_t region = 0; region < region_count; region++) {
        const RegionPlace *place = &places[region];
        if (place->used) {
            blocks.list.items[place->block].regions[place->column] = region;
            blocks.list.items[place->block].joined[place->column] = place->joined;
        }
    }
    for (size_t i = 0; i < set->kept.count; i++) {
        const Constraint *constraint = &set->kept.items[i];
        ConstraintBlock *block = &blocks.list.items[places[anchor_of(constraint)].block];
        double *row = block->rows + block->count * block->dimension;
        add_sum(row, places, constraint->strong, 1);
        add_sum(row, places, constraint->weak, -constraint->ratio);
        block->constraints[block->count++] = i;
    }
    free(places);
    return blocks;
}

void constraint_blocks_free(ConstraintBlocks *blocks) {
    vec_free(&blocks->list);
    arena_free(&blocks->arena);
}

size_t block_run_end(const ConstraintBlock *block, size_t column) {
    do {
        column++;
    } while (column < block->dimension && block->joined[column]);
    return column;
}

void block_sample(const ConstraintBlock *block, const TubeProcess *process, CountModel model,
                  double region_width, gsl_rng *random, double *counts) {
    for (size_t first = 0, end = 0; first < block->dimension; first = end) {
        end = block_run_end(block, first);
        tube_sample_regions(process, model, region_width, end - first, random, counts + first);
    }
}

bool block_row_violated(const ConstraintBlock *block, size_t row, const double *counts) {
    const double *weights = block_row(block, row);
    double sum = 0;
    for (size_t k = 0; k < block->dimension; k++) {
        sum += weights[k] * counts[k];
    }
    return sum > 0;
}

size_t block_violations(const ConstraintBlock *block, const double *counts) {
    size_t violations = 0;
    for (size_t row = 0; row < block->count; row++) {
        violations += block_row_violated(block, row, counts);
    }
    return violations;
}

/* Every sum is the strong side of one of its two constraints, so those sides cover all. */
bool block_count_failure(const ConstraintBlock *block, const double *counts) {
    for (size_t row = 0; row < block->count; row++) {
        const double *weights = block_row(block, row);
        bool has_tube = false;
        for (size_t k = 0; k < block->dimension && !has_tube; k++) {
            has_tube = weights[k] > 0 && counts[k] > 0;
        }
        if (!has_tube) {
            return true;
        }
    }
    return false;
}

void constraint_blocks_add_matrix_market(Text *text, const ConstraintBlocks *blocks) {
    Text entries = {0};
    size_t entry_count = 0;
    size_t row_count = 0;
    for (size_t i = 0; i < blocks->list.count; i++) {
        const ConstraintBlock *block = &blocks->list.items[i];
        for (size_t row = 0; row < block->count; row++) {
            row_count++;
            for (size_t k = 0; k < block->dimension; k++) {
                if (block_row(block, row)[k] != 0) {
                    text_printf(&entries, "%zu %zu %.17g\n", row_count, block->regions[k] + 1,
                                block_row(block, row)[k]);
                    entry_count++;
                }
            }
        }
    }
    text_printf(text,
                "%%%%MatrixMarket matrix coordinate real general\n"
                "%% Noise-margin constraints K n <= 0: one row a constraint, one column a region.\n"
                "%zu %zu %zu\n",
                row_count, blocks->region_count, entry_count);
    text_add(text, text_string(&entries));
    text_free(&entries);
}
