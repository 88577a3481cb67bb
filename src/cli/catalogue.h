/* Analyses and the other commands as one list, for dispatch, help and completion. */
#pragma once

#include "cli/options.h"

typedef struct {
    const char *name;
    const char *summary;
    const char *description;
    const char *example;
    const Analysis *analysis; /* one of these two */
    const Command *command;
} Entry;

typedef VEC(Entry) Catalogue;

Catalogue catalogue_new(void); /* free with vec_free */

/* For indices counted up from 0; NULL past the last. */
const Param *entry_param(const Entry *entry, size_t index);

/* The entry that the first one or two of `words` name, and how many they were. */
const Entry *catalogue_find(const Catalogue *catalogue, char *const *words, int *word_count,
                            Error *error);

/* Whether `word` starts commands of two words, as "layout" does. */
bool catalogue_has_family(const Catalogue *catalogue, const char *word);
