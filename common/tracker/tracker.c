/* Starts a tracker on its context or its profile. */
#include "common/tracker/tracker.h"

#include <stdlib.h>

#include "common/caps/probe.h"
#include "common/glsl/dialect.h"

bool slbi_fail_member(slb_error *error, const char *member)
{
    return slbi_fail(error, SLB_ERROR_INVALID_ARGUMENT, SLBI_NOWHERE,
                     "slb_tracker_desc.%s is out of range for this device", member);
}

static bool configure(slb_tracker *tracker, const slb_tracker_desc *desc, slb_error *error)
{
    slbi_setting *setting = &tracker->setting;
    slb_caps *caps = &tracker->caps;
    const unsigned newest_glsl = caps->backend->newest_glsl(caps->version);
    if (!slbi_is_zeroed(desc->reserved, sizeof desc->reserved))
        return slbi_fail_member(error, "reserved");
    if ((unsigned)desc->on_unsupported > SLB_UNSUPPORTED_EMULATE)
        return slbi_fail_member(error, "on_unsupported");
    if (desc->glsl_version > newest_glsl || (desc->glsl_version > 0 && desc->glsl_version < 100))
        return slbi_fail_member(error, "glsl_version");

    setting->caps = caps;
    setting->policy = desc->on_unsupported;
    setting->glsl_version = (uint16_t)(desc->glsl_version ? desc->glsl_version : newest_glsl);
    setting->buffers = slbi_buffers_of(0, SLB_FORMAT_RGBA8);
    slbi_feature_set disabled = (slbi_feature_set)desc->disable;
    if (!slbi_features_parse(&disabled, getenv("SLBLEND_DISABLE"), error))
        return false;
    caps->usable &= ~disabled;
    return true;
}

/*
 * Programs hardly ever change these parameters, so they are read once here. That saves sending them
 * with the first advanced operation.
 */
static void learn_advanced_parameters(slb_tracker *tracker)
{
    for (slbi_field field = SLBI_FIELD_COHERENT; field <= SLBI_FIELD_NV_OVERLAP; field++) {
        int value = field == SLBI_FIELD_NV_OVERLAP ? GL_UNCORRELATED_NV : 1;
        if (!tracker->offline && slbi_field_exists(&tracker->caps, field))
            tracker->gl.GetIntegerv(slbi_fields[field].names[0], &value);
        tracker->shadow.singles[field] = (uint32_t)value;
    }
}

static bool attach_offline(slb_tracker *tracker, const slb_tracker_desc *desc, slb_error *error)
{
    tracker->offline = true;
    tracker->setting.shades_several = true;
    return slbi_caps_derive(&tracker->caps, desc->offline, error) &&
           configure(tracker, desc, error);
}

static bool attach_to_context(slb_tracker *tracker, const slb_tracker_desc *desc, slb_error *error)
{
    char extensions[SLBI_KNOWN_NAMES_SIZE];
    char missing[SLBI_KNOWN_NAMES_SIZE];
    slbi_probe probe = {.extensions = slbi_writer_on(extensions, sizeof extensions),
                        .missing_functions = slbi_writer_on(missing, sizeof missing)};
    if (!slbi_loader_choose(&probe.loader, desc, error) || !slbi_probe_run(&probe, error))
        return false;
    slbi_setting *setting = &tracker->setting;
    tracker->caps = probe.caps;
    tracker->gl = probe.gl;
    tracker->life = probe.life;
    if (!configure(tracker, desc, error))
        return false;
    slbi_probe_context(&tracker->caps, &tracker->gl);
    if (slbi_can(&tracker->caps, SLB_FEATURE_ADVANCED_KHR) &&
        setting->glsl_version < slbi_dialect_of(slbi_is_es(&tracker->caps))->sure_qualifier)
        tracker->caps.old_glsl_qualifier =
            slbi_probe_qualifier(&tracker->gl, &tracker->caps, setting->glsl_version);
    return true;
}

bool slbi_tracker_start(slb_tracker *tracker, const slb_tracker_desc *desc, slb_error *error)
{
    if (!(desc->offline ? attach_offline : attach_to_context)(tracker, desc, error))
        return false;
    tracker->is_ordinary = true;
    slb_invalidate(tracker);
    learn_advanced_parameters(tracker);
    return true;
}

void slb_invalidate(slb_tracker *tracker)
{
    slbi_tracker_doubt_last(tracker);
    slbi_shadow_forget(&tracker->shadow);
}

const slb_counters *slb_tracker_get_counters(const slb_tracker *tracker)
{
    return &tracker->counters;
}
