#include "common/order/grid.h"

#include <string.h>

#include "common/base/rect.h"
#include "common/order/box.h"

/* A grid's allowance of entries and cells, for each piece that it holds. */
enum {
    ENTRIES = 8,
    CELLS = 4,
};

enum {
    LONGEST_SHIFT = 16,
    BLOCK_SHIFT = 3 /* a block is 8 by 8 cells */
};

/* Entry 0 ends every list, with the rank 0. */
typedef struct slbi_grid_entry {
    uint64_t rank;
    slbi_box box;
    uint32_t next, piece;
} entry;

typedef struct slbi_grid_cell {
    uint32_t head;
    slbi_box reach; /* encloses the cell's boxes, so that a box outside it skips the list */
} cell;

/* The cells that a box touches along one axis, before wrapping. */
typedef struct span {
    unsigned first, end;
} span;

static span span_of(slbi_grid_axis axis, unsigned low, unsigned high)
{
    const unsigned first = low >> axis.shift;
    const unsigned count = ((high - 1) >> axis.shift) - first + 1;
    return (span){first, first + (count < axis.cells ? count : axis.cells)};
}

static cell *cell_at(const slbi_grid *grid, unsigned x, unsigned y)
{
    return &grid->cells[(y & (grid->y.cells - 1)) * grid->x.cells + (x & (grid->x.cells - 1))];
}

static unsigned blocks_along(slbi_grid_axis axis)
{
    return ((axis.cells - 1) >> BLOCK_SHIFT) + 1;
}

/* Returns where the highest rank of this cell's block is stored. */
static uint64_t *top_at(const slbi_grid *grid, unsigned x, unsigned y)
{
    return &grid->block_tops[((y & (grid->y.cells - 1)) >> BLOCK_SHIFT) * blocks_along(grid->x) +
                             ((x & (grid->x.cells - 1)) >> BLOCK_SHIFT)];
}

/*
 * Each piece is given one extra entry, which makes room for entry 0. No grid has more blocks than
 * pieces.
 */
size_t slbi_grid_size(uint32_t count)
{
    return count * ((ENTRIES + 1) * sizeof(entry) + sizeof(uint64_t) + CELLS * sizeof(cell));
}

static unsigned shift_for(unsigned length)
{
    unsigned shift = 0;
    while (1U << shift < length)
        shift++;
    return shift;
}

uint8_t slbi_size_class(slbi_box box)
{
    uint8_t size_class = 0;
    for (uint32_t area = (uint32_t)(box.right - box.left) * (uint32_t)(box.top - box.bottom);
         area >= 8; area /= 16)
        size_class++;
    return size_class;
}

/* What is known of the pieces along one axis. */
typedef struct census {
    uint32_t by_shift[LONGEST_SHIFT + 1];
    unsigned low, high;
} census;

static void count_in(census *seen, unsigned low, unsigned high)
{
    seen->by_shift[shift_for(high - low)]++;
    seen->low = low < seen->low ? low : seen->low;
    seen->high = high > seen->high ? high : seen->high;
}

/* Returns an axis with cells as long as the median piece, and enough cells to span all pieces. */
static slbi_grid_axis axis_for(const census *seen, uint32_t count)
{
    slbi_grid_axis axis = {0};
    for (uint32_t shorter = seen->by_shift[0]; 2 * shorter < count;)
        shorter += seen->by_shift[++axis.shift];
    axis.cells = 1U << shift_for(((seen->high - 1) >> axis.shift) - (seen->low >> axis.shift) + 1);
    return axis;
}

static uint64_t entries_needed(const slbi_grid *grid, const slbi_piece *pieces, uint32_t count,
                               uint8_t size_class)
{
    uint64_t needed = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (pieces[i].size_class != size_class)
            continue;
        const slbi_box box = pieces[i].box;
        const span x = span_of(grid->x, box.left, box.right);
        const span y = span_of(grid->y, box.bottom, box.top);
        needed += (uint64_t)(x.end - x.first) * (y.end - y.first);
    }
    return needed;
}

static void coarsen(slbi_grid_axis *axis)
{
    axis->shift += axis->shift < LONGEST_SHIFT;
    axis->cells = (axis->cells + 1) / 2;
}

