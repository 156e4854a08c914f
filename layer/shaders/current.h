/* Which program is in use. */
#ifndef LAYER_CURRENT_H
#define LAYER_CURRENT_H

#include "layer/objects/context.h"

/*
 * The record of the program that shades fragments, as it was learnt at its link. For one without a
 * qualifier, only the names in its member `linked` are set. The context must be served.
 */
layer_record layer_program_in_use(layer_context *context);

/* Call it whenever another program may have become current. */
void layer_notice_current_program(layer_context *context);

/* Even an unused sampler fails a draw if its unit is another kind of sampler's too. */
void layer_park_sampler(const layer_context *context, layer_record *record, bool is_current);

#endif
