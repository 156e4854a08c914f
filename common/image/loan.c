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
    /*
     * Images use the newest GLSL, which allows every route of the device, whatever the caller uses.
     */
    tracker->setting.glsl_version = (uint16_t)caps->backend->newest_glsl(caps->version);
    tracker->setting.buffers = *buffers;
    tracker->setting.curves_source = true;
    /*
     * SLBI_READ keeps wrapping from querying the framebuffer. The tracker stays trusting only if
     * the caller really had the framebuffer read.
     */
    knowledge->trusts_caller = slbi_is_told(tracker);
    knowledge->description = SLBI_READ;
}

/*
 * WebGL cannot report whether targets past 0 blend, so their enables are restored from the shadow.
 */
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
