/* SHA-256, for the cache and the manifest. */
#pragma once

#include <stddef.h>

typedef struct {
    char hex[65];
} Hash;

Hash hash_bytes(const void *bytes, size_t length);
