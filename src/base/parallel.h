/* Threads for pure computation. All are joined on return, so forking afterwards is safe. */
#pragma once

#include <stddef.h>

/* `thread` is below the number of jobs and picks scratch space; no result may depend on it. */
typedef void ParallelBody(void *context, size_t index, size_t thread);

/* Calls `body` once for each index below `count`. */
void parallel_for(size_t count, size_t jobs, ParallelBody *body, void *context);

/* The cores that this process may use. */
size_t parallel_core_count(void);
