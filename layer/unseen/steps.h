/* Changes to the layer's state that may be made at once, from a display list, or by a pop. */
#ifndef LAYER_STEPS_H
#define LAYER_STEPS_H

#include "layer/objects/context.h"

/*
 * Tracks a valid call. As in the driver, the step is compiled into a list, takes effect, or both.
 * For a push, a pop or a call of a list, call this before the driver gets the call.
 */
void layer_follow(layer_context *context, layer_step step);

#endif
