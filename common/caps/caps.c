#include "common/caps/caps.h"

#include <string.h>

#include "common/caps/quirks.h"

_Static_assert(SLBI_PUBLIC_FEATURE_COUNT <= 32, "a set of public features is one word here");

#define KHR_ADVANCED "GL_KHR_blend_equation_advanced"
#define NV_ADVANCED "GL_NV_blend_equation_advanced"
#define EXT_FETCH "GL_EXT_shader_framebuffer_fetch"

// clang-format off
static const slbi_grant shared_grants[] = {
    {SLBI_PART_CORE,                0, SLBI_NOTHING,             NULL,
     "glGetIntegerv glEnable glDisable glColorMask " SLBI_BLEND_FUNCTIONS("")},
    {SLBI_PART_FLOAT_QUERY,         0, SLBI_NOTHING,             NULL, "glGetFloatv"},
    {SLBI_PART_COMPILER,            0, SLBI_NOTHING,             NULL,
     "glCreateShader glShaderSource glCompileShader glGetShaderiv glDeleteShader"},
    {SLBI_PART_UNIFORMS,            0, SLBI_NOTHING,             NULL, "glGetUniformLocation glUniform1i glUniform4f"},
    {SLBI_PART_KHR_DIRECTIVE,       0, SLBI_NOTHING,             KHR_ADVANCED,              NULL},

    {SLB_FEATURE_ADVANCED_KHR,      0, SLB_FEATURE_MIN_MAX,      KHR_ADVANCED,              "glBlendBarrierKHR"},
    {SLB_FEATURE_ADVANCED_NV,       0, SLB_FEATURE_MIN_MAX,      NV_ADVANCED,               "glBlendBarrierNV glBlendParameteriNV"},
    {SLB_FEATURE_COHERENT_KHR,      0, SLB_FEATURE_ADVANCED_KHR, KHR_ADVANCED "_coherent",  NULL},
    {SLB_FEATURE_COHERENT_NV,       0, SLB_FEATURE_ADVANCED_NV,  NV_ADVANCED "_coherent",   NULL},
    {SLB_FEATURE_FETCH_EXT,         0, SLBI_NOTHING,             EXT_FETCH,                 NULL},
    {SLB_FEATURE_FETCH_NONCOHERENT, 0, SLBI_NOTHING,             EXT_FETCH "_non_coherent", "glFramebufferFetchBarrierEXT"},
    {SLB_FEATURE_FACTORS,           0, SLBI_NOTHING,             NULL, NULL},
    {SLB_FEATURE_CONSTANT_COLOR,    0, SLBI_NOTHING,             NULL, "glBlendColor"},
    {SLB_FEATURE_COPY,              0, SLBI_PART_UNIFORMS,       NULL,
     "glGenTextures glDeleteTextures glActiveTexture glBindTexture glTexParameteri glTexImage2D glCopyTexSubImage2D"},
};

/* In the order of slb_feature. */
static const char feature_names[] =
    "per-target-mask\0" "per-target-blend\0" "min-max\0" "logic-op\0"
    "advanced-khr\0" "advanced-nv\0" "coherent-khr\0" "coherent-nv\0"
    "factors\0" "fetch-ext\0" "fetch-arm\0" "fetch-noncoherent\0" "copy\0"
    "saturate-dst\0" "constant-color\0" "dual-source\0" "float-blend\0";
// clang-format on

const char *slb_feature_name(slb_feature feature)
{
    return slbi_packed_at(feature_names, feature);
}

const slbi_grant *slbi_grant_at(const slbi_backend *backend, size_t index)
{
    if (index < backend->grant_count)
        return &backend->grants[index];
    index -= backend->grant_count;
    return index < SLBI_COUNT(shared_grants) ? &shared_grants[index] : NULL;
}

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
    if (caps->version < row->version || (row->needs != SLBI_NOTHING && !slbi_has(caps, row->needs)))
        return false;
    if (row->extension && !slbi_list_has(facts->extensions, slbi_span_of(row->extension)))
        return false;
    const char *functions = row->functions;
    for (slbi_span name; slbi_list_next(&functions, &name);)
        if (slbi_list_has(facts->missing_functions, name))
            return false;
    return true;
}

static uint8_t clamp_targets(unsigned count)
{
    return (uint8_t)(count > SLB_MAX_TARGETS ? SLB_MAX_TARGETS : count + (count == 0));
}

bool slbi_caps_derive(slb_caps *out, const slb_facts *facts, slb_error *error)
{
    slb_caps caps = {
        .backend = &slbi_es_backend,
        .targets = clamp_targets(facts->max_draw_buffers),
        .dual_source_targets = clamp_targets(facts->max_dual_source_draw_buffers),
        .old_glsl_qualifier = facts->old_glsl_qualifier,
    };
    if (!read_version(&caps, slbi_span_of(facts->version), error))
        return false;
    const slbi_grant *row;
    for (uint8_t index = 0; (row = slbi_grant_at(caps.backend, index)) != NULL; index++) {
        if (!slbi_has(&caps, row->feature) && grant_holds(row, &caps, facts)) {
            caps.present[row->feature] = caps.usable[row->feature] = true;
            caps.granted_by[row->feature] = index;
        }
    }
    if (!slbi_has(&caps, SLBI_PART_CORE))
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "core functions of GL cannot be loaded; missing: %s",
                         slbi_quote(slbi_span_of(facts->missing_functions)).text);

    /* Only ES 2.0 may lack it. */
    caps.fragment_highp = facts->fragment_highp || !caps.backend->is_es || caps.version >= 30;
    caps.is_mesa = strstr(facts->version, "Mesa") != NULL;
    caps.quirks = slbi_quirks_match(&caps, facts);
    *out = caps;
    return true;
}

/* A word names a feature, or a family of them: "fetch" is all that begin "fetch-". */
static uint32_t features_named(slbi_span word)
{
    uint32_t features = 0;
    for (unsigned feature = 0; feature < SLBI_PUBLIC_FEATURE_COUNT; feature++) {
        slbi_span name = slbi_span_of(slb_feature_name((slb_feature)feature));
        if (name.length > word.length && name.start[word.length] == '-')
            name.length = word.length;
        if (slbi_span_equal(name, word))
            features |= UINT32_C(1) << feature;
    }
    return features;
}

bool slbi_caps_disable(slb_caps *caps, uint32_t features, const char *list, slb_error *error)
{
    for (slbi_span word; slbi_list_next(&list, &word);) {
        const uint32_t named = features_named(word);
        if (named == 0)
            return slbi_fail(
                error, SLB_ERROR_UNKNOWN_FEATURE, SLBI_NOWHERE,
                "SLBLEND_DISABLE names '%s', which is no feature; try advanced, fetch or copy",
                slbi_quote(word).text);
        features |= named;
    }
    for (unsigned feature = 0; feature < SLBI_PUBLIC_FEATURE_COUNT; feature++)
        caps->usable[feature] &= !(features >> feature & 1);
    return true;
}
