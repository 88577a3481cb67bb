/* Recursive min-cut placement (Breuer, 1977), where Hills et al. use Capo. METIS makes each cut.
 * Cells outside a block then pull on those within, as in Dunlop and Kernighan's terminal
 * propagation, which decides the side that each half takes and moves the cells near the cut. */
#include "circuit/placement.h"

#include <math.h>

#include "base/interrupt.h"
#include "circuit/connectivity.h"

#define UTILISATION 0.7

enum { SMALLEST_CUT = 48, RELAXATIONS = 4 };

/* Cells order[first .. first + count) in rows [low_row, high_row), from left to right. */
typedef struct {
    size_t first;
    size_t count;
    size_t low_row;
    size_t high_row;
    double left;
    double right;
} Block;

typedef struct {
    float key;
    idx_t cell;
} Ranked;

typedef struct {
    Design *design;
    CellGraph graph;
    Ranked *order;
    float (*centres)[2]; /* of each cell's block */
    float *widths;
    idx_t *places;  /* of each cell in `order` */
    CellGraph part; /* of one block, for METIS */
    idx_t *sizes;
    idx_t *sides;
} Placer;

static int compare_ranked(const void *first, const void *second) {
    const Ranked *a = first;
    const Ranked *b = second;
    return a->key != b->key ? (a->key < b->key ? -1 : 1)
                            : (a->cell > b->cell) - (a->cell < b->cell);
}

/* The cell's place within the block, or a number past its count. */
static size_t place_in(const Placer *placer, const Block *block, idx_t cell) {
    return (size_t)placer->places[cell] - block->first;
}

static bool cut(Placer *placer, const Block *block, double share, Error *error) {
    const CellGraph *graph = &placer->graph;
    CellGraph *part = &placer->part;
    const double pitch = placer->design->cells->tech.gate_pitch;
    idx_t entries = 0;
    for (size_t i = 0; i < block->count; i++) {
        const idx_t cell = placer->order[block->first + i].cell;
        part->starts[i] = entries;
        placer->sizes[i] = (idx_t)fmax(1, round(placer->widths[cell] / pitch));
        for (idx_t k = graph->starts[cell]; k < graph->starts[cell + 1]; k++) {
            const size_t other = place_in(placer, block, graph->neighbours[k]);
            if (other < block->count) {
                part->neighbours[entries] = (idx_t)other;
                part->weights[entries++] = graph->weights[k];
            }
        }
    }
    part->starts[block->count] = entries;
    idx_t options[METIS_NOPTIONS];
    METIS_SetDefaultOptions(options);
    options[METIS_OPTION_SEED] = 1;
    options[METIS_OPTION_UFACTOR] = 20;
    options[METIS_OPTION_NITER] = 4;
    idx_t counts[] = {(idx_t)block->count, 1, 2}; /* cells, constraints, parts */
    real_t shares[] = {(real_t)share, (real_t)(1 - share)};
    idx_t cut_weight = 0;
    const int status = METIS_PartGraphRecursive(
        &counts[0], &counts[1], part->starts, part->neighbours, placer->sizes, NULL, part->weights,
        &counts[2], shares, NULL, options, &cut_weight, placer->sides);
    return status == METIS_OK ||
           error_set(error, ERROR_NUMERIC, "METIS could not cut the circuit (status %d)", status);
}

/* Keys run from -1 to 1 along the axis. Where a cell outside lies on that scale: */
static float outside_key(const Placer *placer, idx_t cell, int axis, double middle, double half) {
    const float key = (float)((placer->centres[cell][axis] - middle) / half);
    return key < -1 ? -1 : key > 1 ? 1 : key;
}

/* Moves each key to the weighted mean of its neighbours'; returns how well the keys as they were
 * agree with the pull from outside. */
static double relax(Placer *placer, const Block *block, int axis, double half, bool move) {
    const CellGraph *graph = &placer->graph;
    Ranked *cells = placer->order + block->first;
    const double middle = placer->centres[cells[0].cell][axis];
    double agreement = 0;
    for (size_t i = 0; i < block->count; i++) {
        float weight = 1;
        float inside = cells[i].key;
        float outside = 0;
        for (idx_t k = graph->starts[cells[i].cell]; k < graph->starts[cells[i].cell + 1]; k++) {
            const size_t other = place_in(placer, block, graph->neighbours[k]);
            const float pull = (float)graph->weights[k];
            weight += pull;
            if (other < block->count) {
                inside += pull * cells[other].key;
            } else {
                outside += pull * outside_key(placer, graph->neighbours[k], axis, middle, half);
            }
        }
        agreement += outside * cells[i].key;
        cells[i].key = move ? (inside + outside) / weight : cells[i].key;
    }
    return agreement;
}

/* Sorts the block's cells along the axis. */
static bool arrange(Placer *placer, const Block *block, int axis, double half, double share,
                    Error *error) {
    Ranked *cells = placer->order + block->first;
    const bool large = block->count >= SMALLEST_CUT;
    if (large && !cut(placer, block, share, error)) {
        return false;
    }
    for (size_t i = 0; i < block->count; i++) {
        cells[i].key = !large ? 0.0F : placer->sides[i] == 0 ? -1.0F : 1.0F;
    }
    if (large && relax(placer, block, axis, half, false) < 0) {
        for (size_t i = 0; i < block->count; i++) {
            cells[i].key = -cells[i].key;
        }
    }
    for (size_t i = 0; i < RELAXATIONS; i++) {
        relax(placer, block, axis, half, true);
    }
    qsort(cells, block->count, sizeof *cells, compare_ranked);
    return true;
}

