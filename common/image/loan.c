#include "common/image/loan.h"

#include "common/tracker/readback.h"
#include "common/tracker/send.h"

void slbi_loan_begin(slbi_loan *loan, slb_tracker *tracker, const slbi_buffers *buffers)
{
    const slb_caps *caps = &tracker->caps;
    slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    loan->tracker = *tracker;
    loan->knowledge = *knowledge;
    slb_tracker_capture(tracker, &loan->blend_state);
    /* The newest dialect has every route that the device has, however old the caller's is. */
    tracker->setting.glsl_version = (uint16_t)caps->backend->newest_glsl(caps->version);
    tracker->setting.buffers = *buffers;
    /* This keeps wrapping from asking for the framebuffer, and must not make a guess trusted. */
    knowledge->trusts_caller = slbi_is_told(tracker);
    knowledge->description = SLBI_READ;
}

/* WebGL does not tell whether a later target blends, so there the shadow is all that knows. */
static void send_unreadable_enables(slb_tracker *tracker)
{
    if (slbi_readable_targets(tracker, SLBI_FIELD_ENABLE) > 1 ||
        !(tracker->shadow.uneven_fields & 1U << SLBI_FIELD_ENABLE))
        return;
    for (unsigned target = 1; target < tracker->caps.targets; target++) {
        const uint32_t value = slbi_shadow_get(&tracker->shadow, SLBI_FIELD_ENABLE, target);
        if (value != SLBI_UNKNOWN)
            slbi_send(tracker, SLBI_FIELD_ENABLE, (int)target, (slbi_raw){{value}});
    }
}

void slbi_loan_end(const slbi_loan *loan, slb_tracker *tracker)
{
    slb_tracker_restore(tracker, &loan->blend_state);
    const slb_counters counters = tracker->counters;
    *tracker = loan->tracker;
    tracker->counters = counters;
    tracker->drawer->knowledge = loan->knowledge;
    send_unreadable_enables(tracker);
}
