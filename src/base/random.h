/* Random streams that depend on the seed and on what they are for, never on threads or order. */
#pragma once

#include <gsl/gsl_rng.h>
#include <stdint.h>

/* 64 well-mixed bits for item `index` of `purpose`. */
uint64_t random_key(uint64_t seed, const char *purpose, uint64_t index);

/* A generator started from that key. The caller frees it with gsl_rng_free. */
gsl_rng *random_stream(uint64_t seed, const char *purpose, uint64_t index);
