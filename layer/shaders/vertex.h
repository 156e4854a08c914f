/* Prepares a program's vertex shader for draws that are split. */
#ifndef LAYER_VERTEX_H
#define LAYER_VERTEX_H

#include "layer/objects/device.h"
#include "layer/objects/vertex_stage.h"

/*
 * Returns the text with LAYER_UNIFORM_INSTANCE added to gl_InstanceID and gl_BaseInstance, or NULL
 * if it reads neither. It is to be released with free.
 */
char *layer_shift_instances(const layer_device *device, const char *text);

/* Describes the shaders that were linked. Returns NULL without memory. */
layer_vertex_stage *layer_vertex_stage_of(const GLuint *shaders, GLsizei count, bool is_shifted);
/*
 * Describes the vertex shader of a program binary. `text` may be empty, and need not end with a
 * zero. Returns NULL without memory.
 */
layer_vertex_stage *layer_vertex_stage_from(slbi_span text, bool counts_instances);

/* Fills in the formula and the locations, once the program has been linked or loaded. */
void layer_vertex_stage_complete(layer_vertex_stage *stage, const layer_device *device,
                                 GLuint program);

#endif
