#include "common/caps/caps.h"

#include <string.h>

#include "common/caps/functions.h"
#include "common/caps/grants.h"

/* "4.5 (Core Profile) Mesa", "OpenGL ES 3.2 build" or "OpenGL ES-CM 1.1". */
static bool read_version(slb_caps *caps, slbi_span text, slb_error *error)
{
    const bool is_es = slbi_span_starts(text, "OpenGL ES");
    const char *at = text.start;
    while (is_es && *at && !slbi_is_digit(*at))
        at++;
    const unsigned major = slbi_read_unsigned(&at);
    if (major == 0 || major > 9 || at[0] != '.' || !slbi_is_digit(at[1]))
        return slbi_fail(error, SLB_ERROR_INVALID_ARGUMENT, SLBI_NOWHERE,
                         "the version '%s' is not one of OpenGL or OpenGL ES",
                         slbi_quote(text).text);
    caps->version = (uint8_t)(major * 10 + (unsigned)(at[1] - '0'));
#ifdef SLB_GLES_ONLY
    if (!is_es)
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "the context is desktop OpenGL, and this build serves only OpenGL ES");
#else
    if (!is_es)
        caps->backend = &slbi_gl_backend;
#endif
    return caps->version >= caps->backend->oldest_version ||
           slbi_fail(error, SLB_ERROR_OLD_CONTEXT, SLBI_NOWHERE,
                     "the version '%s' is too old: slblend needs OpenGL 2.1 or OpenGL ES 2.0",
                     slbi_quote(text).text);
}

static bool grant_holds(const slbi_grant *row, const slb_caps *caps, const slb_facts *facts)
{
    if (caps->version < row->version || (row->needs && !slbi_has(caps, row->needs)))
        return false;
    if (row->extension && !slbi_list_has(facts->extensions, slbi_span_of(row->extension)) &&
        !slbi_list_has(facts->extensions, slbi_span_of(slbi_webgl_name(row))))
        return false;
    for (slbi_function_id id = 0; id < SLBI_FUNCTION_COUNT; id++)
        if (slbi_function_cap(id) == row->cap &&
            slbi_list_has(facts->missing_functions,
                          slbi_span_of(slbi_function_name_by(id, row).text)))
            return false;
    return true;
}

static uint8_t clamp_targets(unsigned count)
{
    return (uint8_t)(count > SLB_MAX_TARGETS ? SLB_MAX_TARGETS : count + (count == 0));
}

/* A count below two means that the number is unknown. OpenGL ES 2.0 promises eight. */
static uint8_t count_units(unsigned count)
{
    return (uint8_t)(count < 2 ? 8 : count > UINT8_MAX ? UINT8_MAX : count);
}

static bool mentions(const char *text, const char *word)
{
    return strstr(slbi_span_of(text).start, word) != NULL;
}

/* GLSL ES 1.00 lets gl_FragCoord be mediump. These drivers are known to give it in full. */
static bool has_precise_pixels(const slb_caps *caps, const slb_facts *facts)
{
    /* The built-in profile of a GL version names no driver, so there is none to doubt. */
    if (slbi_span_of(facts->vendor).length + slbi_span_of(facts->renderer).length == 0)
        return true;
    /* When ANGLE runs on OpenGL ES, the precision is that of the driver beneath it. */
    if (mentions(facts->renderer, "ANGLE"))
        return !mentions(facts->renderer, "OpenGL ES");
    return !caps->backend->is_es || caps->is_mesa || mentions(facts->vendor, "NVIDIA") ||
           mentions(facts->vendor, "Intel") || mentions(facts->vendor, "ATI");
}

bool slbi_caps_derive(slb_caps *out, const slb_facts *facts, slb_error *error)
{
    slb_caps caps = {
        .backend = &slbi_es_backend,
        .targets = clamp_targets(facts->max_draw_buffers),
        .dual_source_targets = clamp_targets(facts->max_dual_source_draw_buffers),
        .texture_units = count_units(facts->max_texture_units),
        .has_one_constant =
            mentions(facts->version, "WebGL") || mentions(facts->renderer, "Direct3D"),
        .old_glsl_qualifier = facts->old_glsl_qualifier,
    };
    if (!read_version(&caps, slbi_span_of(facts->version), error))
        return false;
    const slbi_grant *row;
    for (size_t i = 0; (row = slbi_grant_at(caps.backend, i)) != NULL; i++)
        if (!slbi_has(&caps, row->cap) && grant_holds(row, &caps, facts))
            caps.granted_by[row->cap] = row;
    if (!slbi_has(&caps, SLBI_CAP_CORE))
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "core functions of GL cannot be loaded; missing: %s",
                         slbi_quote(slbi_span_of(facts->missing_functions)).text);

    for (slb_feature feature = 0; slb_feature_name(feature); feature++)
        caps.usable |= (slbi_feature_set)slbi_has(&caps, slbi_feature_cap(feature)) << feature;
    caps.is_mesa = strstr(facts->version, "Mesa") != NULL;
    const unsigned traits = (caps.is_mesa ? SLBI_IF_MESA : SLBI_IF_NOT_MESA) |
                            (slbi_has_coherent(&caps) ? 0U : SLBI_IF_NOT_COHERENT) |
                            (caps.version == 20 ? SLBI_IF_ES2 : 0U);
    caps.quirks = slbi_quirks_match(facts, caps.usable, traits);
    /* Only ES 2.0 may lack highp in fragment shaders. */
    caps.fragment_highp = facts->fragment_highp || !caps.backend->is_es || caps.version >= 30;
    if (slbi_quirks_with(caps.quirks, SLBI_LACKS_HIGHP))
        caps.fragment_highp = false;
    caps.has_precise_pixels = caps.fragment_highp && has_precise_pixels(&caps, facts);
    *out = caps;
    return true;
}
