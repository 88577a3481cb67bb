/* The grid decomposition of drawn masks, and the nets that their metal forms. The side of a square
 * is the largest on which every corner lies, so no sliver of tube is lost. */
#pragma once

#include "layout/gds_flatten.h"

#define RASTER_OUTSIDE SIZE_MAX

typedef struct {
    size_t rows;
    size_t columns;
    MaskSet *masks; /* row by row, from the top */
    double unit;
    int64_t pitch; /* in units */
    GdsPoint top_left;
} Raster;

/* The caller frees `masks` after success. */
bool raster_make(const GdsDrawing *drawing, Raster *raster, Error *error);

/* A square that touches the point and has that mask, or RASTER_OUTSIDE. */
size_t raster_find(const Raster *raster, GdsPoint at, Mask mask);

/* Fails with "PROBLEM at (x, y) µm", the middle of the square. */
bool raster_refuse(const Raster *raster, size_t square, const char *problem, Error *error);

/* Joins squares with that mask and a side in common, in `sets` from entry `base` on. */
void raster_join(const Raster *raster, Mask mask, uint32_t *sets, uint32_t base);

/* Gates, contacts and routing metal, joined where a via overlaps them. */
typedef struct {
    uint32_t *of_square[MASK_COUNT]; /* for MASK_GATE, MASK_CONTACT and MASK_METAL */
    size_t count;
    const char **labels; /* of each net, or NULL */
} RasterNets;

/* Labels name the metal under them, else the contact, else the gate. One with a blank in it is no
 * pin's. Free with raster_nets_free in any case. */
bool raster_nets_find(const Raster *raster, const GdsDrawing *drawing, RasterNets *nets,
                      Error *error);
void raster_nets_free(RasterNets *nets);
