/* Tubes as circuit elements. A strand is the stretch of a tube from one contact to the next; one
 * that meets an etched or undoped square on the way is no strand. */
#pragma once

#include "layout/regions.h"

/* A network's contacts, numbered; those beside these two follow. */
enum { CONTACT_RAIL, CONTACT_OUTPUT, CONTACT_FIRST_INNER };

typedef struct {
    const Network *network;
    Regions regions;
    uint32_t *of_region; /* for regions that are contacts */
    size_t count;
} Contacts;

/* The network must outlive them. Free with contacts_free. */
Contacts contacts_find(const Network *network);
void contacts_free(Contacts *contacts);

typedef struct {
    Literal literal;
    double lead; /* squares of doped tube before it */
} StrandGate;

typedef struct {
    uint32_t from; /* contacts */
    uint32_t to;
    size_t first_gate;
    size_t gate_count;
    double tail;  /* squares of doped tube after the last gate */
    double tubes; /* how many lie alike */
} Strand;

/* Start from {0}. `keys` spells strand i as its name i. */
typedef struct {
    VEC(Strand) list;
    VEC(StrandGate) gates;
    Names keys;
} Strands;

void strands_free(Strands *strands);

/* Two contacts that touch, with no tube between them. */
static inline bool strand_is_metal(const Strand *strand) {
    return strand->gate_count == 0 && strand->tail == 0;
}

/* Follows tubes square by square. Set the first four fields. */
typedef struct {
    const Contacts *contacts;
    Strands *strands;
    double tubes;
    double resolution; /* doped lengths are rounded to this many squares, so that more lie alike */
    bool from_contact;
    uint32_t from;
    uint32_t region;
    double doped;
    VEC(StrandGate) gates;
} Tracer;

/* The tube runs `length` squares through that square. */
void tracer_step(Tracer *tracer, size_t square, double length);
/* Ends the tube and frees the tracer's storage; the next step starts another. */
void tracer_end(Tracer *tracer);

/* Whether the sets together join the rail to the output. `on` has one entry an input. */
bool strands_conduct(const Contacts *contacts, const Strands *const *sets, size_t set_count,
                     const bool *on);
