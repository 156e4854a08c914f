/* Quirks are the known faults of drivers, in features that they claim to support. */
#ifndef SLBI_QUIRKS_H
#define SLBI_QUIRKS_H

#include "common/caps/features.h"

/* A bit for each row of the table. */
typedef uint32_t slbi_quirk_set;

/* Conditions on the device and on the target that a row may have, beside the driver's name. */
typedef enum slbi_trait {
    SLBI_IF_NOT_MESA = 1 << 0, /* Mesa's drivers share no code with the vendor's own */
    SLBI_IF_NOT_COHERENT = 1 << 1,
    SLBI_IF_ES2 = 1 << 2,
    SLBI_IF_NO_ALPHA = 1 << 3,
    SLBI_IF_RESOLVES_ITSELF = 1 << 4,
    SLBI_IF_FLIPPED = 1 << 5,
    SLBI_IF_LAYERED = 1 << 6,
    SLBI_IF_MESA = 1 << 7
} slbi_trait;

/* What a row does to the features that it names. A row with no effect given has SLBI_DOUBTS. */
typedef enum slbi_effect {
    SLBI_DOUBTS = 1 << 0, /* they give way to any other route, and are reported if there is none */
    SLBI_DOUBTS_FRAGCOORD = 1 << 1, /* the same, unless the program does without gl_FragCoord */
    SLBI_CLOSES = 1 << 2,           /* they are never used */
    SLBI_AVOIDS = 1 << 3, /* wrapping mends the fault, so they give way only to a coherent route */
    SLBI_LACKS_HIGHP = 1 << 4,
    SLBI_LIMITS_LENGTH = 1 << 5, /* a longer fragment shader links, but draws nothing right */
    SLBI_NEEDS_FETCHED_BUFFERS = 1 << 6, /* each buffer that a program can fetch must be there */
    SLBI_WARNS = 1 << 7, /* the row is only listed, since the caller's own calls cause the fault */
    SLBI_SKIPS_STATUS = 1 << 8,            /* the caller's framebuffer is taken to be complete */
    SLBI_FINISHES_BEFORE_DELETING = 1 << 9 /* glFinish comes before a copy's texture is deleted */
} slbi_effect;

enum {
    SLBI_ANY_DOUBT = SLBI_DOUBTS | SLBI_DOUBTS_FRAGCOORD
};

/* Returns the rows that match a device which has these features and traits. */
slbi_quirk_set slbi_quirks_match(const slb_facts *facts, slbi_feature_set features,
                                 unsigned traits);

/*
 * Returns the rows of `set` that concern this feature and operation, on a target with these traits.
 */
slbi_quirk_set slbi_quirks_doubting(slbi_quirk_set set, slb_feature feature, slb_op op,
                                    unsigned traits);

/* Returns the rows of `set` that have one of these effects. */
slbi_quirk_set slbi_quirks_with(slbi_quirk_set set, unsigned effects);

/* Returns the highest slbi_estimate_length that a fragment shader may have, or 0 for no limit. */
unsigned slbi_quirks_room(slbi_quirk_set set);

/* Returns the set's member at `index`, counting from 0, or NULL past the last. */
const slb_quirk *slbi_quirk_in(slbi_quirk_set set, size_t index);

#endif
