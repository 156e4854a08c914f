/* GL has no query for a program's blend qualifiers, so they are read from its attached shaders. */
#ifndef SLBI_OWN_QUALIFIERS_H
#define SLBI_OWN_QUALIFIERS_H

#include "common/tracker/tracker.h"

/*
 * Records an unwrapped program's blend_support qualifiers in its recipe, if any of `ops` needs a
 * qualifier. Sets SLBI_UNKNOWN_QUALIFIERS instead if the shader's source cannot be read.
 */
void slbi_ask_own_qualifiers(slbi_recipe *recipe, const slb_tracker *tracker, unsigned program,
                             uint64_t ops);

#endif
