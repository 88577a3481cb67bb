/* Growable arrays: `VEC(double) samples = {0}; vec_push(&samples, 1.0); vec_free(&samples);`.
 * The macros evaluate their vector more than once. */
#pragma once

#include "base/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define VEC(type)        \
    struct {             \
        type *items;     \
        size_t count;    \
        size_t capacity; \
    }
// NOLINTEND(bugprone-macro-parentheses)

/* Room for `needed` items; returns the storage, which may have moved. */
void *vec_grow(void *items, size_t *capacity, size_t needed, size_t size) NEVER_NULL;

#define vec_reserve(vec, needed) \
    ((vec)->items = vec_grow((vec)->items, &(vec)->capacity, needed, sizeof *(vec)->items))

/* Variadic, so that the item can be a compound literal. */
#define vec_push(vec, ...)                                                           \
    (vec_reserve(vec, (vec)->count + 1), (vec)->items[(vec)->count] = (__VA_ARGS__), \
     (void)(vec)->count++)

#define vec_last(vec) (&(vec)->items[(vec)->count - 1])

#define vec_free(vec) \
    (free((vec)->items), (vec)->items = NULL, (vec)->count = 0, (void)((vec)->capacity = 0))
