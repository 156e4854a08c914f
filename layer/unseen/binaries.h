#ifndef LAYER_BINARIES_H
#define LAYER_BINARIES_H

#include "layer/objects/context.h"

/* The length of a program's binary, given that of the driver's. */
GLint layer_binary_length(layer_context *context, GLuint program, GLint of_driver);

#endif
