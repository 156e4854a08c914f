/* Comparing and joining the boxes of pieces. */
#ifndef SLBI_BOX_H
#define SLBI_BOX_H

#include "common/order/order.h"

static inline bool slbi_boxes_overlap(slbi_box a, slbi_box b)
{
    return (a.left < b.right) & (b.left < a.right) & (a.bottom < b.top) & (b.bottom < a.top);
}

static inline bool slbi_box_encloses(slbi_box a, slbi_box b)
{
    return (a.left <= b.left) & (b.right <= a.right) & (a.bottom <= b.bottom) & (b.top <= a.top);
}

static inline slbi_box slbi_boxes_joined(slbi_box a, slbi_box b)
{
    return (slbi_box){a.left < b.left ? a.left : b.left, a.bottom < b.bottom ? a.bottom : b.bottom,
                      a.right > b.right ? a.right : b.right, a.top > b.top ? a.top : b.top};
}

static inline slb_rect slbi_rect_of(slbi_box box)
{
    return (slb_rect){box.left, box.bottom, box.right - box.left, box.top - box.bottom};
}

#endif
