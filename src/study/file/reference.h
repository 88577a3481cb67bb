/* A column as a derived value refers to it: `delay`, `delay[material=cu]` or `copper.delay`. */
#pragma once

#include "study/file/element.h"

typedef struct {
    const char *part; /* an earlier analysis, or NULL for this one */
    const char *column;
    const char *where; /* or NULL */
} Reference;

/* Fills values[i] for rows->items[i] of the element's table; NAN where there is no such cell. */
bool reference_resolve(const Element *element, Reference reference, const Indices *rows,
                       double *values, Error *error);
