/* What the layer does before and after a draw while an advanced equation is set. */
#ifndef LAYER_DRAW_H
#define LAYER_DRAW_H

#include "layer/drawing/split.h"

/*
 * Returns whether the caller must pass its call on to the driver. That is false if the draw is an
 * error, or has already been drawn in pieces. layer_draw_end must follow in either case.
 */
bool layer_draw_begin(layer_context *context, const layer_draw *draw);
void layer_draw_end(layer_context *context);

#endif
