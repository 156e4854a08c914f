/* The texture unit from which a program reads the copy. */
#ifndef LAYER_SAMPLERS_H
#define LAYER_SAMPLERS_H

#include "layer/objects/context.h"

/* A unit that none of the program's own samplers reads. */
GLuint layer_free_unit(const layer_device *device, GLuint program);
void layer_point_sampler(layer_program program, GLuint unit);

/* Even an unused sampler fails a draw if its unit is another kind of sampler's too. */
void layer_park_sampler(const layer_device *device, layer_program program);

#endif
