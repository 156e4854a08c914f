#include "common/state/state.h"

#include <string.h>

_Static_assert(sizeof(slb_state) == 64, "states are compared as bytes, so there is no padding");

static bool is_valid(const slb_blend *blend)
{
    return (unsigned)blend->src_rgb < SLBI_FACTOR_COUNT &&
           (unsigned)blend->dst_rgb < SLBI_FACTOR_COUNT &&
           (unsigned)blend->src_alpha < SLBI_FACTOR_COUNT &&
           (unsigned)blend->dst_alpha < SLBI_FACTOR_COUNT &&
           (unsigned)blend->op_rgb < slbi_op_count && (unsigned)blend->op_alpha < slbi_op_count;
}

bool slbi_targets_differ(const slb_state *state)
{
    for (unsigned target = 1; target < SLB_MAX_TARGETS; target++)
        if (state->internal.formulas[target] != state->internal.formulas[0] ||
            slbi_closed_channels(state, target) != slbi_closed_channels(state, 0))
            return true;
    return false;
}

static uint64_t flags_of_target(slbi_formula formula, unsigned target)
{
    uint64_t flags = 0;
    if (formula == 0)
        return 0;
    flags |= UINT64_C(1) << (SLBI_KEY_BLENDING_SHIFT + target);
    if (slbi_uses_factors(formula))
        flags |= UINT64_C(1) << (SLBI_KEY_WEIGHTED_SHIFT + target);
    if (slbi_uses_min_max(formula))
        flags |= SLBI_KEY_MIN_MAX;
    if (!slbi_is_basic(formula) || slbi_uses_saturate_dst(formula) || slbi_uses_constant(formula) ||
        slbi_uses_dual_source(formula))
        flags |= SLBI_KEY_DEMANDING;
    return flags;
}

void slbi_state_update_key(slb_state *state)
{
    uint64_t key = state->internal.formulas[0];
    key |= (uint64_t)slbi_closed_channels(state, 0) << SLBI_KEY_CLOSED_SHIFT;
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        key |= flags_of_target(state->internal.formulas[target], target);
    if (state->internal.alpha_to_mask)
        key |= SLBI_KEY_ALPHA_TO_MASK;
    if (state->internal.straight_alpha)
        key |= SLBI_KEY_STRAIGHT_ALPHA;
    if (state->internal.opaque_destination)
        key |= SLBI_KEY_OPAQUE_DESTINATION;
    if (state->internal.gamma_space)
        key |= SLBI_KEY_GAMMA_SPACE | SLBI_KEY_DEMANDING;
    if (slbi_targets_differ(state) || !slbi_is_zeroed(&state->internal.constant, sizeof(slb_color)))
        key |= SLBI_KEY_PARTIAL;
    state->internal.key = key;
}

bool slb_state_set_blend(slb_state *state, int target, const slb_blend *blend)
{
    if ((target != SLB_ALL_TARGETS && !slbi_is_target(target)) || (blend && !is_valid(blend)))
        return false;
    const slbi_formula formula = blend ? slbi_formula_pack(blend) : 0;
    for (int i = 0; i < SLB_MAX_TARGETS; i++)
        if (target == i || target == SLB_ALL_TARGETS)
            state->internal.formulas[i] = formula;
    slbi_state_update_key(state);
    return true;
}

bool slb_state_set_color_mask(slb_state *state, int target, unsigned mask)
{
    if ((target != SLB_ALL_TARGETS && !slbi_is_target(target)) || mask > SLB_MASK_RGBA)
        return false;
    const uint32_t lanes = target == SLB_ALL_TARGETS ? SLBI_EVERY_MASK : 1U << 4 * target;
    state->internal.closed_channels |= lanes * SLB_MASK_RGBA;
    state->internal.closed_channels &= ~(lanes * mask);
    slbi_state_update_key(state);
    return true;
}

void slb_state_set_alpha_to_mask(slb_state *state, bool on)
{
    state->internal.alpha_to_mask = on;
    slbi_state_update_key(state);
}

void slb_state_set_straight_alpha(slb_state *state, bool on)
{
    state->internal.straight_alpha = on;
    slbi_state_update_key(state);
}

void slb_state_set_opaque_destination(slb_state *state, bool on)
{
    state->internal.opaque_destination = on;
    slbi_state_update_key(state);
}

void slb_state_set_gamma_space(slb_state *state, bool on)
{
    state->internal.gamma_space = on;
    slbi_state_update_key(state);
}

bool slb_state_equal(const slb_state *a, const slb_state *b)
{
    return memcmp((const char *)a, (const char *)b, sizeof *a) == 0;
}
