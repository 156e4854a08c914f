#ifndef LAYER_PROGRAMS_H
#define LAYER_PROGRAMS_H

#include "layer/objects/context.h"

/* Call it after each link or load, with or without success. It takes over `vertex`, or NULL. */
void layer_program_linked(layer_context *context, GLuint program, layer_traits traits,
                          layer_vertex_stage *vertex);

#endif
