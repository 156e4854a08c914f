/* Where the primitives of a draw land in the framebuffer. */
#ifndef LAYER_PLACES_H
#define LAYER_PLACES_H

#include "common/order/order.h"
#include "common/order/triangle.h"
#include "layer/drawing/vertices.h"

/* A vertex in the window's coordinates. */
typedef struct layer_placed {
    uint64_t key; /* its instance and its index, plus 1 */
    slbi_corner corner;
    float point_size;
} layer_placed;

typedef struct layer_places {
    const layer_primitives *primitives;
    layer_vertices vertices;
    double scale[2], centre[2];
    slbi_box limit;
    float snapping; /* how far rounding may move a corner before it is rasterised */
    /* How far from a primitive's corners the centres of its pixels may lie. */
    float reach;
    layer_placed recent[64];
} layer_places;

/* Returns false if the places cannot be learnt. layer_places_close must follow in either case. */
bool layer_places_open(layer_places *out, layer_context *context,
                       const layer_primitives *primitives, GLsizei instances, GLuint base_instance);
void layer_places_close(layer_places *places);

/* Returns false where even a joint may draw, as it does in outline or through a geometry shader. */
bool layer_joints_are_empty(const layer_context *context, const layer_shape *shape);

/*
 * Returns a box around the pixels that the primitive may touch. `outline` gets a triangle's
 * corners. For any other primitive it gets corners that rule out no pixel.
 */
slbi_box layer_place_of(layer_places *places, layer_primitive primitive, GLsizei instance,
                        slbi_triangle *outline);

#endif
