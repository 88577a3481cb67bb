/* A gate's currents and charges on a grid of its input and output voltages. */
#pragma once

#include <stddef.h>

#include "base/error.h"
#include "delay/driver.h"

/* Voltage i is (i - margin) * step; both rails lie on the grid. */
typedef struct {
    double step;
    size_t margin;
    size_t count;
} TableAxis;

typedef enum {
    TABLE_CURRENT, /* these three as in DriverState */
    TABLE_CHARGE,
    TABLE_SUPPLY_CURRENT,
    TABLE_INPUT_CHARGE,
    TABLE_QUANTITY_COUNT,
} TableQuantity;

typedef struct {
    double of[TABLE_QUANTITY_COUNT];
} TableEntry;

struct DriverTable {
    double vdd;
    TableAxis input;
    TableAxis output;
    double supply_charge; /* that the capacitances take from the supply as the output rises */
    double rest[2];       /* before each Edge; set by driver_from_table */
    TableEntry entries[];
};

/* Zeroed, with the grid that suits the supply. Free with free(). */
DriverTable *driver_table_new(double vdd);

double table_axis_voltage(const TableAxis *axis, size_t index);
TableEntry *driver_table_entry(DriverTable *table, size_t input, size_t output);

typedef struct {
    TableEntry value;
    TableEntry slope; /* along the output voltage */
} TablePoint;

/* Bicubic. Beyond the grid the input is held, and the output continues along the tangent. */
TablePoint driver_table_at(const DriverTable *table, double input, double output);
bool driver_table_covers(const DriverTable *table, double output);

/* Completes a filled table and makes a driver that borrows it and `subcircuit`. Fails when the
 * gate does not pull its output close to both rails. */
bool driver_from_table(DriverTable *table, const char *subcircuit, Driver *driver, Error *error);
