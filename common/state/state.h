/*
 * A state's key sums it up in one word, kept current by every setter: target 0 in full, and flags
 * that tell at a glance whether there is more to it. It is what makes slb_apply fast.
 */
#ifndef SLBI_STATE_H
#define SLBI_STATE_H

#include "common/base/writer.h"
#include "common/state/formula.h"

#define SLBI_KEY_FACTORS ((uint64_t)SLBI_FORMULA_FACTORS)
#define SLBI_KEY_OPS ((uint64_t)SLBI_FORMULA_OPS)
#define SLBI_KEY_CLOSED_SHIFT 32
#define SLBI_KEY_CLOSED (UINT64_C(15) << SLBI_KEY_CLOSED_SHIFT)
#define SLBI_KEY_ALPHA_TO_MASK_SHIFT 36
#define SLBI_KEY_ALPHA_TO_MASK (UINT64_C(1) << SLBI_KEY_ALPHA_TO_MASK_SHIFT)
#define SLBI_KEY_BLENDS_SHIFT 37
#define SLBI_KEY_BLENDS (UINT64_C(1) << SLBI_KEY_BLENDS_SHIFT)
#define SLBI_KEY_USES_FACTORS (UINT64_C(1) << 38)
#define SLBI_KEY_MIN_MAX (UINT64_C(1) << 39)
/* It has some other factor or operation that a device may lack. */
#define SLBI_KEY_DEMANDING (UINT64_C(1) << 40)
/* Targets differ or a constant colour is set, so the key does not tell the whole state. */
#define SLBI_KEY_PARTIAL (UINT64_C(1) << 41)
/* No key has this bit. */
#define SLBI_KEY_NONE (UINT64_C(1) << 63)

static inline bool slbi_is_target(int target)
{
    return target >= 0 && target < SLB_MAX_TARGETS;
}

/* The channels that a target does not write. */
static inline unsigned slbi_closed_channels(const slb_state *state, unsigned target)
{
    return state->internal.closed_channels >> 4 * target & SLB_MASK_RGBA;
}

void slbi_state_update_key(slb_state *state);
bool slbi_targets_differ(const slb_state *state);

/* Writes one command as ShaderLab, naming its target if the state's targets differ. */
void slbi_write_command(slbi_writer *writer, const slb_state *state, slb_command command,
                        int target);

#endif
