#include "common/order/parts.h"

#include "common/base/rect.h"

enum {
    /* One more copy call counts as this many pixels, since a tiled GPU runs a job for each. */
    CALL_COST = 256 * 256
};

static int64_t cost_of(const slbi_parts *parts)
{
    int64_t cost = 0;
    for (size_t i = 0; i < parts->count; i++)
        cost += CALL_COST + slbi_rect_area(parts->rects[i]);
    return cost;
}

void slbi_parts_add(slbi_parts *parts, slb_rect rect)
{
    size_t best = parts->count;
    int64_t least =
        parts->count < SLBI_COUNT(parts->rects) ? CALL_COST + slbi_rect_area(rect) : INT64_MAX;
    for (size_t i = 0; i < parts->count && least > 0; i++) {
        const int64_t growth =
            slbi_rect_area(slbi_rect_join(parts->rects[i], rect)) - slbi_rect_area(parts->rects[i]);
        best = growth < least ? i : best;
        least = growth < least ? growth : least;
    }
    parts->rects[best] = best < parts->count ? slbi_rect_join(parts->rects[best], rect) : rect;
    parts->count += best == parts->count;
    parts->whole = slbi_rect_join(parts->whole, rect);
}

void slbi_parts_finish(slbi_parts *parts)
{
    if (parts->count > 1 && CALL_COST + slbi_rect_area(parts->whole) <= cost_of(parts)) {
        parts->rects[0] = parts->whole;
        parts->count = 1;
    }
}
