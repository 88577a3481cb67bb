/* The doped areas of a raster, each of which holds one network. */
#pragma once

#include "layout/raster.h"

#define WELL_NONE UINT32_MAX

typedef struct {
    Pull pull;
    /* Its bounds, ends included, with the contacts that its tubes touch. */
    size_t top;
    size_t bottom;
    size_t left;
    size_t right;
} Well;

typedef struct {
    VEC(Well) list;
    uint32_t *of_square; /* or WELL_NONE */
} Wells;

/* What a square is to a tube, with SQUARE_CONTACT for any contact. */
SquareKind raster_kind(const Raster *raster, size_t square);

/* With `merged`, all areas of one doping are one well. The checker sees one network at a time, so
 * this refuses a layout in which tubes could conduct from one well into another or to the wrong
 * rail. Free with wells_free in any case. */
bool wells_find(const Raster *raster, const RasterNets *nets, const LayerMap *map, bool merged,
                Wells *wells, Error *error);
void wells_free(Wells *wells);

bool label_in(const Names *names, const char *label); /* false for NULL */
