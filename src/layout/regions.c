#include "layout/regions.h"

#include "base/sets.h"

size_t grid_neighbours(size_t rows, size_t columns, size_t index, size_t neighbours[8]) {
    static const int steps[8][2] = {{1, 0},   {-1, 0}, {1, -1}, {1, 1},
                                    {-1, -1}, {-1, 1}, {0, -1}, {0, 1}};
    const size_t row = index / columns;
    const size_t column = index % columns;
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        /* A step back from 0 wraps round to a huge number. */
        const size_t to_row = row + (size_t)steps[i][0];
        const size_t to_column = column + (size_t)steps[i][1];
        if (to_row < rows && to_column < columns) {
            neighbours[count++] = to_row * columns + to_column;
        }
    }
    return count;
}

/* The neighbours that come before a square, so that a sweep meets each pair once. */
static size_t earlier_neighbours(uint32_t index, uint32_t columns, uint32_t neighbours[4]) {
    const uint32_t column = index % columns;
    size_t count = 0;
    if (column > 0) {
        neighbours[count++] = index - 1;
    }
    if (index >= columns) {
        neighbours[count++] = index - columns;
        if (column > 0) {
            neighbours[count++] = index - columns - 1;
        }
        if (column + 1 < columns) {
            neighbours[count++] = index - columns + 1;
        }
    }
    return count;
}

static uint32_t *merge_squares(const Network *network) {
    const size_t total = network->rows * network->columns;
    uint32_t *sets = sets_new(total);
    /* One more than a square of each net: the rail, the output, then the wired contacts. */
    uint32_t *net_member = NEW(uint32_t, 2 + network->contacts.list.count);
    for (uint32_t index = 0; index < total; index++) {
        const Square square = network->squares[index];
        uint32_t earlier[4];
        const size_t count = earlier_neighbours(index, (uint32_t)network->columns, earlier);
        for (size_t i = 0; i < count; i++) {
            if (square_same(square, network->squares[earlier[i]])) {
                sets_join(sets, index, earlier[i]);
            }
        }
        if (square.kind >= SQUARE_WIRED) {
            const int net =
                square.kind == SQUARE_WIRED ? 2 + square.name : square.kind - SQUARE_RAIL;
            if (net_member[net] > 0) {
                sets_join(sets, index, net_member[net] - 1);
            }
            net_member[net] = index + 1;
        }
    }
    free(net_member);
    return sets;
}

Regions regions_find(const Network *network) {
    const size_t total = network->rows * network->columns;
    Regions regions = {.of_square = merge_squares(network)};
    const size_t region_count = sets_number(regions.of_square, total);
    regions.labels = NEW(Square, region_count);
    GraphEdges edges = {0};
    for (uint32_t index = 0; index < total; index++) {
        const Square square = network->squares[index];
        const uint32_t region = regions.of_square[index];
        regions.labels[region] = square;
        regions.rail = square.kind == SQUARE_RAIL ? region : regions.rail;
        regions.output = square.kind == SQUARE_OUTPUT ? region : regions.output;
        uint32_t earlier[4];
        const size_t count = earlier_neighbours(index, (uint32_t)network->columns, earlier);
        for (size_t i = 0; i < count; i++) {
            if (regions.of_square[earlier[i]] != region) {
                vec_push(&edges, (GraphEdge){region, regions.of_square[earlier[i]]});
            }
        }
    }
    regions.graph = graph_build(region_count, &edges);
    vec_free(&edges);
    return regions;
}

void regions_free(Regions *regions) {
    graph_free(&regions->graph);
    free(regions->of_square);
    free(regions->labels);
    *regions = (Regions){0};
}
