/*
 * Draws the studio's entries. GL does not tell a framebuffer's size and limits a viewport's, so an
 * area that is very large is drawn in tiles, each with a viewport and a bounded copy of its own.
 */
#ifndef SLBI_TILES_H
#define SLBI_TILES_H

#include "common/image/studio.h"

typedef struct slbi_picture {
    slb_tracker *tracker;
    const slb_image *images;
    size_t count;
    slbi_framebuffer framebuffer;
    slbi_surroundings around;
    slb_rect extent; /* encloses the bounds of all entries */
    bool is_copied;  /* some entry reads a copy */
} slbi_picture;

slb_result slbi_draw_tiles(slbi_picture *picture);

#endif
