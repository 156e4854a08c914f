/* Sets of targets. */
#ifndef SLBI_TARGETS_H
#define SLBI_TARGETS_H

#include "common/base/base.h"

/* A bit for each target. */
typedef uint8_t slbi_targets;

static inline slbi_targets slbi_one_target(unsigned target)
{
    return (slbi_targets)(1U << target);
}

static inline slbi_targets slbi_first_targets(unsigned count)
{
    return (slbi_targets)((1U << count) - 1);
}

static inline bool slbi_targets_have(slbi_targets targets, unsigned target)
{
    return targets >> target & 1;
}

static inline unsigned slbi_targets_count(slbi_targets targets)
{
    unsigned count = 0;
    for (unsigned left = targets; left != 0; left &= left - 1)
        count++;
    return count;
}

/* The highest target's number plus one; 0 for the empty set. */
static inline unsigned slbi_targets_end(slbi_targets targets)
{
    unsigned end = 0;
    while (targets >> end != 0)
        end++;
    return end;
}

#endif
