/*
 * Finds the highest rank among the ranked pieces that a box overlaps, exactly. All boxes are known
 * beforehand, so they are split again and again by the edge in which they differ most. That
 * separates them by position, size and shape alike, at any scale. Each node has the bounding box
 * and the highest rank of its pieces, so a search skips nodes that miss the box or rank too low.
 */
#ifndef SLBI_TREE_H
#define SLBI_TREE_H

#include "common/order/order.h"

typedef struct slbi_tree {
    struct slbi_tree_node *nodes;
    uint32_t *leaf_of; /* for each piece */
} slbi_tree;

size_t slbi_tree_size(uint32_t count);

/*
 * Returns a tree in `memory` with a place for each piece, and none ranked. `count` must not be 0.
 */
slbi_tree slbi_tree_start(const slbi_piece *pieces, uint32_t count, void *memory);

/* Returns the highest rank among the added pieces that the box overlaps, or `least` if higher. */
uint64_t slbi_tree_highest(const slbi_tree *tree, slbi_box box, uint64_t least);
void slbi_tree_add(slbi_tree *tree, uint32_t index, slbi_box box, uint64_t rank);

#endif
