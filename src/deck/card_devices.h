/* The transistors that a card offers, and the choice among them. */
#pragma once

#include "deck/card.h"

/* Start from {0}. Models inside a subcircuit belong to it and are left out. */
typedef struct {
    Names models[2]; /* by CardPolarity */
    Names subcircuits;
} CardDevices;

/* Whether `statement` is a MOSFET's .model. A bin's name, "nch.3", is given as "nch". */
bool card_mosfet_model(const char *statement, CardWord *name, CardPolarity *polarity);

/* Adds what a statement outside all subcircuits defines. */
void card_devices_add(CardDevices *devices, const char *statement);
void card_devices_free(CardDevices *devices);

/* `wanted` may be NULL. The device's name lasts as long as `devices`. */
bool card_devices_choose(const CardDevices *devices, CardPolarity polarity, const char *wanted,
                         CardDevice *device, Error *error);

/* Adds "a, b, c", cut short when there are many. */
void card_add_name_list(Text *text, const Names *names);