static void settle(Placer *placer, const Block *block) {
    const double height = placer->design->cells->tech.cell_height;
    for (size_t i = block->first; i < block->first + block->count; i++) {
        const idx_t cell = placer->order[i].cell;
        placer->places[cell] = (idx_t)i;
        placer->centres[cell][0] = (float)((block->left + block->right) / 2);
        placer->centres[cell][1] = (float)((double)(block->low_row + block->high_row) / 2 * height);
    }
}

static bool split(Placer *placer, const Block *block, Block halves[2], Error *error) {
    const size_t rows = block->high_row - block->low_row;
    const size_t low_rows = rows / 2;
    const double extent[] = {block->right - block->left,
                             (double)rows * placer->design->cells->tech.cell_height};
    /* Rows part while they are still several cells long, so that they fill evenly. */
    const int axis = rows > 1 && (extent[1] > extent[0] || block->count < 6 * rows);
    const double share = axis == 1 ? (double)low_rows / (double)rows : 0.5;
    if (!arrange(placer, block, axis, extent[axis] / 2, share, error)) {
        return false;
    }
    const Ranked *cells = placer->order + block->first;
    double total = 0;
    for (size_t i = 0; i < block->count; i++) {
        total += placer->widths[cells[i].cell];
    }
    size_t count = 1;
    double width = placer->widths[cells[0].cell];
    while (count + 1 < block->count &&
           width + placer->widths[cells[count].cell] / 2 < share * total) {
        width += placer->widths[cells[count++].cell];
    }
    halves[0] = halves[1] = *block;
    halves[0].count = count;
    halves[1].first += count;
    halves[1].count -= count;
    if (axis == 1) {
        halves[0].high_row = halves[1].low_row = block->low_row + low_rows;
    } else {
        halves[0].right = halves[1].left = block->left + extent[0] * width / total;
    }
    settle(placer, &halves[0]);
    settle(placer, &halves[1]);
    return true;
}

/* Pushes the cells of each row apart until none overlap. */
static void legalise(Placer *placer) {
    Design *design = placer->design;
    for (size_t i = 0; i < design->instances.count; i++) {
        placer->order[i] = (Ranked){placer->centres[i][0], (idx_t)i};
    }
    qsort(placer->order, design->instances.count, sizeof(Ranked), compare_ranked);
    double *ends = NEW(double, design->row_count);
    for (size_t i = 0; i < design->instances.count; i++) {
        Instance *instance = &design->instances.items[placer->order[i].cell];
        const double half = instance->cell->width / 2;
        instance->centre = (Position){fmax(placer->order[i].key, ends[instance->row] + half),
                                      (instance->row + 0.5) * design->cells->tech.cell_height};
        ends[instance->row] = instance->centre.x + half;
        design->extent.x = fmax(design->extent.x, ends[instance->row]);
    }
    free(ends);
}

static Placer placer_new(Design *design) {
    const size_t count = design->instances.count;
    const CellGraph graph = cell_graph_new(design);
    const size_t entries = (size_t)graph.starts[count];
    Placer placer = {design,
                     graph,
                     NEW(Ranked, count),
                     memory_new(count, sizeof(float[2])),
                     NEW(float, count),
                     NEW(idx_t, count),
                     {NEW(idx_t, count + 1), NEW(idx_t, entries), NEW(idx_t, entries)},
                     NEW(idx_t, count),
                     NEW(idx_t, count)};
    const double height = design->cells->tech.cell_height;
    double length = 0;
    for (size_t i = 0; i < count; i++) {
        placer.order[i].cell = (idx_t)i;
        placer.widths[i] = (float)design->instances.items[i].cell->width;
        length += design->instances.items[i].cell->width / UTILISATION;
    }
    design->row_count = (size_t)fmax(1, round(sqrt(length / height)));
    design->extent =
        (Position){length / (double)design->row_count, (double)design->row_count * height};
    return placer;
}

static void placer_free(Placer *placer) {
    cell_graph_free(&placer->graph);
    cell_graph_free(&placer->part);
    free(placer->order);
    free(placer->centres);
    free(placer->widths);
    free(placer->places);
    free(placer->sizes);
    free(placer->sides);
}

bool design_place(Design *design, void (*report)(void *context, size_t cells_placed), void *context,
                  Error *error) {
    Placer placer = placer_new(design);
    /* Level by level, so that the cells outside a block are known as finely as those within. */
    VEC(Block) queue = {0};
    vec_push(&queue,
             (Block){0, design->instances.count, 0, design->row_count, 0, design->extent.x});
    settle(&placer, &queue.items[0]);
    const double levels = log2((double)design->instances.count + 1) + 1;
    size_t handled = 0;
    bool ok = true;
    for (size_t next = 0; ok && next < queue.count; next++) {
        const Block block = queue.items[next];
        Block halves[2];
        if (block.count == 1) {
            design->instances.items[placer.order[block.first].cell].row =
                (uint32_t)((block.low_row + block.high_row) / 2);
            continue;
        }
        ok = interrupt_check(error) && split(&placer, &block, halves, error);
        for (size_t i = 0; ok && i < 2; i++) {
            vec_push(&queue, halves[i]);
        }
        handled += block.count;
        if (report != NULL && block.count >= SMALLEST_CUT) {
            report(context, (size_t)((double)handled / levels));
        }
    }
    if (ok) {
        legalise(&placer);
        for (size_t i = 0; i < design->terminals.count; i++) {
            design->terminals.items[i].position = (Position){NAN, NAN};
        }
        design_place_terminals(design);
    }
    vec_free(&queue);
    placer_free(&placer);
    return ok;
}
