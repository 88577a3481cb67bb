/* A GDSII structure with its references expanded, as outlines and labels. */
#pragma once

#include "layout/gds_library.h"

enum { GDS_DEPTH_LIMIT = 64, GDS_POINT_LIMIT = 4000000 };

typedef struct {
    int64_t x;
    int64_t y;
} GdsPoint;

/* An upright side of a shape. Passing it towards greater x adds `winding` to the masks' cover. */
typedef struct {
    int64_t x;
    int64_t bottom;
    int64_t top;
    MaskSet masks;
    int winding;
} GdsSide;

typedef struct {
    GdsPoint at;
    const char *text; /* the library's */
} GdsLabel;

typedef struct {
    double unit; /* metres: half the database unit, since a path's width may be odd */
    VEC(GdsSide) sides;
    VEC(GdsLabel) labels;
} GdsDrawing;

/* Refuses slanted sides, round path ends, and references that scale or turn by other than right
 * angles: a grid cannot hold them exactly. Free with gds_drawing_free in any case. */
bool gds_flatten(const GdsLibrary *library, size_t top, GdsDrawing *drawing, Error *error);
void gds_drawing_free(GdsDrawing *drawing);
