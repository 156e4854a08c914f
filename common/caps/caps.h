/* Capabilities: a pure function of a driver's facts. */
#ifndef SLBI_CAPS_H
#define SLBI_CAPS_H

#include "common/base/span.h"
#include "common/caps/backend.h"

typedef struct slb_caps {
    const slbi_backend *backend;
    /* What the device claims, which other code may have used, and what slblend may use of it. */
    bool present[SLBI_FEATURE_COUNT], usable[SLBI_FEATURE_COUNT];
    uint32_t quirks; /* a bit for each row of the quirk table that matches */
    uint8_t granted_by[SLBI_FEATURE_COUNT];
    uint8_t version;
    uint8_t targets; /* draw buffers, up to SLB_MAX_TARGETS */
    uint8_t dual_source_targets;
    bool fragment_highp;
    bool is_mesa;
    slb_answer old_glsl_qualifier;
} slb_caps;

bool slbi_caps_derive(slb_caps *out, const slb_facts *facts, slb_error *error);

/*
 * Turns off a set of features, and those that a list such as SLBLEND_DISABLE's names, unless NULL.
 */
bool slbi_caps_disable(slb_caps *caps, uint32_t features, const char *list, slb_error *error);

/* The back end's rows, and then those that both APIs share. NULL past the last. */
const slbi_grant *slbi_grant_at(const slbi_backend *backend, size_t index);

static inline bool slbi_has(const slb_caps *caps, slbi_feature feature)
{
    return caps->present[feature];
}

static inline bool slbi_can(const slb_caps *caps, slbi_feature feature)
{
    return caps->usable[feature];
}

static inline bool slbi_has_advanced(const slb_caps *caps)
{
    return slbi_has(caps, SLB_FEATURE_ADVANCED_KHR) || slbi_has(caps, SLB_FEATURE_ADVANCED_NV);
}

/* For a feature that is present. */
static inline const slbi_grant *slbi_granting_row(const slb_caps *caps, slbi_feature feature)
{
    return slbi_grant_at(caps->backend, caps->granted_by[feature]);
}

static inline const slbi_dialect *slbi_dialect_of(bool is_es)
{
#ifdef SLB_GLES_ONLY
    (void)is_es;
    return &slbi_es_dialect;
#else
    return is_es ? &slbi_es_dialect : &slbi_gl_dialect;
#endif
}

#endif
