/* A state's getters, its hash and its sort key. */
#include <string.h>

#include "common/state/state.h"

bool slb_state_get_blend(const slb_state *state, int target, slb_blend *out)
{
    const slbi_formula formula = slbi_is_target(target) ? state->internal.formulas[target] : 0;
    if (out)
        *out = slbi_formula_unpack(formula);
    return formula != 0;
}

unsigned slb_state_get_color_mask(const slb_state *state, int target)
{
    return SLB_MASK_RGBA ^
           (slbi_is_target(target) ? slbi_closed_channels(state, (unsigned)target) : 0);
}

bool slb_state_get_alpha_to_mask(const slb_state *state)
{
    return state->internal.alpha_to_mask;
}

bool slb_state_get_straight_alpha(const slb_state *state)
{
    return state->internal.straight_alpha;
}

bool slb_state_get_opaque_destination(const slb_state *state)
{
    return state->internal.opaque_destination;
}

bool slb_state_get_gamma_space(const slb_state *state)
{
    return state->internal.gamma_space;
}

uint64_t slb_state_hash(const slb_state *state)
{
    uint64_t words[sizeof *state / sizeof(uint64_t)];
    memcpy(words, state, sizeof words);
    uint64_t hash = 0;
    for (size_t i = 0; i < SLBI_COUNT(words); i++) {
        hash = (hash ^ words[i]) * UINT64_C(0x9E3779B97F4A7C15);
        hash ^= hash >> 32;
    }
    return hash;
}

uint64_t slb_state_sort_key(const slb_state *state)
{
    const uint64_t key = state->internal.key;
    const uint64_t blends =
        !slbi_is_zeroed(state->internal.formulas, sizeof state->internal.formulas);
    return blends << 63 |
           (key & SLBI_KEY_PARTIAL ? UINT64_C(1) << 62 | slb_state_hash(state) >> 2 : key);
}
