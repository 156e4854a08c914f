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
    slbi_obstacle obstacle; /* that keeps its images from being drawn */
} slbi_kind;

typedef struct slbi_kinds {
    slbi_kind *all;
    uint32_t count, capacity;
    /* Spares most images the making of a state. `mode` is 0 in a slot that is empty. */
    struct {
        const slb_state *state;
        uint32_t mode, kind;
    } recent[64];
} slbi_kinds;

void slbi_kinds_clear(slbi_kinds *kinds);

/*
 * Finds the image's kind among the studio's, or adds it, which may make a program and change the
 * current one. Returns what keeps the image from being drawn, if anything does.
 */
slbi_obstacle slbi_kind_of(uint32_t *out, slb_tracker *tracker, const slb_image *image);

#endif
