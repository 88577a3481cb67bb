/* The Design Exchange Format (DEF 5.x): components, pins, rows and nets. Routing is skipped. */
#pragma once

#include "circuit/netlist.h"

/* In database units; x is NAN when it is not placed. */
typedef struct {
    double x;
    double y;
} DefPoint;

typedef struct {
    Netlist netlist; /* one part a component and one port a pin, without backslashes in names */
    Names components;
    VEC(DefPoint) component_points;
    Names pins;
    VEC(DefPoint) pin_points;
    VEC(double) row_heights; /* the y of each ROW, as listed */
} Def;

/* Free with def_free after success. `text` is decoded already. */
bool def_read(const char *path, Def *def, Error *error);
bool def_parse(const char *path, const char *text, Def *def, Error *error);
void def_free(Def *def);
