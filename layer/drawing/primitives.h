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
    LAYER_CLOSED       /* a last line leads back to it */
} layer_linking;

/* A primitive takes `size` vertices, and the next one begins `step` further on. */
typedef struct layer_shape {
    GLenum mode;
    GLenum list_mode; /* for primitives that share no vertex; `mode` if they are not listed */
    GLsizei size, step;
    layer_linking linking;
} layer_shape;

/* Returns NULL for a mode that cannot be taken apart. */
const layer_shape *layer_shape_of(GLenum mode);

/* Both count vertices from the draw's first. */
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
    bool leads_first;       /* a primitive's first vertex gives its flat values */
    void *indices;          /* NULL for arrays, and where they cannot be read */
    GLuint lowest, highest; /* of the indices, if they are known */
    layer_primitive *list;
    size_t count;
} layer_primitives;

/* Returns NULL, or words for what kind of draw it is that cannot be taken apart. */
const char *layer_primitives_read(layer_primitives *out, layer_context *context,
                                  const layer_draw *draw, GLsizei which);
void layer_primitives_release(layer_primitives *primitives);

static inline bool layer_knows_indices(const layer_primitives *primitives)
{
    return primitives->type == 0 || primitives->indices;
}

/* The indices must be known. Their order keeps the winding and the provoking vertex. */
void layer_indices_of(const layer_primitives *primitives, layer_primitive primitive,
                      GLuint out[LAYER_MOST_CORNERS]);

/* Whether it is a triangle with an index twice, such as those that join strips. */
bool layer_is_joint(const layer_primitives *primitives, layer_primitive primitive);

/* In bytes; 0 for a type that no index has. */
size_t layer_index_size(GLenum type);

#endif
