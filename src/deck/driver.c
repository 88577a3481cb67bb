#include "deck/driver.h"

#include "deck/deck.h"

/* ngspice differentiates pow(0, a) to an error for a < 1, so the drive stays just above zero. */
#define LEAST_DRIVE "1e-30"

static void add_device(Text *deck, const char *name, const AlphaPower *device, double vdd) {
    text_printf(deck, ".func %s_drive(vgs) {max((vgs-%s)/%s, " LEAST_DRIVE ")}\n", name,
                deck_number(device->threshold).text, deck_number(vdd - device->threshold).text);
    text_printf(deck, ".func %s(vgs, vds) {%s*min(pow(%s_drive(vgs), %s),", name,
                deck_number(device->full_current).text, name, deck_number(device->alpha).text);
    text_printf(deck, " pow(%s_drive(vgs), %s)*vds/%s)}\n", name,
                deck_number(device->alpha / 2).text, deck_number(device->saturation_voltage).text);
}

static void add_alpha_power(Text *deck, const Driver *driver) {
    deck_comment(deck, "Alpha-power inverter: I = Id0*min(u^alpha, u^(alpha/2)*Vds/Vd0),");
    deck_comment(deck, "with u = max(Vgs - Vt, 0)/(Vdd - Vt), for two mirror-image devices");
    add_device(deck, "channel", &driver->device[EDGE_FALL], driver->vdd);
    text_add(deck, ".subckt driver in out vdd size=1\n"
                   "Bdown out 0 I={size*channel(v(in), v(out))}\n"
                   "Bup vdd out I={size*channel(v(vdd,in), v(vdd,out))}\n");
}

static void add_resistor(Text *deck, const Driver *driver) {
    NumberText resistance = deck_number(driver->resistance);
    deck_comment(deck, "Resistor driver: the source Vdd - Vin behind a resistance");
    text_add(deck, ".subckt driver in out vdd size=1\n"
                   "Einvert source 0 vdd in 1\n");
    text_printf(deck, "Rdrive source out {%s/size}\n", resistance.text);
    deck_comment(deck, "The supply pays for the current that pulls the output up");
    text_printf(deck,
                "Bsupply vdd 0 I={size/%s*(v(in) <= 0 ? v(source,out) :"
                " (v(vdd,in) <= 0 ? 0 : max(v(source,out), 0)))}\n",
                resistance.text);
}

static void add_capacitor(Text *deck, const char *node, double capacitance) {
    if (capacitance > 0) {
        text_printf(deck, "C%s %s 0 {%s*size}\n", node, node, deck_number(capacitance).text);
    }
}

void deck_add_driver_definition(Text *deck, const Driver *driver) {
    if (driver->kind == DRIVER_TABLE) {
        text_add(deck, driver->subcircuit);
        return;
    }
    if (driver->kind == DRIVER_RESISTOR) {
        add_resistor(deck, driver);
    } else {
        add_alpha_power(deck, driver);
    }
    add_capacitor(deck, "in", driver->input_capacitance);
    add_capacitor(deck, "out", driver->output_capacitance);
    text_add(deck, ".ends driver\n");
}

void deck_add_driver(Text *deck, const Driver *driver, const char *name, const char *input,
                     const char *output, const char *supply) {
    text_printf(deck, "X%s %s %s %s driver size=%s\n", name, input, output, supply,
                deck_number(driver->size).text);
}

static void add_device_params(Text *deck, const Driver *driver, Edge edge, const char *suffix) {
    AlphaPower device = driver_device(driver, edge);
    text_printf(deck, ".param id0%s=%s vt%s=%s alpha%s=%s vd0%s=%s\n", suffix,
                deck_number(device.full_current).text, suffix, deck_number(device.threshold).text,
                suffix, deck_number(device.alpha).text, suffix,
                deck_number(device.saturation_voltage).text);
}

void deck_add_driver_params(Text *deck, const Driver *driver) {
    switch (driver->kind) {
    case DRIVER_ALPHA_POWER:
        add_device_params(deck, driver, EDGE_FALL, "");
        break;
    case DRIVER_RESISTOR:
        text_printf(deck, ".param rdrv=%s\n",
                    deck_number(driver_on_resistance(driver, EDGE_FALL)).text);
        break;
    case DRIVER_TABLE:
        deck_comment(deck, "Alpha-power fit to the driver's transistors");
        add_device_params(deck, driver, EDGE_FALL, "_n");
        add_device_params(deck, driver, EDGE_RISE, "_p");
        break;
    }
}

void deck_add_rest(Text *deck, const char *output, double voltage) {
    text_printf(deck, ".nodeset v(%s)=%s\n", output, deck_number(voltage).text);
}
