/* Sets of targets. The loops have a fixed length and no branches, so compilers vectorise them. */
#ifndef SLBI_LANES_H
#define SLBI_LANES_H

#include "common/base/base.h"

/* A set of targets. Each target has one bit, which is called its lane. */
typedef uint32_t slbi_lanes;
#define SLBI_ALL_LANES UINT32_C(0xFF)

static const slbi_lanes slbi_lane_bits[SLB_MAX_TARGETS] = {1, 2, 4, 8, 16, 32, 64, 128};

static inline slbi_lanes slbi_first_lanes(unsigned count)
{
    return (1U << count) - 1;
}

static inline unsigned slbi_lanes_count(slbi_lanes lanes)
{
    /* Digit n is the number of bits in n. */
    const uint64_t counts = UINT64_C(0x4332322132212110);
    return (unsigned)((counts >> 4 * (lanes & 15) & 15) + (counts >> 4 * (lanes >> 4) & 15));
}

static inline slbi_lanes slbi_without_lowest(slbi_lanes lanes)
{
    return lanes & (lanes - 1);
}

/* The set must not be empty. */
static inline int slbi_lowest_lane(slbi_lanes lanes)
{
#ifdef __GNUC__
    return __builtin_ctz(lanes);
#else
    return (int)slbi_lanes_count((lanes & (0 - lanes)) - 1);
#endif
}

/* Returns the targets in which the two arrays differ, within these bits. */
SLBI_INLINE slbi_lanes slbi_lanes_differing(const uint32_t a[SLB_MAX_TARGETS],
                                            const uint32_t b[SLB_MAX_TARGETS], uint32_t bits)
{
    slbi_lanes lanes = 0;
    for (unsigned i = 0; i < SLB_MAX_TARGETS; i++)
        lanes |= (0U - (((a[i] ^ b[i]) & bits) != 0)) & slbi_lane_bits[i];
    return lanes;
}

/* Returns the targets in which these bits have this value. */
SLBI_INLINE slbi_lanes slbi_lanes_holding(const uint32_t values[SLB_MAX_TARGETS], uint32_t bits,
                                          uint32_t value)
{
    slbi_lanes lanes = 0;
    for (unsigned i = 0; i < SLB_MAX_TARGETS; i++)
        lanes |= (0U - ((values[i] & bits) == value)) & slbi_lane_bits[i];
    return lanes;
}

#endif
