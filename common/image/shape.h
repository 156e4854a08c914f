/* From an image's place to triangles. It is pure. */
#ifndef SLBI_SHAPE_H
#define SLBI_SHAPE_H

#include "common/base/base.h"

enum {
    SLBI_QUAD_VERTICES = 6,
    SLBI_MOST_CORNERS = 8, /* of a rectangle that another has cut */
    SLBI_MOST_VERTICES = 3 * (SLBI_MOST_CORNERS - 2)
};

typedef struct slbi_vertex {
    float x, y, u, v; /* in normalised device coordinates, and in the texture's */
    slb_color tint;
} slbi_vertex;

/* A square of the framebuffer that one viewport covers. */
typedef struct slbi_tile {
    slb_rect viewport;
    bool flips_clip_space;
} slbi_tile;

/* The pixels within `limit` that the image may touch. Its numbers must be finite. */
slb_rect slbi_shape_bounds(const slb_image *image, slb_rect limit);

/*
 * Writes the counter-clockwise triangles of the image's part that lies in the tile, and returns how
 * many vertices they have. GL is left nothing to clip, since it does that with too few bits.
 */
size_t slbi_shape_write(slbi_vertex out[SLBI_MOST_VERTICES], const slb_image *image,
                        const slbi_tile *tile, slb_color tint);

#endif
