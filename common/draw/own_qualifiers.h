/* GL has no query for a program's blend qualifiers, so they are read from its attached shaders. */
#ifndef SLBI_OWN_QUALIFIERS_H
#define SLBI_OWN_QUALIFIERS_H

#include "common/tracker/tracker.h"

/*
 * Fills in the recipe of a program that was not wrapped, if any of `ops` has a qualifier. It gets
 * SLBI_UNKNOWN_QUALIFIERS where the source cannot be had.
 */
void slbi_ask_own_qualifiers(slbi_recipe *recipe, const slb_tracker *tracker, unsigned program,
                             uint64_t ops);

#endif
