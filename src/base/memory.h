/* Allocation that never returns NULL: without memory the program says so and exits with 3. */
#pragma once

#include <stddef.h>
#include <stdlib.h>

#include "base/error.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NEVER_NULL __attribute__((returns_nonnull))

/* Zeroed. The caller frees the results of these four with free(). */
void *memory_new(size_t count, size_t size) NEVER_NULL;
void *memory_copy(const void *items, size_t count, size_t size) NEVER_NULL;
void *memory_resize(void *items, size_t count, size_t size) NEVER_NULL;
char *string_copy(const char *string) NEVER_NULL;

/* For when a library's own allocation fails. */
_Noreturn void memory_exhausted(void);

#define NEW(type, count) ((type *)memory_new(count, sizeof(type)))

/* Many small allocations with one lifetime. Start from {0}. */
typedef struct {
    struct ArenaBlock *newest;
} Arena;

void *arena_new(Arena *arena, size_t count, size_t size) NEVER_NULL; /* zeroed */
char *arena_string(Arena *arena, const char *string) NEVER_NULL;
char *arena_substring(Arena *arena, const char *start, size_t length) NEVER_NULL;
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2) NEVER_NULL;
void arena_free(Arena *arena);
