/* Any draw call, as a list of draws. */
#ifndef LAYER_CALL_H
#define LAYER_CALL_H

#include "layer/objects/context.h"

typedef struct layer_draw {
    GLenum mode;
    GLsizei draws;
    const GLsizei *counts;
    const GLint *firsts; /* for arrays */
    GLenum type;         /* for elements, with the next two */
    const void *const *indices;
    const GLint *base_vertices; /* may be NULL */
    const GLsizei *instances;   /* NULL unless it is one instanced draw */
    GLuint base_instance;
    bool is_invalid;
    const char *obstacle; /* names the kind of draw, if that kind cannot be split; else NULL */
} layer_draw;

#endif
