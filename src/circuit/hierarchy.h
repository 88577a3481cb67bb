/* The modules of one file, and their flattening. */
#pragma once

#include "circuit/netlist.h"

/* Start from {0}. Module i is named `names.list.items[i]`. */
typedef struct {
    VEC(Netlist) modules;
    Names names;
} Hierarchy;

/* A new, empty module, valid until the next; NULL when its name is taken. */
Netlist *hierarchy_add(Hierarchy *hierarchy, const char *path, const char *name, size_t line,
                       Error *error);

/* Flattens module `top`, or for NULL the one that no other uses. Names are joined with '/'.
 * Instances of absent or empty modules stay as parts. The hierarchy is good only for freeing
 * afterwards; the caller frees `flat` after success. */
bool hierarchy_flatten(Hierarchy *hierarchy, const char *path, const char *top, Netlist *flat,
                       Error *error);

void hierarchy_free(Hierarchy *hierarchy);
