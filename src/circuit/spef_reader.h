/* What the parts of the SPEF reader share: its tokens, names and numbers. */
#pragma once

#include "base/text.h"
#include "circuit/spef.h"

enum { SPEF_NAME_LIMIT = 4096 };

typedef struct {
    const char *text;
    size_t length; /* 0 at the end of the file */
    size_t line;
} SpefToken;

typedef struct {
    const char *path;
    Error *error;
    Spef *spef;

    SpefToken token; /* the next one to be taken */
    const char *cursor;
    size_t line;

    char divider;
    char delimiter;
    char bus_open;
    char bus_close; /* may be 0 */
    double unit[3]; /* by SpefElementKind; 0 until the header gives it */
    Names map_indices;
    VEC(const char *) map_names;
    Names ports;
    VEC(double) port_loads;
    Text name; /* the last one taken, as written but with the name map applied */
} SpefReader;

#define spef_error(reader, ...) \
    error_at((reader)->error, (reader)->path, (reader)->token.line, __VA_ARGS__)

void spef_advance(SpefReader *reader);
/* The token `distance` places after the next one. */
SpefToken spef_peek(const SpefReader *reader, size_t distance);

bool spef_is_keyword(SpefToken token);
bool spef_is(SpefToken token, const char *word); /* in any letter case */
bool spef_is_value(SpefToken token);

/* Takes the next token if it is that word. */
bool spef_accept(SpefReader *reader, const char *word);
/* Whether another entry of the section follows. */
bool spef_has_entry(const SpefReader *reader);
/* Fails, saying what was expected and what was found. */
bool spef_unexpected(SpefReader *reader, const char *expected);

bool spef_take_number(SpefReader *reader, const char *what, double *value);
bool spef_take_value(SpefReader *reader, SpefElementKind kind, double *value);
bool spef_take_name(SpefReader *reader, const char *what);

/* The name without its escapes, kept with the Spef. */
const char *spef_plain_name(SpefReader *reader, const char *written);

/* A port's or pin's direction and attributes; leaves `pin->node` alone. */
bool spef_take_connection(SpefReader *reader, SpefPin *pin);
/* All that follows *D_NET or *R_NET, to its *END. */
bool spef_take_net(SpefReader *reader, bool reduced);
