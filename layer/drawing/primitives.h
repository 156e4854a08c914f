/* Takes one draw apart into its primitives. */
#ifndef LAYER_PRIMITIVES_H
#define LAYER_PRIMITIVES_H

#include "layer/drawing/call.h"

enum {
    LAYER_MOST_CORNERS = 6
};

typedef enum layer_linking {
    LAYER_IN_ORDER,
    LAYER_ALTERNATING, /* every second triangle has its winding turned */
    LAYER_ROUND_FIRST, /* every triangle begins with the first vertex */
    LAYER_CLOSED       /* a last line leads back to the first vertex */
} layer_linking;

/* A primitive takes `size` vertices, and the next one begins `step` further on. */
typedef struct layer_shape {
    GLenum mode;
    GLenum list_mode; /* the mode for a list of separate primitives; `mode` if there is none */
    GLsizei size, step;
    layer_linking linking;
} layer_shape;

/* Returns NULL for a mode that cannot be taken apart. */
const layer_shape *layer_shape_of(GLenum mode);

/* `at` and `start` count vertices from the draw's first vertex. */
typedef struct layer_primitive {
    GLsizei at;
    GLsizei start; /* of its strip, fan or loop */
    bool closes;   /* it is a loop's last line */
} layer_primitive;

typedef struct layer_primitives {
    const layer_shape *shape;
    GLsizei vertex_count;
    GLint first;      /* for arrays */
    GLenum type;      /* for elements, and else 0 */
    uintptr_t offset; /* or the address, if there is no index buffer */
    GLint base_vertex;
    bool leads_first;       /* the provoking vertex is a primitive's first */
    void *indices;          /* NULL for arrays, and where they cannot be read */
    GLuint lowest, highest; /* of the indices, if they are known */
    layer_primitive *list;
    size_t count;
} layer_primitives;

/*
 * Lists the primitives of the call's draw number `which`. Returns NULL on success, or else a phrase
 * that names the kind of draw that cannot be split.
 */
const char *layer_primitives_read(layer_primitives *out, layer_context *context,
                                  const layer_draw *draw, GLsizei which);
void layer_primitives_release(layer_primitives *primitives);

static inline bool layer_knows_indices(const layer_primitives *primitives)
{
    return primitives->type == 0 || primitives->indices;
}

/*
 * Writes the primitive's indices, in an order that keeps its winding and its provoking vertex. The
 * draw's indices must be known.
 */
void layer_indices_of(const layer_primitives *primitives, layer_primitive primitive,
                      GLuint out[LAYER_MOST_CORNERS]);

/*
 * Returns whether the primitive is a joint: a degenerate triangle that has the same index twice,
 * such as those that join strips.
 */
bool layer_is_joint(const layer_primitives *primitives, layer_primitive primitive);

/* Returns the size of an index in bytes, or 0 if `type` is not an index type. */
size_t layer_index_size(GLenum type);

#endif
