/* Draws in rounds, for routes on which a primitive does not see the others of its draw. */
#ifndef LAYER_SPLIT_H
#define LAYER_SPLIT_H

#include "layer/drawing/call.h"

/* Lets the next draw see all earlier draws within `bounds`, or with NULL wherever it may land. */
typedef void layer_sync(layer_context *context, const slb_rect *bounds);

/*
 * Draws in rounds, and calls `sync` before each. Returns false if the caller must make the draw
 * whole; `sync` has then been called once, and nothing drawn. It warns the user if that may give
 * wrong pixels.
 */
bool layer_split(layer_context *context, const layer_draw *draw, layer_sync *sync);

#endif
