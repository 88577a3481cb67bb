/* "Did you mean": offer every known name, then ask for the nearest. */
#pragma once

#include <stddef.h>

/* Start from {.typed = what the user wrote}. Offered names must outlive it. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL while nothing is near enough */
    size_t distance;
    char hint[128];
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

/* "; did you mean NAME?" or "", to end a message. */
const char *suggestion_hint(Suggestion *suggestion);
