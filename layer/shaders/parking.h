/*
 * Parks the copy's sampler: keeps it on a unit that the program's own samplers do not use. A draw
 * fails if samplers of two types share a unit, even if one of them is never read.
 */
#ifndef LAYER_PARKING_H
#define LAYER_PARKING_H

#include "layer/objects/context.h"

void layer_park_sampler(const layer_context *context, layer_record *record, bool is_current);

#endif
