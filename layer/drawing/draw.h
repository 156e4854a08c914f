/* What stands round a draw while an advanced equation is set. */
#ifndef LAYER_DRAW_H
#define LAYER_DRAW_H

#include "layer/drawing/split.h"

/*
 * Returns whether the caller is to pass its call on to the driver: not if the draw is an error, or
 * has been made in pieces. layer_draw_end must follow in either case.
 */
bool layer_draw_begin(layer_context *context, const layer_draw *draw);
void layer_draw_end(layer_context *context);

#endif
