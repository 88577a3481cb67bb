/* Where a layout's networks lie in the cell. Stages stand side by side, pull-ups above pull-downs,
 * with one etched square between any two networks and to the next cell. */
#pragma once

#include "layout/layout.h"

typedef struct {
    size_t row;
    size_t column;
} Corner;

typedef struct {
    size_t rows; /* of the cell, with the space to the next one */
    size_t columns;
    Corner *corners; /* the top left square of each network */
} Floorplan;

/* The caller frees `corners`. */
Floorplan floorplan_make(const Layout *layout);
double floorplan_area(const Layout *layout);

typedef struct {
    Corner corner;
    size_t rows;
    size_t columns;
    Square square;
} Tile;

typedef VEC(Tile) Tiles;

/* Covers a network with rectangles of one label each. The caller frees them with vec_free. */
Tiles network_tiles(const Network *network);
