/* Gathers the bounds of a round into a few rectangles, so that no more is copied than pays. Pure.
 */
#ifndef SLBI_PARTS_H
#define SLBI_PARTS_H

#include "common/base/base.h"

typedef struct slbi_parts {
    slb_rect rects[8];
    size_t count;
    slb_rect whole;
} slbi_parts;

/* Start from all zero. */
void slbi_parts_add(slbi_parts *parts, slb_rect rect);

/* Makes one of them all, where that is the cheaper. */
void slbi_parts_finish(slbi_parts *parts);

#endif
