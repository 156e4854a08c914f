#include "common/tracker/readback.h"

#include <string.h>

unsigned slbi_readable_targets(const slb_tracker *tracker, slbi_field field)
{
    const slb_caps *caps = &tracker->caps;
    if (!slbi_field_exists(caps, field) ||
        (field == SLBI_FIELD_CONSTANT && !slbi_has(caps, SLBI_CAP_FLOAT_QUERY)))
        return 0;
    const bool indexed =
        (int)field < SLBI_TARGET_FIELD_COUNT &&
        slbi_has(caps, slbi_field_is_formula(field) ? SLBI_CAP_PER_TARGET_BLEND
                                                    : SLBI_CAP_PER_TARGET_MASK) &&
        slbi_has(caps, field == SLBI_FIELD_ENABLE ? SLBI_CAP_ENABLE_QUERY : SLBI_CAP_INDEXED_QUERY);
    return indexed ? caps->targets : 1;
}

slbi_raw slbi_read_field(const slb_tracker *tracker, slbi_field field, unsigned target)
{
    const slbi_gl *gl = &tracker->gl;
    const uint16_t *names = slbi_fields[field].names;
    slbi_raw raw = {{0}};
    if (field == SLBI_FIELD_CONSTANT) {
        float color[4] = {0};
        gl->GetFloatv(names[0], color);
        memcpy(raw.values, color, sizeof color);
    } else if (field == SLBI_FIELD_ENABLE && target > 0) {
        raw.values[0] = gl->IsEnabledi(names[0], target);
    } else {
        /* The global query gives target 0. */
        int values[4] = {0};
        for (unsigned i = 0; i < 4 && names[i] != 0; i++) {
            if (target > 0)
                gl->GetIntegeri_v(names[i], target, &values[i]);
            else
                gl->GetIntegerv(names[i], &values[i]);
        }
        memcpy(raw.values, values, sizeof values);
    }
    return raw;
}
