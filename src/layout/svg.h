/* A picture of a layout, with tubes drawn over it. */
#pragma once

#include "layout/layout.h"

/* A straight piece of tube, in squares from the top left corner of its network. */
typedef struct {
    size_t network;
    double x[2];
    double y[2];
} TubePiece;

typedef VEC(TubePiece) TubePieces;

/* Adds a path of squares as pieces from middle to middle. */
void tube_pieces_add_path(TubePieces *pieces, const Layout *layout, size_t network,
                          const size_t *squares, size_t count);

void svg_add_layout(Text *svg, const Layout *layout, const char *title, const TubePieces *tubes);
