/* A cell's layout as labelled squares, one grid a network (Patil et al., "Design Methods for
 * Misaligned and Mispositioned Carbon-Nanotube Immune Circuits", section II and Table I).
 * Aligned tubes run down the columns. */
#pragma once

#include "layout/expr.h"

enum {
    LAYOUT_SQUARE_LIMIT = 16000000, /* in all networks together */
    LAYOUT_NETWORK_LIMIT = 10000,
    LAYOUT_CONTACT_LIMIT = 60000, /* names of wired contacts in one network */
};

typedef enum {
    SQUARE_ETCHED,
    SQUARE_UNDOPED,
    SQUARE_DOPED,
    SQUARE_GATE,
    SQUARE_CONTACT,
    SQUARE_WIRED, /* a contact joined by upper metal to the others of its name */
    SQUARE_RAIL,
    SQUARE_OUTPUT,
} SquareKind;

typedef struct {
    uint8_t kind;  /* a SquareKind */
    bool negated;  /* gates */
    uint16_t name; /* a gate's input, or a wired contact's name; else 0 */
} Square;

typedef enum { PULL_UP, PULL_DOWN } Pull;

typedef struct {
    Pull pull;
    char *output; /* the net that it drives */
    Expr intent;  /* when it should conduct; its inputs include those that only gates name */
    Names contacts;
    size_t rows;
    size_t columns;
    Square *squares; /* row by row, from the top */
} Network;

typedef struct {
    double pitch; /* the side of a square; 0 when the file does not say */
    VEC(Network) networks;
} Layout;

/* A pull-up and a pull-down that follow one another and drive one net. Either may be NULL. */
typedef struct {
    const Network *networks[2]; /* by Pull */
} LayoutStage;

typedef VEC(LayoutStage) LayoutStages;

/* The caller frees the list with vec_free. */
LayoutStages layout_stages(const Layout *layout);
const char *layout_stage_output(LayoutStage stage);

void network_free(Network *network);
void layout_free(Layout *layout);

const char *pull_name(Pull pull); /* "pullup", "pulldown" */

/* The square as a .grid file spells it. */
void network_add_label(Text *text, const Network *network, Square square);
/* The net of a gate or a named contact, else NULL. The caller frees it. */
char *network_pin_name(const Network *network, Square square);
/* Refuses a network without a rail contact or without an output contact. */
bool network_check_contacts(const Network *network, Error *error);
bool network_add_contact(Network *network, const char *name, size_t length, uint16_t *index,
                         Error *error);

static inline bool square_is_contact(Square square) {
    return square.kind >= SQUARE_CONTACT;
}

static inline bool square_blocks(Square square) {
    return square.kind <= SQUARE_UNDOPED;
}

static inline bool square_same(Square a, Square b) {
    return a.kind == b.kind && a.negated == b.negated && a.name == b.name;
}

static inline Literal square_literal(Square square) {
    return (Literal){square.name, square.negated};
}
