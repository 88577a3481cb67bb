#include "layout/floorplan.h"

enum { SPACING = 1 };

Floorplan floorplan_make(const Layout *layout) {
    size_t heights[2] = {0, 0};
    for (size_t i = 0; i < layout->networks.count; i++) {
        const Network *network = &layout->networks.items[i];
        if (network->rows + SPACING > heights[network->pull]) {
            heights[network->pull] = network->rows + SPACING;
        }
    }
    Floorplan plan = {heights[PULL_UP] + heights[PULL_DOWN], 0,
                      NEW(Corner, layout->networks.count)};
    LayoutStages stages = layout_stages(layout);
    for (size_t i = 0; i < stages.count; i++) {
        size_t columns = 0;
        for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
            const Network *network = stages.items[i].networks[pull];
            if (network != NULL) {
                /* The rails line up along the cell's top and bottom. */
                const size_t row = pull == PULL_UP ? 0 : plan.rows - SPACING - network->rows;
                plan.corners[network - layout->networks.items] = (Corner){row, plan.columns};
                columns = network->columns > columns ? network->columns : columns;
            }
        }
        plan.columns += columns + SPACING;
    }
    vec_free(&stages);
    return plan;
}

double floorplan_area(const Layout *layout) {
    const Floorplan plan = floorplan_make(layout);
    free(plan.corners);
    return (double)(plan.rows * plan.columns) * layout->pitch * layout->pitch;
}

Tiles network_tiles(const Network *network) {
    Tiles tiles = {0};
    /* One more than the latest tile that starts in each column. */
    size_t *latest = NEW(size_t, network->columns);
    for (size_t row = 0; row < network->rows; row++) {
        const Square *line = &network->squares[row * network->columns];
        for (size_t start = 0, end = 0; start < network->columns; start = end) {
            while (end < network->columns && square_same(line[end], line[start])) {
                end++;
            }
            Tile *above = latest[start] > 0 ? &tiles.items[latest[start] - 1] : NULL;
            if (above != NULL && above->corner.row + above->rows == row &&
                above->columns == end - start && square_same(above->square, line[start])) {
                above->rows++;
            } else {
                vec_push(&tiles, (Tile){{row, start}, 1, end - start, line[start]});
                latest[start] = tiles.count;
            }
        }
    }
    free(latest);
    return tiles;
}
