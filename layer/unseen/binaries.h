#ifndef LAYER_BINARIES_H
#define LAYER_BINARIES_H

#include "layer/objects/context.h"

/* Returns the length of a program's binary, given the length of the driver's part. */
GLint layer_binary_length(layer_context *context, GLuint program, GLint of_driver);

#endif
