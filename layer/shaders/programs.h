#ifndef LAYER_PROGRAMS_H
#define LAYER_PROGRAMS_H

#include "layer/objects/context.h"

/*
 * Call it after each link or binary load, successful or not. It takes ownership of `vertex`, which
 * may be NULL.
 */
void layer_program_linked(layer_context *context, GLuint program, layer_traits traits,
                          layer_vertex_stage *vertex);

#endif
