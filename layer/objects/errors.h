/* GL's error flag, which the layer shares with the driver. */
#ifndef LAYER_ERRORS_H
#define LAYER_ERRORS_H

#include "layer/objects/context.h"

void layer_raise(layer_context *context, GLenum error);

/*
 * Takes the driver's error and saves it for the application's glGetError. Returns whether there was
 * an error. Call it before a GL call whose own error the layer wants to read.
 */
bool layer_keep_error(layer_context *context);

#endif
