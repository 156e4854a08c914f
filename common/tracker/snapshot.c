/* Saves the application's blend state as GL reports it, field by field, and restores it. */
#include <string.h>

#include "common/tracker/readback.h"
#include "common/tracker/send.h"

_Static_assert(SLB_MAX_TARGETS *(1 + 4 + 2 + 4) +
                       4 * (SLBI_FIELD_COUNT - SLBI_TARGET_FIELD_COUNT) <=
                   sizeof(slb_snapshot) / sizeof(uint32_t),
               "a snapshot has room for every field");

bool slb_tracker_capture(slb_tracker *tracker, slb_snapshot *out)
{
    if (!slbi_is_live(tracker))
        return false;
    *out = (slb_snapshot){{0}};
    uint32_t *stored = out->internal;
    for (slbi_field field = 0; field < SLBI_FIELD_COUNT; field++) {
        for (unsigned target = 0; target < slbi_readable_targets(tracker, field); target++) {
            const slbi_raw raw = slbi_read_field(tracker, field, target);
            memcpy(stored, raw.values, slbi_fields[field].width * sizeof *stored);
            stored += slbi_fields[field].width;
        }
    }
    slb_invalidate(tracker);
    return true;
}

bool slb_tracker_restore(slb_tracker *tracker, const slb_snapshot *snapshot)
{
    if (!slbi_is_live(tracker))
        return false;
    /*
     * As in update.c, GL_FUNC_ADD comes first, since some drivers need it to end an advanced
     * equation.
     */
    if (slbi_has_advanced(&tracker->caps))
        slbi_send(tracker, SLBI_FIELD_EQUATION, SLB_ALL_TARGETS,
                  slbi_field_to_raw(SLBI_FIELD_EQUATION, 0, NULL));
    const uint32_t *stored = snapshot->internal;
    for (slbi_field field = 0; field < SLBI_FIELD_COUNT; field++) {
        const uint32_t *first = stored;
        const size_t size = slbi_fields[field].width * sizeof *stored;
        for (unsigned target = 0; target < slbi_readable_targets(tracker, field); target++) {
            slbi_raw raw = {{0}};
            memcpy(raw.values, stored, size);
            if (target == 0 || memcmp(stored, first, size) != 0)
                slbi_send(tracker, field, target == 0 ? SLB_ALL_TARGETS : (int)target, raw);
            stored += slbi_fields[field].width;
        }
    }
    slb_invalidate(tracker);
    return true;
}
