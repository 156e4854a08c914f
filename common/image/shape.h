/* Turns an image's place into triangles. It is pure. */
#ifndef SLBI_SHAPE_H
#define SLBI_SHAPE_H

#include "common/base/base.h"

enum {
    SLBI_QUAD_VERTICES = 6,
    SLBI_MOST_CORNERS = 8, /* of a rotated rectangle that is clipped to a tile */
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

/*
 * Returns the pixels within `limit` that the image may touch. The image's numbers must be finite.
 */
slb_rect slbi_shape_bounds(const slb_image *image, slb_rect limit);

/*
 * Writes counter-clockwise triangles for the part of the image that lies in the tile, and returns
 * the number of vertices. They are clipped here, because GL clips with too little precision.
 */
size_t slbi_shape_write(slbi_vertex out[SLBI_MOST_VERTICES], const slb_image *image,
                        const slbi_tile *tile, slb_color tint);

#endif
