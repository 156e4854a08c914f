/* GL's error flag, which the layer shares with the driver. */
#ifndef LAYER_ERRORS_H
#define LAYER_ERRORS_H

#include "layer/objects/context.h"

void layer_raise(layer_context *context, GLenum error);

/* Keeps the driver's error for the application, and returns whether there was one. */
bool layer_keep_error(layer_context *context);

#endif
