/* Puts primitives into rounds. Those of one round do not overlap, so one copy serves them all. */
#ifndef LAYER_ROUNDS_H
#define LAYER_ROUNDS_H

#include "layer/drawing/places.h"

/*
 * A stretch is a run of consecutive primitives, numbered through all of a draw's instances. A long
 * draw is ordered one stretch at a time, to bound the memory.
 */
typedef struct layer_stretch {
    uint64_t first;
    uint32_t count, room;
    bool has_places;
    bool skips_joints; /* set by the caller: without places, a joint needs no round of its own */
    slbi_piece *pieces;
    slbi_triangle *outlines;
    uint32_t *order;
    void *scratch;
} layer_stretch;

typedef struct layer_round {
    uint32_t start, end; /* in the stretch's order */
    bool has_bounds;
    slb_rect bounds; /* empty if the round touches no pixel */
} layer_round;

/* Makes room for stretches of a draw of `total` primitives. Returns false without memory. */
bool layer_stretch_create(layer_stretch *out, uint64_t total);
void layer_stretch_release(layer_stretch *stretch);

/*
 * Moves on to the next stretch and orders it. If `places` is NULL, all primitives are assumed to
 * overlap.
 */
void layer_stretch_advance(layer_stretch *stretch, uint64_t total,
                           const layer_primitives *primitives, layer_places *places);

/* Returns the round that begins at position `start` of the stretch's order. */
layer_round layer_round_at(const layer_stretch *stretch, uint32_t start);

#endif
