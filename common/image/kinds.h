/* Images are of one kind if they need the same state and program. Kinds last for one call. */
#ifndef SLBI_KINDS_H
#define SLBI_KINDS_H

#include "common/lowering/verdict.h"

typedef struct slbi_kind {
    slb_state state;
    unsigned steps; /* a sum of slbi_image_step */
    /* Whether the colour stays straight up to the blend, so that opacity scales only alpha. */
    bool stays_straight;
    bool is_copied;
    unsigned program;
    slbi_obstacle obstacle; /* why images of this kind cannot be drawn */
} slbi_kind;

typedef struct slbi_kinds {
    slbi_kind *all;
    uint32_t count, capacity;
    /* A cache of kinds, so that most images need not build a state. An empty slot's `mode` is 0. */
    struct {
        const slb_state *state;
        uint32_t mode, kind;
    } recent[64];
} slbi_kinds;

void slbi_kinds_clear(slbi_kinds *kinds);

/*
 * Sets `out` to the index of the image's kind. Adding a new kind may link a program and change the
 * current program. Returns the obstacle if the image cannot be drawn.
 */
slbi_obstacle slbi_kind_of(uint32_t *out, slb_tracker *tracker, const slb_image *image);

#endif
