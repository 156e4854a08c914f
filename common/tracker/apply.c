/*
 * slb_apply has three paths. A repeated state costs one comparison. The short path serves a state
 * that is the same on every target and asks for nothing special, when GL holds one of that kind:
 * the shadow is then folded into one word shaped like a key. All else is lowered and diffed.
 */
#include "common/tracker/tracker.h"

/* The part of a key that stands for each field. */
static const struct folding {
    uint8_t field, shift;
    uint64_t bits;
} foldings[] = {
    {SLBI_FIELD_ENABLE, SLBI_KEY_BLENDS_SHIFT, SLBI_KEY_BLENDS},
    {SLBI_FIELD_FACTORS, 0, SLBI_KEY_FACTORS},
    {SLBI_FIELD_EQUATION, 0, SLBI_KEY_OPS},
    {SLBI_FIELD_MASK, SLBI_KEY_CLOSED_SHIFT, SLBI_KEY_CLOSED},
    {SLBI_FIELD_ALPHA_TO_MASK, SLBI_KEY_ALPHA_TO_MASK_SHIFT, SLBI_KEY_ALPHA_TO_MASK},
};

void slbi_tracker_unfold(slb_tracker *tracker)
{
    for (size_t i = 0; tracker->touched != 0 && i < SLBI_COUNT(foldings); i++)
        if (tracker->touched & foldings[i].bits)
            slbi_shadow_set_all(
                &tracker->shadow, (slbi_field)foldings[i].field,
                (uint32_t)((tracker->held & foldings[i].bits) >> foldings[i].shift));
    tracker->touched = 0;
    tracker->barred = SLBI_KEY_NONE;
    tracker->last_key = SLBI_KEY_NONE;
    tracker->holds_last_state = false;
}

/*
 * After an ordinary state only the factors and the equation can be unknown, which folds to no key.
 */
static void fold(slb_tracker *tracker)
{
    const slbi_setting *setting = &tracker->setting;
    const unsigned lane_count = slbi_lane_count(setting);
    if (tracker->route != SLB_ROUTE_BLEND || tracker->result != 0 || tracker->offline ||
        !slbi_can_blend_format(setting))
        return;
    tracker->held = 0;
    for (size_t i = 0; i < SLBI_COUNT(foldings); i++) {
        const uint32_t *held = slbi_shadow_field(&tracker->shadow, (slbi_field)foldings[i].field);
        for (unsigned target = 1;
             foldings[i].field < SLBI_TARGET_FIELD_COUNT && target < lane_count; target++)
            if (held[target] != held[0])
                return;
        tracker->held |= (uint64_t)held[0] << foldings[i].shift & foldings[i].bits;
    }
    if (slbi_shadow_has_hazard(&tracker->shadow, &setting->caps, SLBI_FIELD_FACTORS))
        return;
    tracker->barred = SLBI_KEY_PARTIAL | SLBI_KEY_DEMANDING |
                      (slbi_can(&setting->caps, SLB_FEATURE_MIN_MAX) ? 0 : SLBI_KEY_MIN_MAX);
}

static void report_result(const slb_tracker *tracker, const slb_state *state)
{
    for (slb_result left = tracker->result; left != 0; left &= left - 1) {
        const slb_event event = {
            .types = "", .bit = left & (0 - left), .state = state, .tracker = tracker};
        tracker->listener(tracker->listener_user, &event);
    }
}

static SLBI_NOINLINE slb_result apply_long(slb_tracker *tracker, const slb_state *state)
{
    if (tracker->holds_last_state && tracker->touched == 0 &&
        slb_state_equal(state, &tracker->last_state))
        return tracker->result;
    slbi_tracker_unfold(tracker);
    slbi_lowered lowered;
    slbi_calls calls;
    slbi_lower(&lowered, &tracker->setting, state);
    slbi_diff(&calls, &tracker->shadow, &tracker->setting.caps, &lowered);
    slbi_send_all(tracker, &calls);
    tracker->route = lowered.route;
    tracker->result = lowered.result;
    tracker->last_state = *state;

    /* With a listener every apply comes this way, so the other paths need not ask for one. */
    if (tracker->listener) {
        report_result(tracker, state);
        return tracker->result;
    }
    tracker->holds_last_state = true;
    if (!(state->internal.key & SLBI_KEY_PARTIAL)) {
        tracker->last_key = state->internal.key;
        fold(tracker);
    }
    return tracker->result;
}

static SLBI_NOINLINE slb_result apply_short(slb_tracker *tracker, uint64_t key)
{
    const slbi_gl *gl = &tracker->gl;
    const slbi_formula formula = (slbi_formula)key;
    const uint64_t cared = SLBI_KEY_BLENDS | SLBI_KEY_CLOSED | SLBI_KEY_ALPHA_TO_MASK |
                           (key & SLBI_KEY_BLENDS ? SLBI_KEY_OPS : 0) |
                           (key & SLBI_KEY_USES_FACTORS ? SLBI_KEY_FACTORS : 0);
    const uint64_t changed = (key ^ tracker->held) & cared;
    tracker->held ^= changed;
    tracker->touched |= changed;
    tracker->last_key = key;

    if (changed & SLBI_KEY_BLENDS) {
        (key & SLBI_KEY_BLENDS ? gl->Enable : gl->Disable)(GL_BLEND);
        tracker->counters.calls++;
    }
    if (changed & SLBI_KEY_FACTORS) {
        const uint16_t *tokens = slbi_factor_tokens;
        gl->BlendFuncSeparate(
            tokens[slbi_factor_at(formula, 0)], tokens[slbi_factor_at(formula, 1)],
            tokens[slbi_factor_at(formula, 2)], tokens[slbi_factor_at(formula, 3)]);
        tracker->counters.calls++;
    }
    if (changed & SLBI_KEY_OPS) {
        const unsigned rgb = slbi_op_tokens[slbi_op_rgb(formula)];
        const unsigned alpha = slbi_op_tokens[slbi_op_alpha(formula)];
        if (rgb == alpha)
            gl->BlendEquation(rgb);
        else
            gl->BlendEquationSeparate(rgb, alpha);
        tracker->counters.calls++;
    }
    if (changed & SLBI_KEY_CLOSED) {
        const uint64_t open = ~key >> SLBI_KEY_CLOSED_SHIFT;
        gl->ColorMask(open >> 3 & 1, open >> 2 & 1, open >> 1 & 1, open & 1);
        tracker->counters.calls++;
    }
    if (changed & SLBI_KEY_ALPHA_TO_MASK) {
        (key & SLBI_KEY_ALPHA_TO_MASK ? gl->Enable : gl->Disable)(GL_SAMPLE_ALPHA_TO_COVERAGE);
        tracker->counters.calls++;
    }
    return 0;
}

slb_result slb_apply(slb_tracker *tracker, const slb_state *state)
{
    const uint64_t key = state->internal.key;
    tracker->counters.applies++;
    if (key == tracker->last_key)
        return tracker->result;
    if ((key | SLBI_KEY_NONE) & tracker->barred)
        return apply_long(tracker, state);
    return apply_short(tracker, key);
}

void slb_tracker_open_masks(slb_tracker *tracker)
{
    slbi_calls calls;
    slbi_tracker_unfold(tracker);
    slbi_diff_open_masks(&calls, &tracker->shadow, &tracker->setting.caps);
    slbi_send_all(tracker, &calls);
}
