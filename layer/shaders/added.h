/* Distinguishes the uniforms that the layer added to a program from the application's own. */
#ifndef LAYER_ADDED_H
#define LAYER_ADDED_H

#include "layer/objects/context.h"

/* An active uniform, as the driver reports it. */
typedef struct layer_uniform {
    char name[1100]; /* GLSL ES allows 1024 characters */
    GLint count;
    GLenum type;
    bool is_added;
} layer_uniform;

bool layer_is_added(const char *name);

void layer_read_uniform(layer_uniform *out, GLuint program, GLuint index);

/* The program must be linked. */
layer_hidden layer_find_hidden(GLuint program);

#endif
