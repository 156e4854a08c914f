/* Changes to the layer's state that may be made at once, from a display list, or by a pop. */
#ifndef LAYER_STEPS_H
#define LAYER_STEPS_H

#include "layer/objects/context.h"

/*
 * Follows a valid call. It is compiled, takes effect or both, as in the driver. A push, a pop or a
 * call of a list is followed before the driver has it.
 */
void layer_follow(layer_context *context, layer_step step);

#endif
