/*
 * A repeated state costs one comparison. If the device needs no help with this state or the last
 * one, the state is compared with the shadow without lowering. Any other is lowered first.
 */
#include "common/tracker/send.h"
#include "common/tracker/update.h"

static inline uint64_t as_last_key(uint64_t key)
{
    return key & SLBI_KEY_PARTIAL ? key | SLBI_KEY_NONE : key;
}

/* Returns the key bits that mark a state which may need lowering on this device. */
static uint64_t demanding_bits(const slb_caps *caps)
{
    return SLBI_KEY_DEMANDING | (slbi_can(caps, SLB_FEATURE_MIN_MAX) ? 0 : SLBI_KEY_MIN_MAX) |
           (slbi_can_blend_per_target(caps) ? 0 : SLBI_KEY_PARTIAL);
}

bool slbi_is_taken_as_it_is(const slb_tracker *tracker, const slb_state *state)
{
    return !(state->internal.key & demanding_bits(&tracker->caps));
}

bool slbi_is_ordinary(const slb_tracker *tracker, const slb_state *state,
                      const slbi_lowered *lowered)
{
    /*
     * A state with a loss is not ordinary under emulation, since a program that another tracker has
     * wrapped may still draw it.
     */
    if (lowered->route != SLB_ROUTE_BLEND ||
        (lowered->verdict.result != 0 && slbi_emulates(&tracker->setting)))
        return false;
    if (tracker->caps.targets == 1 || slbi_is_taken_as_it_is(tracker, state))
        return true;
    return !slbi_targets_differ(state) && !slbi_uses_dual_source(state->internal.formulas[0]);
}

/* Returns the key bits that will make the next state need lowering. */
static uint64_t bits_that_need_lowering(const slb_tracker *tracker)
{
    const slb_caps *caps = &tracker->caps;
    if (!tracker->is_ordinary || tracker->result != 0 ||
        slbi_unblendable_buffers(&tracker->setting) ||
        slbi_shadow_has_hazard(&tracker->shadow, caps, SLBI_FIELD_FACTORS))
        return SLBI_KEY_NONE;
    return demanding_bits(caps);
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
    tracker->is_ordinary = slbi_is_ordinary(tracker, state, &lowered);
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
    if (slbi_is_lost(tracker))
        return slbi_report_lost(tracker, state);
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
