#include "common/order/order.h"

#include <string.h>

#include "common/order/grid.h"
#include "common/order/tree.h"

#define STEP (UINT64_C(1) << SLBI_RANK_BITS)
#define ROUND (STEP << SLBI_RANK_BITS)

enum {
    /* The grids may take this many steps for each piece, which costs less than the tree does. */
    GRID_STEPS = 64,
    /*
     * Triangles get more steps. The tree compares only boxes, so it may add needless rounds, and
     * those cost more than the steps do.
     */
    TRIANGLE_STEPS = 1024
};

/* The grids, the tree and the sorting use the memory in turn. Sorting takes the least. */
size_t slbi_order_scratch_size(uint32_t count)
{
    const size_t for_grids = slbi_grid_size(count);
    const size_t for_tree = slbi_tree_size(count);
    return for_grids > for_tree ? for_grids : for_tree;
}

/* Returns the lowest rank in the piece's group that draws it after a piece of rank `beneath`. */
static uint64_t rank_above(const slbi_piece *piece, uint64_t beneath)
{
    if (piece->needs_sync)
        return beneath - beneath % ROUND + ROUND + piece->group;
    const uint64_t beside = beneath - beneath % STEP + piece->group;
    return beside >= beneath ? beside : beside + STEP;
}

/* A counting sort by one part of the rank. It keeps the order of equals. */
static void sort_by(const slbi_piece *pieces, uint32_t count, unsigned shift, const uint32_t *from,
                    uint32_t *to, uint32_t *starts)
{
    memset(starts, 0, (count + 2) * sizeof *starts);
    for (uint32_t i = 0; i < count; i++)
        starts[(pieces[i].rank >> shift) % STEP + 1]++;
    for (uint32_t value = 0; value < count; value++)
        starts[value + 1] += starts[value];
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t index = from ? from[i] : i;
        to[starts[(pieces[index].rank >> shift) % STEP]++] = index;
    }
}

/* Ranks pieces until the grids have used up their steps, and returns how many it has ranked. */
static uint32_t rank_by_grids(slbi_piece *pieces, const slbi_triangle *triangles, uint32_t count,
                              char *memory)
{
    uint32_t members[SLBI_SIZE_CLASSES + 1] = {0};
    for (slbi_piece *piece = pieces; piece < pieces + count; piece++) {
        piece->size_class = piece->box.right ? slbi_size_class(piece->box) : SLBI_SIZE_CLASSES;
        members[piece->size_class]++;
    }
    /*
     * The largest size class comes first, since an overlap there often saves searching the others.
     */
    slbi_grid grids[SLBI_SIZE_CLASSES];
    slbi_grid *grid_of[SLBI_SIZE_CLASSES] = {NULL};
    slbi_grid *end = grids;
    for (uint8_t size_class = SLBI_SIZE_CLASSES; size_class-- > 0;) {
        if (members[size_class] == 0)
            continue;
        grid_of[size_class] = end;
        *end = slbi_grid_start(pieces, count, size_class, members[size_class], memory);
        end++->triangles = triangles;
        memory += slbi_grid_size(members[size_class]);
    }
    const uint64_t most_steps = (uint64_t)(triangles ? TRIANGLE_STEPS : GRID_STEPS) * count;
    uint32_t ranked = 0;
    for (uint64_t steps = 0; ranked < count && steps <= most_steps; ranked++) {
        slbi_piece *piece = &pieces[ranked];
        piece->rank = piece->group;
        if (piece->size_class == SLBI_SIZE_CLASSES)
            continue;
        steps = 0;
        for (slbi_grid *grid = grids; grid < end; grid++) {
            piece->rank = slbi_grid_highest(grid, ranked, piece->box, piece->rank);
            steps += grid->steps;
        }
        piece->rank = rank_above(piece, piece->rank);
        slbi_grid_add(grid_of[piece->size_class], ranked, piece->box, piece->rank);
    }
    return ranked;
}

/* Ranks the pieces that follow the first `ranked`. */
static void rank_by_tree(slbi_piece *pieces, uint32_t count, uint32_t ranked, void *memory)
{
    slbi_tree tree = slbi_tree_start(pieces, count, memory);
    for (uint32_t i = 0; i < count; i++) {
        slbi_piece *piece = &pieces[i];
        if (piece->size_class == SLBI_SIZE_CLASSES) {
            piece->rank = piece->group;
            continue;
        }
        if (i >= ranked)
            piece->rank = rank_above(piece, slbi_tree_highest(&tree, piece->box, piece->group));
        slbi_tree_add(&tree, i, piece->box, piece->rank);
    }
}

void slbi_order_triangles(slbi_piece *pieces, const slbi_triangle *triangles, uint32_t count,
                          uint32_t *order, void *scratch)
{
    const uint32_t ranked = rank_by_grids(pieces, triangles, count, scratch);
    if (ranked < count)
        rank_by_tree(pieces, count, ranked, scratch);
    uint32_t *other = scratch;
    uint32_t *starts = other + count;
    sort_by(pieces, count, 0, NULL, order, starts);
    sort_by(pieces, count, SLBI_RANK_BITS, order, other, starts);
    sort_by(pieces, count, 2 * SLBI_RANK_BITS, other, order, starts);
}

void slbi_order(slbi_piece *pieces, uint32_t count, uint32_t *order, void *scratch)
{
    slbi_order_triangles(pieces, NULL, count, order, scratch);
}
