/* <claim>: a statement that the results should bear out. */
#pragma once

#include "study/file/element.h"

typedef struct {
    const Element *element;
    const Table *table;
    size_t column;
    Indices rows; /* none of them empty in the column */
    Tolerance tolerance;

    bool holds;
    bool undecided; /* the rows allow no such comparison */
    Text detail;
} Claim;

/* Each checks its attributes and, where there are rows, fills the last three fields. */
bool claim_test_bounds(Claim *claim, Error *error);
bool claim_test_trend(Claim *claim, Error *error);
bool claim_test_order(Claim *claim, Error *error);

const Cell *claim_cell(const Claim *claim, size_t row);
void claim_describe_cell(Claim *claim, const Cell *cell);
