/* Disjoint sets over numbered nodes. sets_join leaves the lowest node as the root of a set. */
#pragma once

#include <stdint.h>

#include "base/memory.h"

/* Every node in a set of its own. The caller frees it. */
uint32_t *sets_new(size_t count) NEVER_NULL;
uint32_t sets_find(uint32_t *sets, uint32_t node);
void sets_join(uint32_t *sets, uint32_t a, uint32_t b);
/* Overwrites each entry with its set's number, counted from 0 by first member; returns how many. */
size_t sets_number(uint32_t *sets, size_t count);
