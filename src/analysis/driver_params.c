#include "analysis/driver_params.h"

#include "analysis/driver/transistors.h"
#include "base/quantity.h"

const Param driver_params[] = {
    {"vdd", PARAM_QUANTITY, "V", 0.05, 20, .fallback = "0.8V",
     .help = "supply voltage; with --cell, by default its technology's"},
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
    {"card", PARAM_FILE, .help = "drive with an inverter of the MOSFETs in this SPICE model card"},
    {"wn", PARAM_QUANTITY, "m", 1e-9, 1e-2, .fallback = "1um",
     .help = "card driver: width of the n device"},
    {"wp", PARAM_QUANTITY, "m", 1e-9, 1e-2,
     .help = "card driver: width of the p device; twice --wn by default"},
    {"lg", PARAM_QUANTITY, "m", 1e-9, 1e-4,
     .help = "card driver: gate length, which a card does not state"},
    {"corner", PARAM_TEXT, .help = "card driver: the .lib section; by default the typical one"},
    {"nmos", PARAM_TEXT, .help = "card driver: the n model or subcircuit, where there are several"},
    {"pmos", PARAM_TEXT, .help = "card driver: the same for the p device"},
    {"cell", PARAM_TEXT, .help = "drive with this single-stage CNFET cell, such as INV_X4"},
    {"cell-tech", PARAM_MODEL, .fallback = "cnfet5", .help = "cell driver: its CNFET technology"},
    {"library", PARAM_MODEL, .fallback = "standard", .help = "cell driver: its library"},
    {"pin", PARAM_TEXT, .help = "cell driver: the input that switches; by default the first"},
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

#define ALPHA_POWER_FLAGS "id0", "vt", "alpha", "vd0"
#define CARD_FLAGS "card", "wn", "wp", "lg", "corner", "nmos", "pmos"
#define CELL_FLAGS "cell", "cell-tech", "library", "pin"

const char *const driver_flag_names[] = {ALPHA_POWER_FLAGS, "rdrv", CARD_FLAGS, CELL_FLAGS, NULL};

bool driver_params_given(const Point *point) {
    for (const char *const *name = driver_flag_names; *name; name++) {
        if (point_given(point, *name)) {
            return true;
        }
    }
    return false;
}

static bool load_alpha_power(Task *task, Row *row, Driver *driver, Error *error) {
    (void)row;
    const Point *point = task_point(task);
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

static bool load_resistor(Task *task, Row *row, Driver *driver, Error *error) {
    (void)row;
    (void)error;
    const Point *point = task_point(task);
    *driver = driver_resistor(point_number(point, "rdrv"), point_number(point, "vdd"));
    return true;
}

/* A kind is chosen by the first of its flags; the last kind is the default. */
static const struct {
    const char *const *flags;
    const char *refusal; /* of the other kinds' flags */
    bool (*load)(Task *task, Row *row, Driver *driver, Error *error);
} kinds[] = {
    {(const char *const[]){"rdrv", NULL}, "has no effect with --rdrv", load_resistor},
    {(const char *const[]){CARD_FLAGS, NULL}, "has no effect with --card", driver_load_card},
    {(const char *const[]){CELL_FLAGS, NULL}, "has no effect with --cell", driver_load_cell},
    {(const char *const[]){ALPHA_POWER_FLAGS, NULL}, "has no effect without --card or --cell",
     load_alpha_power},
};

bool driver_params_load(Task *task, Row *row, Driver *driver, Error *error) {
    const Point *point = task_point(task);
    size_t chosen = 0;
    while (chosen + 1 < COUNT_OF(kinds) && !point_given(point, kinds[chosen].flags[0])) {
        chosen++;
    }
    for (size_t other = 0; other < COUNT_OF(kinds); other++) {
        if (other != chosen &&
            !point_refuse_given(point, kinds[other].flags, kinds[chosen].refusal, error)) {
            return false;
        }
    }
    return kinds[chosen].load(task, row, driver, error);
}
