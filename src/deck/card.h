/* A user's MOSFET model card, checked and flattened so that a deck needs no other file. */
#pragma once

#include "deck/card_lines.h"

typedef enum { CARD_NMOS, CARD_PMOS } CardPolarity;

/* What is NULL is found in the card, which must then leave no doubt. */
typedef struct {
    const char *section;
    const char *devices[2]; /* by CardPolarity: a model, or a subcircuit with pins d g s b */
} CardChoice;

typedef struct {
    const char *name;
    bool is_subcircuit;
} CardDevice;

typedef struct {
    CardLines source;
    const char *guessed_section; /* the typical corner, when none of several was chosen */
    CardDevice devices[2];
    double scale; /* of the card's lengths, from its .option scale */
    Text text;    /* the statements that the two devices need */
} Card;

/* Free with card_free after success. Pass file_read_text to read from disk. */
bool card_read(const char *path, const CardChoice *choice, CardReader *read, Card *card,
               Error *error);
void card_free(Card *card);

typedef struct {
    double widths[2]; /* by CardPolarity */
    double length;
    double temperature;
} CardInverter;

/* The card and an inverter of its devices, as the subcircuit that deck/driver.h describes. */
void deck_add_card_inverter(Text *deck, const Card *card, const CardInverter *inverter);

/* Its parts, for other circuits. `connections` is the rest of the element's name, and its pins. */
void deck_add_card_models(Text *deck, const Card *card, double temperature);
void deck_add_card_device(Text *deck, const Card *card, const CardInverter *sizes,
                          CardPolarity polarity, const char *connections, const char *copies);
