/* Lets a draw that is not instanced take the place of one instance of an instanced draw. */
#ifndef LAYER_INSTANCES_H
#define LAYER_INSTANCES_H

#include "layer/drawing/attributes.h"

typedef struct layer_instances {
    layer_attribute attributes[LAYER_MOST_ATTRIBUTES]; /* those that have a divisor */
    size_t count;
    GLint location; /* of the uniform that is added to gl_InstanceID, or -1 */
    GLuint array_buffer;
    GLuint base;
    GLsizei chosen; /* -1 while GL holds the application's state */
} layer_instances;

/* Returns NULL on success, or else a phrase that names the kind of draw that cannot be split. */
const char *layer_instances_read(layer_instances *out, layer_context *context, GLuint base);

void layer_instances_choose(layer_instances *instances, GLsizei instance);
void layer_instances_restore(layer_instances *instances);

#endif
