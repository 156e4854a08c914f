/* Draws one primitive at a time, for routes on which a primitive does not see those before it. */
#ifndef LAYER_SPLIT_H
#define LAYER_SPLIT_H

#include "layer/objects/context.h"

/* Any draw call, as a list of draws. */
typedef struct layer_draw {
    GLenum mode;
    GLsizei draws;
    const GLsizei *counts;
    const GLint *firsts; /* for arrays */
    GLenum type;         /* for elements, with the next two */
    const void *const *indices;
    const GLint *base_vertices; /* may be NULL */
    bool is_instanced, is_invalid;
    const char *obstacle; /* what it is, if its kind cannot be split */
} layer_draw;

/*
 * Draws it, and calls `between` before each primitive but the first. Returns false, with nothing
 * drawn, where it is to be drawn whole; if its pixels may suffer by that, the user is told.
 */
bool layer_split(layer_context *context, const layer_draw *draw,
                 void (*between)(layer_context *context));

#endif
