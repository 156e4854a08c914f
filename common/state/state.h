/*
 * A state's key sums it up in one word, kept current by every setter: target 0 in full, and flags
 * that tell at a glance whether there is more to it. It is what makes slb_apply fast.
 */
#ifndef SLBI_STATE_H
#define SLBI_STATE_H

#include "common/base/writer.h"
#include "common/state/formula.h"

#define SLBI_KEY_CLOSED_SHIFT 32
#define SLBI_KEY_ALPHA_TO_MASK (UINT64_C(1) << 36)
/*
 * The first says that some target uses Min or Max. The second says that one uses some other factor
 * or operation that a device may lack.
 */
#define SLBI_KEY_MIN_MAX (UINT64_C(1) << 37)
#define SLBI_KEY_DEMANDING (UINT64_C(1) << 38)
/* Targets differ or a constant colour is set, so the key does not tell the whole state. */
#define SLBI_KEY_PARTIAL (UINT64_C(1) << 39)
/* Eight bits each: the targets that blend, and those of them that use their factors. */
#define SLBI_KEY_BLENDING_SHIFT 40
#define SLBI_KEY_WEIGHTED_SHIFT 48
#define SLBI_KEY_STRAIGHT_ALPHA (UINT64_C(1) << 56)
#define SLBI_KEY_OPAQUE_DESTINATION (UINT64_C(1) << 57)
#define SLBI_KEY_GAMMA_SPACE (UINT64_C(1) << 58)
/* No key has this bit. */
#define SLBI_KEY_NONE (UINT64_C(1) << 63)

/* Multiply one target's closed channels by this to give all eight targets the same. */
#define SLBI_EVERY_MASK UINT32_C(0x11111111)

static inline bool slbi_is_target(int target)
{
    return target >= 0 && target < SLB_MAX_TARGETS;
}

/* The channels that a target does not write. */
static inline unsigned slbi_closed_channels(const slb_state *state, unsigned target)
{
    return state->internal.closed_channels >> 4 * target & SLB_MASK_RGBA;
}

/* Whether a target's source colour has yet to be multiplied by its alpha. */
static inline bool slbi_is_straight(const slb_state *state, unsigned target)
{
    return state->internal.straight_alpha &&
           slbi_op_is_advanced(slbi_op_rgb(state->internal.formulas[target]));
}

/* Whether a target's operation reads the destination's alpha as 1. */
static inline bool slbi_is_opaque(const slb_state *state, unsigned target)
{
    return state->internal.opaque_destination &&
           slbi_op_is_advanced(slbi_op_rgb(state->internal.formulas[target]));
}

static inline bool slbi_is_in_gamma(const slb_state *state, unsigned target)
{
    return state->internal.gamma_space && state->internal.formulas[target] != 0;
}

void slbi_state_update_key(slb_state *state);
bool slbi_targets_differ(const slb_state *state);

/* Writes one command as ShaderLab, naming its target if the state's targets differ. */
void slbi_write_command(slbi_writer *writer, const slb_state *state, slb_command command,
                        int target);

#endif
