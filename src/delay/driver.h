/* The inverting gate that drives a wire, as a current and a charge of its two terminal voltages. */
#pragma once

#include <stdbool.h>

/* Of the driver's output; its input goes the other way. In the order of --edge. */
typedef enum { EDGE_FALL, EDGE_RISE } Edge;

/* One transistor after Sakurai and Newton, in magnitudes. With u = max(Vgs - Vt, 0)/(Vdd - Vt),
 * I = min(Id0 u^alpha, (Id0/Vd0) u^(alpha/2) Vds). */
typedef struct {
    double full_current;       /* Id0 */
    double threshold;          /* Vt */
    double alpha;              /* velocity-saturation index */
    double saturation_voltage; /* Vd0 */
} AlphaPower;

typedef enum {
    DRIVER_ALPHA_POWER, /* two mirror-image devices */
    DRIVER_RESISTOR,    /* the source Vdd - Vin behind a resistance */
    DRIVER_TABLE,       /* characterised transistors: a model card or a CNFET cell */
} DriverKind;

typedef struct DriverTable DriverTable;

/* A value, to be copied freely; it borrows `table` and `subcircuit`. The electrical fields are
 * those of size 1, so read them through the functions below. */
typedef struct {
    DriverKind kind;
    double vdd;
    double size;          /* so many unit drivers in parallel; need not be whole */
    AlphaPower device[2]; /* the one that makes each Edge; for a table, a fit to it */
    double resistance;
    /* To ground. The constructors leave them 0, and a caller may set them. For a table they are
     * means over the swing of what the table holds, for methods that need a constant. */
    double input_capacitance;
    double output_capacitance;
    const DriverTable *table;
    const char *subcircuit; /* of a table's transistors, as deck/driver.h describes it */
} Driver;

Driver driver_alpha_power(AlphaPower device, double vdd);
Driver driver_resistor(double resistance, double vdd);
/* `factor` times as wide. */
Driver driver_scaled(const Driver *driver, double factor);

/* The device that makes `edge`, at the driver's size. Not for a resistor. */
AlphaPower driver_device(const Driver *driver, Edge edge);
/* The resistor, or the device's Vd0/Id0 once it is fully on, at the driver's size. */
double driver_on_resistance(const Driver *driver, Edge edge);
double driver_input_capacitance(const Driver *driver);
double driver_output_capacitance(const Driver *driver);

/* The wire receives current - d(charge)/dt. */
typedef struct {
    double current;
    double conductance; /* -d(current)/d(output) */
    double charge;
    double capacitance;        /* d(charge)/d(output) */
    double supply_current;     /* conducted from the supply */
    double supply_conductance; /* -d(supply_current)/d(output) */
} DriverState;

DriverState driver_state(const Driver *driver, double input, double output);

/* Where the output rests before `edge`: a rail, less what leakage drops. */
double driver_rest_voltage(const Driver *driver, Edge edge);

/* What the driver's own capacitances add to the charge that an edge takes from the supply (for a
 * fall: to that and the charge that leaves the wire). */
double driver_switched_charge(const Driver *driver, Edge edge);

double alpha_power_current(const AlphaPower *device, double vdd, double gate, double drain);
