/*
 * Finds the highest rank among the boxes that a box overlaps, exactly. Each cell lists the boxes
 * that touch it by falling rank, so a search ends at the first overlap. Each block of cells knows
 * its highest rank, so a large box skips most blocks. Coordinates wrap round, so the grid need not
 * span all the boxes. No cell size suits all boxes, so each size class has a grid of its own. A
 * grid is quick for most frames, but slow where a cell lists many boxes that do not overlap.
 */
#ifndef SLBI_GRID_H
#define SLBI_GRID_H

#include "common/order/order.h"

typedef struct slbi_grid_axis {
    unsigned shift; /* a cell is 2 to this power long */
    unsigned cells; /* a power of two */
} slbi_grid_axis;

typedef struct slbi_grid {
    slbi_grid_axis x, y;
    struct slbi_grid_entry *entries;
    uint32_t used;
    struct slbi_grid_cell *cells;
    uint64_t *block_tops;
    uint64_t top;
    uint64_t steps;                 /* the blocks, cells and entries that have been looked at */
    const slbi_triangle *triangles; /* of all pieces, or NULL where they fill their boxes */
} slbi_grid;

enum {
    SLBI_SIZE_CLASSES = 9
};

/*
 * Returns the size class of a box that is not empty. Each class has 16 times the area of the last.
 */
uint8_t slbi_size_class(slbi_box box);

/*
 * Returns the bytes that a grid needs. They are proportional to `count`, so several grids fit in
 * the memory for their total count.
 */
size_t slbi_grid_size(uint32_t count);

/* Returns an empty grid in `memory`, sized for the pieces of this class, which number `members`. */
slbi_grid slbi_grid_start(const slbi_piece *pieces, uint32_t count, uint8_t size_class,
                          uint32_t members, void *memory);

/*
 * Returns the highest rank among the added pieces that this piece overlaps, or `least` if higher.
 */
uint64_t slbi_grid_highest(slbi_grid *grid, uint32_t piece, slbi_box box, uint64_t least);
void slbi_grid_add(slbi_grid *grid, uint32_t piece, slbi_box box, uint64_t rank);

#endif
