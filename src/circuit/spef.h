/* Extracted parasitics in the Standard Parasitic Exchange Format, IEEE 1481. Values are in SI; of
 * a min:typ:max triplet, the typical one. */
#pragma once

#include "base/names.h"

/* The far side of a capacitor that is not on its net. */
#define SPEF_GROUND SIZE_MAX
#define SPEF_OTHER_NET (SIZE_MAX - 1)

typedef enum { SPEF_RESISTOR, SPEF_INDUCTOR, SPEF_CAPACITOR } SpefElementKind;

typedef struct {
    SpefElementKind kind;
    size_t from; /* nodes of the net */
    size_t to;
    double value;
} SpefElement;

/* As the net sees it: an input port drives, like a cell's output. */
typedef enum { SPEF_DRIVES, SPEF_RECEIVES, SPEF_BIDIRECTIONAL } SpefRole;

typedef struct {
    size_t node;
    SpefRole role;
    bool is_port;
    double load; /* its *L; NAN when the file gives none */
} SpefPin;

/* Names have the name map applied and escapes removed, with '/' between levels and [] round bits.
 */
typedef struct {
    const char *name;
    const char *written; /* the name with its escapes and the file's own delimiters */
    size_t line;
    double stated_capacitance; /* on its *D_NET line */
    /* Of the wire, with coupling as if to ground and without pin loads: the sum of its capacitors,
     * or the stated total where it lists none. */
    double capacitance;
    bool reduced; /* an *R_NET, of which only the total is kept */
    const char **nodes;
    size_t node_count;
    SpefPin *pins;
    size_t pin_count;
    SpefElement *elements;
    size_t element_count;
} SpefNet;

typedef struct {
    VEC(SpefNet) nets;
    Names written_names; /* numbered as `nets` */
    Names plain_names;
    VEC(size_t) net_of_plain_name;
    Arena arena;
} Spef;

/* Free with spef_free after success. `text` is decoded already. */
bool spef_read(const char *path, Spef *spef, Error *error);
bool spef_parse(const char *path, const char *text, Spef *spef, Error *error);
void spef_free(Spef *spef);

/* By either of its names; NULL when there is none. */
const SpefNet *spef_find_net(const Spef *spef, const char *name);
