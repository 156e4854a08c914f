/* Capabilities: a pure function of a driver's facts. */
#ifndef SLBI_CAPS_H
#define SLBI_CAPS_H

#include "common/base/span.h"
#include "common/caps/features.h"
#include "common/caps/quirks.h"

typedef struct slb_caps {
    const slbi_backend *backend;
    /*
     * The row that grants each capability, or NULL. It includes those that are turned off for
     * slblend, since other code may still use them.
     */
    const slbi_grant *granted_by[SLBI_CAP_COUNT];
    slbi_feature_set usable; /* the features that slblend may use */
    slbi_quirk_set quirks;
    uint8_t version;
    uint8_t targets; /* draw buffers, up to SLB_MAX_TARGETS */
    uint8_t dual_source_targets;
    uint8_t texture_units; /* of a fragment shader */
    bool fragment_highp;
    bool has_precise_pixels; /* gl_FragCoord has more than 16 bits, even in GLSL ES 1.00 */
    bool has_one_constant;   /* ConstantColor and ConstantAlpha exclude each other */
    bool is_mesa;
    /* Only a live context tells these two. */
    bool arm_fetches_with_several; /* ARM's fetch works with several attachments */
    bool is_compatibility;         /* the alpha test, smooth points and pixel transfer exist */
    slb_answer old_glsl_qualifier;
} slb_caps;

bool slbi_caps_derive(slb_caps *out, const slb_facts *facts, slb_error *error);

/* A build for GLES alone drops the code that is only for the desktop. */
static inline bool slbi_is_es(const slb_caps *caps)
{
#ifdef SLB_GLES_ONLY
    (void)caps;
    return true;
#else
    return caps->backend->is_es;
#endif
}

static inline bool slbi_has(const slb_caps *caps, slbi_cap cap)
{
    return caps->granted_by[cap] != NULL;
}

static inline bool slbi_can(const slb_caps *caps, slb_feature feature)
{
    return caps->usable >> feature & 1;
}

static inline bool slbi_has_advanced(const slb_caps *caps)
{
    return slbi_has(caps, SLBI_CAP_ADVANCED_KHR) || slbi_has(caps, SLBI_CAP_ADVANCED_NV);
}

static inline bool slbi_has_coherent(const slb_caps *caps)
{
    return slbi_has(caps, SLBI_CAP_COHERENT_KHR) || slbi_has(caps, SLBI_CAP_COHERENT_NV);
}

static inline bool slbi_can_blend_per_target(const slb_caps *caps)
{
    return slbi_can(caps, SLB_FEATURE_PER_TARGET_MASK) &&
           slbi_can(caps, SLB_FEATURE_PER_TARGET_BLEND);
}

#endif
