/* Emulates an equation with the library's draw path. The layer's own records save GL queries. */
#ifndef LAYER_EMULATION_H
#define LAYER_EMULATION_H

#include "layer/objects/context.h"

/*
 * Prepares GL for the pass's state and program. Returns whether the route needs a copy or a barrier
 * to see earlier primitives. layer_emulation_end must follow.
 */
bool layer_emulation_begin(layer_context *context);

/*
 * Makes the copy or barrier that lets the next draw see all earlier draws within `bounds`. NULL
 * stands for the viewport within the scissor.
 */
void layer_emulation_sync(layer_context *context, const slb_rect *bounds);

/*
 * Like layer_emulation_sync, but for coherence off: the next draw need see only what was drawn
 * before the application's last barrier.
 */
void layer_emulation_resume(layer_context *context);

void layer_emulation_end(layer_context *context);

/* Turns the driver's blending off until layer_blending_restore. Blending must be on. */
void layer_blending_suspend(layer_context *context);
void layer_blending_restore(layer_context *context);

#endif
