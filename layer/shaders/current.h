/* Which program is in use. */
#ifndef LAYER_CURRENT_H
#define LAYER_CURRENT_H

#include "layer/objects/context.h"

/*
 * Returns the record of the program that shades fragments, as learnt at its link. If the program
 * has no qualifier, only the names in the record's `linked` are set. The context must be served.
 */
layer_record layer_program_in_use(layer_context *context);

/* Call it whenever another program may have become current. */
void layer_notice_current_program(layer_context *context);

#endif
