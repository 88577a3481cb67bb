#include "delay/driver.h"

#include "delay/driver_table.h"

#include <assert.h>
#include <math.h>

Driver driver_alpha_power(AlphaPower device, double vdd) {
    return (Driver){.kind = DRIVER_ALPHA_POWER, .vdd = vdd, .size = 1, .device = {device, device}};
}

Driver driver_resistor(double resistance, double vdd) {
    return (Driver){.kind = DRIVER_RESISTOR, .vdd = vdd, .size = 1, .resistance = resistance};
}

Driver driver_scaled(const Driver *driver, double factor) {
    Driver scaled = *driver;
    scaled.size *= factor;
    return scaled;
}

AlphaPower driver_device(const Driver *driver, Edge edge) {
    assert(driver->kind != DRIVER_RESISTOR);
    AlphaPower device = driver->device[edge];
    device.full_current *= driver->size;
    return device;
}

double driver_on_resistance(const Driver *driver, Edge edge) {
    if (driver->kind == DRIVER_RESISTOR) {
        return driver->resistance / driver->size;
    }
    AlphaPower device = driver_device(driver, edge);
    return device.saturation_voltage / device.full_current;
}

double driver_input_capacitance(const Driver *driver) {
    return driver->input_capacitance * driver->size;
}

double driver_output_capacitance(const Driver *driver) {
    return driver->output_capacitance * driver->size;
}

typedef struct {
    double current;
    double conductance;
} Channel;

static Channel channel(const AlphaPower *device, double vdd, double gate, double drain) {
    if (gate <= device->threshold) {
        return (Channel){0, 0};
    }
    double drive = (gate - device->threshold) / (vdd - device->threshold);
    double root = device->alpha == 1 ? sqrt(drive) : pow(drive, device->alpha / 2);
    double saturated = device->full_current * root * root;
    double conductance = device->full_current / device->saturation_voltage * root;
    if (conductance * drain < saturated) {
        return (Channel){conductance * drain, conductance};
    }
    return (Channel){saturated, 0};
}

double alpha_power_current(const AlphaPower *device, double vdd, double gate, double drain) {
    return channel(device, vdd, gate, drain).current;
}

static DriverState alpha_power_state(const Driver *driver, double input, double output) {
    double vdd = driver->vdd;
    Channel down = channel(&driver->device[EDGE_FALL], vdd, input, output);
    Channel up = channel(&driver->device[EDGE_RISE], vdd, vdd - input, vdd - output);
    return (DriverState){.current = up.current - down.current,
                         .conductance = up.conductance + down.conductance,
                         .supply_current = up.current,
                         .supply_conductance = up.conductance};
}

/* The resistor hangs on the rail that the input selects, and while the input moves, on the rail
 * that its current can come from. */
static DriverState resistor_state(const Driver *driver, double input, double output) {
    double current = (driver->vdd - input - output) / driver->resistance;
    bool from_supply = input <= 0 || (input < driver->vdd && current > 0);
    return (DriverState){.current = current,
                         .conductance = 1 / driver->resistance,
                         .supply_current = from_supply ? current : 0,
                         .supply_conductance = from_supply ? 1 / driver->resistance : 0};
}

static DriverState unit_state(const Driver *driver, double input, double output) {
    if (driver->kind == DRIVER_TABLE) {
        const TablePoint at = driver_table_at(driver->table, input, output);
        return (DriverState){at.value.of[TABLE_CURRENT],        -at.slope.of[TABLE_CURRENT],
                             at.value.of[TABLE_CHARGE],         at.slope.of[TABLE_CHARGE],
                             at.value.of[TABLE_SUPPLY_CURRENT], -at.slope.of[TABLE_SUPPLY_CURRENT]};
    }
    DriverState unit = driver->kind == DRIVER_RESISTOR ? resistor_state(driver, input, output)
                                                       : alpha_power_state(driver, input, output);
    unit.capacitance = driver->output_capacitance;
    unit.charge = driver->output_capacitance * output;
    return unit;
}

DriverState driver_state(const Driver *driver, double input, double output) {
    const DriverState unit = unit_state(driver, input, output);
    double size = driver->size;
    return (DriverState){size * unit.current,        size * unit.conductance,
                         size * unit.charge,         size * unit.capacitance,
                         size * unit.supply_current, size * unit.supply_conductance};
}

double driver_rest_voltage(const Driver *driver, Edge edge) {
    if (driver->kind == DRIVER_TABLE) {
        return driver->table->rest[edge];
    }
    return edge == EDGE_FALL ? driver->vdd : 0;
}

double driver_switched_charge(const Driver *driver, Edge edge) {
    const double coupled = driver->table ? driver->size * driver->table->supply_charge : 0;
    return edge == EDGE_RISE ? driver_output_capacitance(driver) * driver->vdd + coupled : -coupled;
}
