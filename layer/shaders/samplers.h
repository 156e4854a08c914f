/* The texture unit from which a program reads the copy. */
#ifndef LAYER_SAMPLERS_H
#define LAYER_SAMPLERS_H

#include "layer/objects/context.h"

void layer_list_samplers(layer_record *record);

/* Returns a texture unit that none of the program's own samplers reads, nor its pipeline's vertex
 * stage. */
GLuint layer_free_unit(const layer_device *device, const layer_record *record);

#endif
