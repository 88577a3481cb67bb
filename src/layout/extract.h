/* The transistors and capacitances of a network whose tubes all lie as intended. */
#pragma once

#include "layout/conduction.h"
#include "layout/strands.h"

typedef struct {
    Contacts contacts;
    Strands aligned;
} Extraction;

/* The intended tubes run down every column that holds a gate, `tubes_per_square` in each.
 * The network must outlive the result. Free with extraction_free. */
Extraction extraction_make(const Network *network, double tubes_per_square);
void extraction_free(Extraction *extraction);

/* The most tubes that can leak from the rail to the output. */
double extraction_leaking_tubes(const Extraction *extraction);

/* Whether those tubes alone give the intended function. */
bool extraction_verify(const Extraction *extraction, bool *correct, Error *error);

/* Two pieces of metal that face each other across tubes, or across their absence. */
typedef struct {
    uint32_t regions[2];
    size_t gap;   /* squares */
    size_t width; /* squares */
} Facing;

typedef VEC(Facing) Facings;

/* Along rows and along columns. The caller frees the list with vec_free. */
Facings extraction_facings(const Extraction *extraction);
