/*
 * A repeated state costs one comparison. A state that the device takes as it is, after another
 * such, is diffed as it lies. Any other is lowered first.
 */
#include "common/tracker/send.h"
#include "common/tracker/update.h"

static inline uint64_t as_last_key(uint64_t key)
{
    return key & SLBI_KEY_PARTIAL ? key | SLBI_KEY_NONE : key;
}

/* The key bits that keep the next state from being diffed as it lies. */
static uint64_t bits_that_need_lowering(const slb_tracker *tracker)
{
    const slb_caps *caps = &tracker->caps;
    if (tracker->route != SLB_ROUTE_BLEND || tracker->result != 0 ||
        slbi_unblendable_buffers(&tracker->setting) ||
        slbi_shadow_has_hazard(&tracker->shadow, caps, SLBI_FIELD_FACTORS))
        return SLBI_KEY_NONE;
    return SLBI_KEY_DEMANDING | (slbi_can(caps, SLB_FEATURE_MIN_MAX) ? 0 : SLBI_KEY_MIN_MAX) |
           (slbi_can_blend_per_target(caps) ? 0 : SLBI_KEY_PARTIAL);
}

static SLBI_NOINLINE slb_result apply_lowered(slb_tracker *tracker, const slb_state *state)
{
    const uint64_t key = state->internal.key;
    if (key & SLBI_KEY_PARTIAL && tracker->last_key == (key | SLBI_KEY_NONE) &&
        slb_state_equal(state, &tracker->last_state))
        return tracker->result;
    slbi_lowered lowered;
    slbi_lower(&lowered, &tracker->setting, state);
    slbi_update_to_lowered(tracker, &lowered);
    tracker->route = lowered.route;
    tracker->result = lowered.verdict.result;
    tracker->last_state = *state;
    tracker->sent = slbi_first_lanes(lowered.lane_count);
    tracker->lowering_bits = bits_that_need_lowering(tracker);
    tracker->last_key = as_last_key(key);
    /* A listener hears of a loss at every apply. */
    if (tracker->listener && tracker->result != 0) {
        slbi_tracker_doubt_last(tracker);
        slbi_report_result(tracker, state, tracker->result);
    }
    return tracker->result;
}

slb_result slb_apply(slb_tracker *tracker, const slb_state *state)
{
    const uint64_t key = state->internal.key;
    tracker->counters.applies++;
    if (key == tracker->last_key)
        return tracker->result;
    if ((key | SLBI_KEY_NONE) & tracker->lowering_bits)
        return apply_lowered(tracker, state);
    tracker->last_key = as_last_key(key);
    return slbi_update_to_state(tracker, state);
}

void slb_tracker_open_masks(slb_tracker *tracker)
{
    slbi_tracker_doubt_last(tracker);
    slbi_open_masks(tracker);
}
