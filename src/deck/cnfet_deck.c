#include "deck/cnfet_deck.h"

#include <stdio.h>

#include "deck/deck.h"

#define N(value) deck_number(value).text

/* The voltage that turns the device on, between the gate and an inner end of the channel. */
static NumberText gate_drive(char type, const char *end) {
    NumberText drive;
    snprintf(drive.text, sizeof drive.text, "v(%s,%s)", type == 'n' ? "g" : end,
             type == 'n' ? end : "g");
    return drive;
}

/* The overdrive u and the share of weak inversion f are nodes. Written as one expression, the
 * current takes three times as long and leads Newton's method to false operating points. */
static void add_channel(Text *deck, char type, const Cnfet *device) {
    double thermal = device->thermal_voltage;
    double swing = device->slope_factor * thermal;
    double saturation = device->velocity * device->gate_length / device->mobility;
    text_printf(deck, "Bu u 0 V=max(%s,%s)+%s*abs(v(di,si))-(%s)\n", gate_drive(type, "si").text,
                gate_drive(type, "di").text, N(device->dibl), N(device->threshold));
    text_printf(deck, "Bf f 0 V=0.5-0.5*tanh(%s*v(u)+0.25)\n", N(0.5 / (CNFET_ALPHA * thermal)));
    text_printf(deck, "Bi di si I={tubes*%s}*ln(1+exp(%s*v(u)+%s*v(f)))*v(di,si)\n",
                N(device->inversion_capacitance * swing * device->velocity), N(1 / swing),
                N(CNFET_ALPHA / device->slope_factor));
    text_printf(deck, "+ *((%s-(%s)*v(f))^%s+abs(v(di,si))^%s)^(%s)\n", N(saturation),
                N(saturation - thermal), N(CNFET_BETA), N(CNFET_BETA), N(-1 / CNFET_BETA));
}

static void add_charge(Text *deck, char type, const char *end, const Cnfet *device) {
    double swing = device->slope_factor * device->thermal_voltage;
    double onset = device->threshold - CNFET_ALPHA * device->thermal_voltage / 2;
    text_printf(deck, "C%s %s %s Q='tubes*%s*ln(1+exp(%s*%s-(%s)))'\n", end,
                type == 'n' ? "g" : end, type == 'n' ? end : "g",
                N(device->inversion_capacitance * device->gate_length * swing / 2), N(1 / swing),
                gate_drive(type, end).text, N(onset / swing));
}

static void add_model(Text *deck, char type, const CnfetTech *tech, const Cnfet *device) {
    text_printf(deck, ".subckt cnfet_%c d g s tubes=%s width=%s lead=0 contacts=1\n", type,
                N(tech->finger_width / device->tube_pitch), N(tech->finger_width));
    for (const char *side = "ds"; *side; side++) {
        text_printf(deck, "R%c %c %ci {contacts*%s/max(tubes,1e-3)+max(lead,1e-3)}\n", *side, *side,
                    *side, N(device->series_resistance));
        text_printf(deck, "Cg%c g %c {tubes*%s+width*%s}\n", *side, *side,
                    N(device->fringe_capacitance), N(device->plug_capacitance));
    }
    add_channel(deck, type, device);
    add_charge(deck, type, "di", device);
    add_charge(deck, type, "si", device);
    text_add(deck, ".ends\n");
}

void cnfet_deck_add_models(Text *deck, const CnfetTech *tech, const Cnfet *device) {
    deck_comment(deck, "Virtual-source CNFET (Lee, Pop, Franklin, Haensch and Wong), %s at %g V",
                 tech->name, tech->design_vdd);
    add_model(deck, 'n', tech, device);
    add_model(deck, 'p', tech, device);
}

void cnfet_deck_add_options(Text *deck) {
    text_add(deck, ".options chgtol=1e-20 trtol=1\n");
}

void cnfet_deck_add_large_options(Text *deck) {
    text_add(deck, ".options chgtol=1e-18 pivrel=1e-12\n");
}
