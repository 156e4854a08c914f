#ifndef TEST_RANDOM_H
#define TEST_RANDOM_H

#include <stdint.h>

/* A number below `limit`, by a 64-bit linear congruence: the same for a seed on every machine. */
static inline unsigned random_below(uint64_t *seed, unsigned limit)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (unsigned)((*seed >> 32) * limit >> 32);
}

#endif
