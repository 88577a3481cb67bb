/* Boolean expressions of up to six variables, as truth tables. */
#pragma once

#include <stdint.h>

#include "base/error.h"

enum { TRUTH_NESTING_LIMIT = 64 };

/* Reads `! * ^ + ( ) 0 1` and the names. As in Liberty, ! binds first, then ^, then *, then +. */
bool truth_parse(const char *text, const char *const *names, size_t count, uint64_t *truth,
                 Error *error);
