/*
 * Desktop GL's display lists. A driver compiles some calls into a list and runs them later without
 * the layer, so the layer keeps a list of its own with the steps that concern it.
 */
#ifndef LAYER_LISTS_H
#define LAYER_LISTS_H

#include "layer/driver/gl.h"
#include "layer/objects/table.h"

typedef enum layer_step_kind {
    LAYER_SET_EQUATION, /* the value is an slb_op, for the buffers from `first` to `last` */
    LAYER_SET_COHERENCE,
    LAYER_SET_LIST_BASE,
    LAYER_USE_PROGRAM,
    LAYER_PUSH, /* the value holds the groups of attributes */
    LAYER_POP,
    LAYER_CALL,
    LAYER_CALL_FROM_BASE
} layer_step_kind;

/* A step is one GL call that changes state which the layer tracks. */
typedef struct layer_step {
    layer_step_kind kind;
    GLuint value, first, last;
} layer_step;

typedef struct layer_list {
    layer_step *steps;
    size_t count;
} layer_list;

/* The display list that is being compiled, between glNewList and glEndList. */
typedef struct layer_compiling {
    GLenum mode; /* GL_NONE at any other time */
    GLuint name;
    layer_list list;
} layer_compiling;

/* Adds the step to the list being compiled, if any. Returns whether it takes effect now. */
bool layer_list_note(layer_compiling *compiling, layer_step step);

/* Ends compiling. The list takes the place of any other with its name. */
void layer_list_finish(layer_compiling *compiling, layer_table *lists);

/* Frees a layer_list. */
void layer_list_release(void *list);

#endif
