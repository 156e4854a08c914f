/* Brings GL and the shadow to what is wanted. */
#ifndef SLBI_UPDATE_H
#define SLBI_UPDATE_H

#include "common/lowering/lower.h"
#include "common/tracker/tracker.h"

/* For a state that needs no lowering, while GL holds another such. It returns 0. */
slb_result slbi_update_to_state(slb_tracker *tracker, const slb_state *state);

/* All fields, with the workarounds that leaving an unusual state needs. */
void slbi_update_to_lowered(slb_tracker *tracker, const slbi_lowered *wanted);

void slbi_open_masks(slb_tracker *tracker);

#endif
