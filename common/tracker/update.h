/* Makes the GL calls for a new state, and keeps the shadow up to date. */
#ifndef SLBI_UPDATE_H
#define SLBI_UPDATE_H

#include "common/lowering/lower.h"
#include "common/tracker/tracker.h"

/* The fast path, for when neither this state nor the one in GL needs lowering. It returns 0. */
slb_result slbi_update_to_state(slb_tracker *tracker, const slb_state *state);

/* Updates every field, with the workarounds for leaving an advanced or dual-source state. */
void slbi_update_to_lowered(slb_tracker *tracker, const slbi_lowered *wanted);

void slbi_open_masks(slb_tracker *tracker);

#endif
