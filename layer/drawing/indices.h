/* The indices of a draw of elements. */
#ifndef LAYER_INDICES_H
#define LAYER_INDICES_H

#include "layer/objects/context.h"

typedef struct layer_restart {
    bool is_on;
    GLuint index;
} layer_restart;

/* In bytes; 0 for a type that no index has. */
size_t layer_index_size(GLenum type);

layer_restart layer_read_restart(const layer_device *device, GLenum type);

/* To be released with free. NULL where they cannot be read, as from a buffer of OpenGL ES 2.0. */
GLuint *layer_read_indices(layer_context *context, GLenum type, const void *indices, GLsizei count);

#endif
