#include "base/random.h"

#include "base/memory.h"

/* The output function of SplitMix64 (Steele, Lea and Flood). */
static uint64_t mix(uint64_t bits) {
    bits += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

uint64_t random_key(uint64_t seed, const char *purpose, uint64_t index) {
    uint64_t key = mix(seed);
    for (; *purpose; purpose++) {
        key = mix(key ^ (unsigned char)*purpose);
    }
    return mix(key ^ mix(index));
}

/* GSL takes 32 bits of seed. An odd multiple of the index keeps the streams of a purpose distinct,
 * where truncated keys would collide among some tens of thousands. */
gsl_rng *random_stream(uint64_t seed, const char *purpose, uint64_t index) {
    gsl_rng *stream = gsl_rng_alloc(gsl_rng_mt19937);
    if (!stream) {
        memory_exhausted();
    }
    gsl_rng_set(stream, (uint32_t)(random_key(seed, purpose, index >> 32) + index * 0x9e3779b1U));
    return stream;
}
