/* Numbers with units, as people type them and as they like to read them.
 *
 * A unit is named by its SI spelling in ASCII: "m", "s", "V", "A", "Ohm", "F", "H", "K", "J", "W",
 * "Hz", "eV", "rad"; a quotient or product of two ("A/m", "1/m", "Ohm*m", "J*s"); or "m^2".
 * "" is a pure number and "%" a fraction, stored as 0.04 and shown as 4 %. */
#pragma once

#include "base/error.h"

/* Reads `1mm`, `1000 µm`, `1000u`, `100nA/um`, `27C`, `4%`, `10deg` into SI. The message names
 * the text and the likely intent; the caller prefixes the flag or the line. */
bool quantity_parse(const char *text, const char *unit, double *value, Error *error);

typedef struct {
    double min;
    double max;
    double typical; /* guides the guess at a forgotten prefix; 0 when unknown */
} QuantityRange;

/* As quantity_parse, and refuses a value outside the range, ends included. */
bool quantity_parse_within(const char *text, const char *unit, QuantityRange range, double *value,
                           Error *error);

/* Whether `text` is a unit alone, with any prefix: "µm", "kΩ", "%", "°C". */
bool quantity_is_unit(const char *text);

/* An engineering unit: the value shown is the SI value divided by `factor`. */
typedef struct {
    double factor;
    char symbol[24]; /* UTF-8: "kΩ", "mA/µm" */
} DisplayUnit;

DisplayUnit quantity_display_unit(const char *unit, double magnitude);

typedef struct {
    char text[64];
} NumberText;

/* "2.959 kΩ". Use within one expression: printf("%s", quantity_format(r, "Ohm", 4).text). */
NumberText quantity_format(double value, const char *unit, int digits);

/* As "%.*g", for 1 to 15 digits, several times faster. */
NumberText number_format(double value, int digits);
