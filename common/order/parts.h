/*
 * Gathers the bounds of a round into a few rectangles, trading copied pixels against calls. Pure.
 */
#ifndef SLBI_PARTS_H
#define SLBI_PARTS_H

#include "common/base/base.h"

typedef struct slbi_parts {
    slb_rect rects[8];
    size_t count;
    slb_rect whole;
} slbi_parts;

/* Adds a rectangle, or merges it with an earlier one. `parts` must start as all zero. */
void slbi_parts_add(slbi_parts *parts, slb_rect rect);

/* Merges all the rectangles into one, if one copy is cheaper. */
void slbi_parts_finish(slbi_parts *parts);

#endif
