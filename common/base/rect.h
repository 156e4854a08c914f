/*
 * Rectangles. A caller's x + width may overflow an int. Cutting it by a rectangle that does not
 * overflow gives one that does not either.
 */
#ifndef SLBI_RECT_H
#define SLBI_RECT_H

#include "common/base/base.h"

static inline bool slbi_rect_is_empty(slb_rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

static inline int64_t slbi_rect_area(slb_rect rect)
{
    return (int64_t)rect.width * rect.height;
}

/* The intersection, or all zero if there is none. */
slb_rect slbi_rect_cut(slb_rect rect, slb_rect by);

/* The smallest rectangle that encloses both, ignoring an empty one. Neither may overflow. */
slb_rect slbi_rect_join(slb_rect a, slb_rect b);

#endif
