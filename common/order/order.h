/*
 * The order of a batch. Pure. Items fall into rounds, each of which begins with one copy or
 * barrier. An item that needs a copy or barrier goes into the round after that of the latest
 * earlier item that it overlaps. Any other item may share that item's round. So the number of
 * rounds is the largest number of such items in one chain of overlaps.
 */
#ifndef SLBI_ORDER_H
#define SLBI_ORDER_H

#include "common/order/triangle.h"

enum {
    SLBI_RANK_BITS = 21,
    SLBI_MOST_PIECES = (1 << SLBI_RANK_BITS) - 1
};

/* A rectangle of pixels. An empty box is all zero. */
typedef struct slbi_box {
    uint16_t left, bottom, right, top;
} slbi_box;

/* A piece is one thing to be ordered: an item of a batch, or a triangle of a draw in the layer. */
typedef struct slbi_piece {
    slbi_box box;
    uint32_t group;  /* a group can be drawn together; less than the number of pieces */
    bool needs_sync; /* it cannot see what was drawn since the last copy or barrier */
    /* slbi_order fills in these members. */
    uint8_t size_class;
    uint64_t rank; /* its round, its step in that round, and its group */
} slbi_piece;

static inline uint32_t slbi_round_of(const slbi_piece *piece)
{
    return (uint32_t)(piece->rank >> 2 * SLBI_RANK_BITS);
}

size_t slbi_order_scratch_size(uint32_t count);

/* Ranks the pieces, and writes their indices to `order` by rank. Equal ranks keep their order. */
void slbi_order(slbi_piece *pieces, uint32_t count, uint32_t *order, void *scratch);

/*
 * Like slbi_order, where each piece lies within both its box and its triangle. If comparing crowded
 * triangles would take more than linear time, the later pieces are compared by their boxes alone.
 */
void slbi_order_triangles(slbi_piece *pieces, const slbi_triangle *triangles, uint32_t count,
                          uint32_t *order, void *scratch);

#endif
