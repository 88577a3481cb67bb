#include "analysis/driver_params.h"

#include "base/quantity.h"

const Param driver_params[] = {
    {"vdd", PARAM_QUANTITY, "V", 0.05, 20, .fallback = "0.8V", .help = "supply voltage"},
    {"id0", PARAM_QUANTITY, "A", 1e-9, 1, .fallback = "1.4mA",
     .help = "alpha-power driver: drain current with gate and drain at the supply"},
    {"vt", PARAM_QUANTITY, "V", 0, 10, .fallback = "0.23V",
     .help = "alpha-power driver: threshold voltage"},
    {"alpha", PARAM_QUANTITY, "", 0.5, 3, .fallback = "1",
     .help = "alpha-power driver: velocity-saturation index"},
    {"vd0", PARAM_QUANTITY, "V", 0.005, 20, .fallback = "0.22V",
     .help = "alpha-power driver: saturation voltage with the gate at the supply"},
    {"rdrv", PARAM_QUANTITY, "Ohm", 0.01, 1e8,
     .help = "drive with an inverted copy of the input behind this resistance"},
    {0},
};

const Param driver_temperature_params[] = {
    {"temp", PARAM_QUANTITY, "K", 200, 700, .fallback = "300K",
     .help = "temperature of the driver's transistors"},
    {0},
};

const Param driver_input_params[] = {
    {"ramp", PARAM_QUANTITY, "s", 1e-14, 1e-5, .fallback = "1ns",
     .help = "0-100 % time of the driver's input"},
    {"edge", PARAM_CHOICE, .choices = "fall|rise", .fallback = "fall",
     .help = "edge at the driver's output"},
    {0},
};

const char *const driver_flag_names[] = {"id0", "vt", "alpha", "vd0", "rdrv", NULL};

static const char *const alpha_power_flags[] = {"id0", "vt", "alpha", "vd0", NULL};

bool driver_params_given(const Point *point) {
    for (const char *const *name = driver_flag_names; *name; name++) {
        if (point_given(point, *name)) {
            return true;
        }
    }
    return false;
}

static bool load_alpha_power(const Point *point, Driver *driver, Error *error) {
    double vdd = point_number(point, "vdd");
    AlphaPower device = {point_number(point, "id0"), point_number(point, "vt"),
                         point_number(point, "alpha"), point_number(point, "vd0")};
    if (device.threshold >= vdd) {
        return error_set(
            error, ERROR_INPUT, "--vt %s is not below --vdd %s, so the driver never conducts",
            quantity_format(device.threshold, "V", 4).text, quantity_format(vdd, "V", 4).text);
    }
    *driver = driver_alpha_power(device, vdd);
    return true;
}

bool driver_params_load(Task *task, Driver *driver, Error *error) {
    const Point *point = task_point(task);
    if (point_given(point, "rdrv")) {
        *driver = driver_resistor(point_number(point, "rdrv"), point_number(point, "vdd"));
        return point_refuse_given(point, alpha_power_flags, "has no effect with --rdrv", error);
    }
    return load_alpha_power(point, driver, error);
}
