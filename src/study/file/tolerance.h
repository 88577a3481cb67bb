/* How far a number may lie from its reference. */
#pragma once

#include "base/quantity.h"

typedef struct {
    double amount;
    bool absolute; /* in the column's SI unit; otherwise a fraction of the reference */
} Tolerance;

/* Relative ("2%", "0.02"), or absolute when it has the column's unit ("5ps"). */
bool tolerance_parse(const char *text, const char *unit, Tolerance *tolerance, Error *error);

/* False when either number is NAN. */
bool tolerance_allows(Tolerance tolerance, double value, double reference);

/* "0.5 %" or "5 ps". */
NumberText tolerance_format(Tolerance tolerance, const char *unit);
