/* Draws in rounds, for routes on which a primitive does not see the others of its draw. */
#ifndef LAYER_SPLIT_H
#define LAYER_SPLIT_H

#include "layer/drawing/call.h"

/* Lets the next draw see all before it, within `bounds`. NULL stands for wherever it may draw. */
typedef void layer_sync(layer_context *context, const slb_rect *bounds);

/*
 * Calls `sync` before each round. Returns false, after one such call and with nothing drawn, where
 * the draw is to be made whole. If its pixels may suffer by that, the user is told.
 */
bool layer_split(layer_context *context, const layer_draw *draw, layer_sync *sync);

#endif
