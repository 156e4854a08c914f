/* Compares what the tracker believes with what GL holds. */
#include <math.h>
#include <string.h>

#include "common/report/audit_draw.h"
#include "common/report/gl_names.h"
#include "common/tracker/readback.h"

/* ES 2.0 clamps the blend colour as it stores it, and some drivers keep only eight bits. */
static bool agrees(const slbi_field_info *info, double believed, double actual)
{
    if (info->type != 'r')
        return believed == actual;
    return believed == actual || fabs(fmin(fmax(believed, 0), 1) - actual) <= 1.0 / 255;
}

static bool audit_field(const slb_tracker *tracker, slbi_field field, unsigned target,
                        slb_error *error)
{
    const uint32_t value = slbi_shadow_get(&tracker->shadow, field, target);
    if (value == SLBI_UNKNOWN)
        return true;
    const slbi_field_info *info = &slbi_fields[field];
    const slbi_raw believed = slbi_field_to_raw(field, value, &tracker->shadow.constant);
    const slbi_raw actual = slbi_read_field(tracker, field, target);
    for (unsigned i = 0; i < info->width; i++) {
        if (agrees(info, slbi_raw_number(info->type, believed.values[i]),
                   slbi_raw_number(info->type, actual.values[i])))
            continue;
        char text[sizeof error->message];
        slbi_writer writer = slbi_writer_on(text, sizeof text);
        slbi_write_gl_value(&writer, 'e', info->names[info->names[1] ? i : 0]);
        if (info->width > 1 && !info->names[1])
            slbi_writef(&writer, "[%u]", i);
        if ((int)field < SLBI_TARGET_FIELD_COUNT)
            slbi_writef(&writer, " of target %u", target);
        slbi_write(&writer, " is ");
        slbi_write_gl_value(&writer, info->type, slbi_raw_number(info->type, actual.values[i]));
        slbi_write(&writer, ", but the tracker believes ");
        slbi_write_gl_value(&writer, info->type, slbi_raw_number(info->type, believed.values[i]));
        return slbi_fail(error, SLB_ERROR_STALE_SHADOW, SLBI_NOWHERE,
                         "%s: call slb_invalidate after other code touches blend state", text);
    }
    return true;
}

bool slb_tracker_audit(const slb_tracker *tracker, slb_error *error)
{
    if (tracker->offline)
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "an offline tracker has no context to compare with");
    if (slbi_is_lost(tracker))
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "the WebGL context was lost: create a new tracker once it is restored");
    for (slbi_field field = 0; field < SLBI_FIELD_COUNT; field++)
        for (unsigned target = 0; target < slbi_readable_targets(tracker, field); target++)
            if (!audit_field(tracker, field, target, error))
                return false;
    return slbi_audit_draw(tracker, error);
}
