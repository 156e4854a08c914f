/* Gives the library's draw path the records that the layer holds, so that little is asked of GL. */
#ifndef LAYER_EMULATION_H
#define LAYER_EMULATION_H

#include "layer/objects/context.h"

/*
 * For the pass's state and program. Returns whether the route needs a copy or a barrier to see
 * earlier primitives. layer_emulation_end must follow.
 */
bool layer_emulation_begin(layer_context *context);

/* Readies GL for a draw that sees all before it within `bounds`, or with NULL wherever it may land.
 */
void layer_emulation_sync(layer_context *context, const slb_rect *bounds);

/* The same for a draw that need see only what came before the application's last barrier. */
void layer_emulation_resume(layer_context *context);

void layer_emulation_end(layer_context *context);

/* Turns the driver's blending off until layer_blending_restore. It must be on. */
void layer_blending_suspend(layer_context *context);
void layer_blending_restore(layer_context *context);

#endif
