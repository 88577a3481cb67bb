/* Names that go unquoted into SPICE, Verilog and Liberty: a letter, then letters, digits and
 * underscores. */
#pragma once

#include "base/xml.h"

enum { PLAIN_NAME_LIMIT = 48 };

bool plain_name_check(const xmlNode *node, const char *name, Error *error);

/* Splits an attribute at blanks and commas into at most `limit` such names, kept in the arena.
 * An absent attribute gives none. */
bool plain_name_list(const xmlNode *node, const char *attribute, size_t limit, Arena *arena,
                     const char **names, size_t *count, Error *error);

/* The place of `name`, or `count`. SPICE ignores letter case, and so does this. */
size_t plain_name_find(const char *const *names, size_t count, const char *name);

/* An error for a name that is not among `names`, with the nearest one. */
bool plain_name_unknown(const xmlNode *node, const char *what, const char *name,
                        const char *const *names, size_t count, Error *error);
