#include "base/memory.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/vec.h"

enum { FIRST_BLOCK_SIZE = 256, LARGEST_BLOCK_SIZE = 1 << 20 };

struct ArenaBlock {
    struct ArenaBlock *older;
    size_t size;
    size_t used;
    alignas(max_align_t) char bytes[];
};

_Noreturn void memory_exhausted(void) {
    fputs("cntspice: out of memory\n", stderr);
    _exit(EXIT_RUN_FAILED);
}

static size_t byte_count(size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2) {
        memory_exhausted();
    }
    return bytes > 0 ? bytes : 1;
}

void *memory_new(size_t count, size_t size) {
    void *items = calloc(byte_count(count, size), 1);
    if (!items) {
        memory_exhausted();
    }
    return items;
}

void *memory_resize(void *items, size_t count, size_t size) {
    void *resized = realloc(items, byte_count(count, size));
    if (!resized) {
        memory_exhausted();
    }
    return resized;
}

void *memory_copy(const void *items, size_t count, size_t size) {
    void *copy = memory_resize(NULL, count, size);
    if (count > 0) {
        memcpy(copy, items, count * size);
    }
    return copy;
}

char *string_copy(const char *string) {
    return memory_copy(string, strlen(string) + 1, 1);
}

void *vec_grow(void *items, size_t *capacity, size_t needed, size_t size) {
    if (items && needed <= *capacity) {
        return items;
    }
    const size_t doubled = *capacity < 2 ? 4 : 2 * *capacity;
    *capacity = needed > doubled ? needed : doubled;
    return memory_resize(items, *capacity, size);
}

static void *arena_take(Arena *arena, size_t bytes, size_t alignment) {
    struct ArenaBlock *block = arena->newest;
    size_t start = block ? (block->used + alignment - 1) / alignment * alignment : 0;
    if (!block || start + bytes > block->size) {
        size_t size = block ? 2 * block->size : FIRST_BLOCK_SIZE;
        size = size > LARGEST_BLOCK_SIZE ? LARGEST_BLOCK_SIZE : size;
        size = size < bytes ? bytes : size;
        block = memory_resize(NULL, sizeof *block + size, 1);
        block->older = arena->newest;
        block->size = size;
        arena->newest = block;
        start = 0;
    }
    block->used = start + bytes;
    return block->bytes + start;
}

void *arena_new(Arena *arena, size_t count, size_t size) {
    const size_t bytes = byte_count(count, size);
    return memset(arena_take(arena, bytes, alignof(max_align_t)), 0, bytes);
}

char *arena_substring(Arena *arena, const char *start, size_t length) {
    char *copy = arena_take(arena, length + 1, 1);
    if (length > 0) {
        memcpy(copy, start, length);
    }
    copy[length] = '\0';
    return copy;
}

char *arena_string(Arena *arena, const char *string) {
    return arena_substring(arena, string, strlen(string));
}

char *arena_format(Arena *arena, const char *format, ...) {
    char *formatted = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&formatted, format, arguments);
    va_end(arguments);
    if (length < 0) {
        memory_exhausted();
    }
    char *copy = arena_substring(arena, formatted, (size_t)length);
    free(formatted);
    return copy;
}

void arena_free(Arena *arena) {
    while (arena->newest) {
        struct ArenaBlock *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
}