slbi_grid slbi_grid_start(const slbi_piece *pieces, uint32_t count, uint8_t size_class,
                          uint32_t members, void *memory)
{
    census across = {.low = UINT16_MAX};
    census up = {.low = UINT16_MAX};
    for (const slbi_piece *piece = pieces; piece < pieces + count; piece++) {
        if (piece->size_class != size_class)
            continue;
        count_in(&across, piece->box.left, piece->box.right);
        count_in(&up, piece->box.bottom, piece->box.top);
    }
    slbi_grid grid = {axis_for(&across, members), axis_for(&up, members), memory, .used = 1};
    while ((uint64_t)grid.x.cells * grid.y.cells > (uint64_t)members * CELLS)
        (grid.x.cells > grid.y.cells ? &grid.x : &grid.y)->cells /= 2;
    while (entries_needed(&grid, pieces, count, size_class) > (uint64_t)members * ENTRIES) {
        coarsen(&grid.x);
        coarsen(&grid.y);
    }
    grid.entries[0] = (entry){0};
    grid.block_tops = (uint64_t *)(grid.entries + (size_t)members * (ENTRIES + 1));
    grid.cells = (cell *)(grid.block_tops + members);
    memset(grid.block_tops, 0, members * sizeof *grid.block_tops);
    memset(grid.cells, 0, (size_t)grid.x.cells * grid.y.cells * sizeof *grid.cells);
    return grid;
}

/* Two pieces may share many cells, and their triangles are compared in only one of them. */
static bool triangles_overlap(const slbi_grid *grid, const cell *here, const entry *other,
                              uint32_t piece, slbi_box box)
{
    const unsigned left = box.left > other->box.left ? box.left : other->box.left;
    const unsigned bottom = box.bottom > other->box.bottom ? box.bottom : other->box.bottom;
    return cell_at(grid, left >> grid->x.shift, bottom >> grid->y.shift) == here &&
           !slbi_triangles_are_apart(&grid->triangles[other->piece], &grid->triangles[piece],
                                     slbi_rect_cut(slbi_rect_of(other->box), slbi_rect_of(box)));
}

static uint64_t highest_in(slbi_grid *grid, span columns, span rows, uint32_t piece, slbi_box box,
                           uint64_t least)
{
    uint64_t steps = 0;
    for (unsigned y = rows.first; y < rows.end; y++) {
        for (unsigned x = columns.first; x < columns.end; x++, steps++) {
            const cell *here = cell_at(grid, x, y);
            const uint32_t head = slbi_boxes_overlap(here->reach, box) ? here->head : 0;
            for (const entry *at = &grid->entries[head]; at->rank > least;
                 at = &grid->entries[at->next], steps++)
                if (slbi_boxes_overlap(at->box, box) &&
                    (!grid->triangles || triangles_overlap(grid, here, at, piece, box)))
                    least = at->rank;
        }
    }
    grid->steps += steps;
    return least;
}

/* Returns the cells from `first` to the end of its block, or to `end` if that comes sooner. */
static span in_block(unsigned first, unsigned end)
{
    const unsigned next = ((first >> BLOCK_SHIFT) + 1) << BLOCK_SHIFT;
    return (span){first, next < end ? next : end};
}

uint64_t slbi_grid_highest(slbi_grid *grid, uint32_t piece, slbi_box box, uint64_t least)
{
    if (grid->top <= least)
        return least;
    const span columns = span_of(grid->x, box.left, box.right);
    const span rows = span_of(grid->y, box.bottom, box.top);
    if ((columns.end - columns.first) * (rows.end - rows.first) <= 1U << BLOCK_SHIFT)
        return highest_in(grid, columns, rows, piece, box, least);
    for (span y = in_block(rows.first, rows.end); y.first < y.end; y = in_block(y.end, rows.end))
        for (span x = in_block(columns.first, columns.end); x.first < x.end;
             x = in_block(x.end, columns.end), grid->steps++)
            if (*top_at(grid, x.first, y.first) > least)
                least = highest_in(grid, x, y, piece, box, least);
    return least;
}

void slbi_grid_add(slbi_grid *grid, uint32_t piece, slbi_box box, uint64_t rank)
{
    const span columns = span_of(grid->x, box.left, box.right);
    const span rows = span_of(grid->y, box.bottom, box.top);
    grid->top = rank > grid->top ? rank : grid->top;
    for (unsigned y = rows.first; y < rows.end; y++) {
        for (unsigned x = columns.first; x < columns.end; x++) {
            uint64_t *top = top_at(grid, x, y);
            *top = rank > *top ? rank : *top;
            cell *here = cell_at(grid, x, y);
            here->reach = here->head ? slbi_boxes_joined(here->reach, box) : box;
            uint32_t *link = &here->head;
            for (; grid->entries[*link].rank > rank; grid->steps++)
                link = &grid->entries[*link].next;
            /*
             * A box that this one covers can never be the highest again, so it is dropped. That
             * keeps the lists of piled boxes short.
             */
            const entry *below = &grid->entries[*link];
            const bool hides = !grid->triangles && slbi_box_encloses(box, below->box);
            grid->entries[grid->used] = (entry){rank, box, hides ? below->next : *link, piece};
            *link = grid->used++;
        }
    }
}
