/*
 * Every texture unit stays the application's. For the length of a draw the copy lies on one that
 * the program does not sample.
 */
#ifndef LAYER_UNITS_H
#define LAYER_UNITS_H

#include "layer/objects/context.h"

/* For the context's pass: before it, after each slb_prepare_draw, and at its end. */
void layer_units_borrow(layer_context *context);
void layer_units_place_copy(layer_context *context);
void layer_units_return(const layer_context *context);

#endif
