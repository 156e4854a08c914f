/* Chooses how one target's operations are to be done on a device. */
#ifndef SLBI_ROUTE_H
#define SLBI_ROUTE_H

#include "common/caps/caps.h"
#include "common/state/format.h"
#include "common/state/state.h"

enum {
    SLBI_ROUTE_COUNT = SLB_ROUTE_COPY + 1
};

/* Everything but the state that decides how it is drawn. */
typedef struct slbi_setting {
    slb_caps caps;
    slb_unsupported policy;
    slb_format format;
    uint16_t glsl_version;
    uint8_t declared_buffers; /* 0 until the caller says */
    bool multisampled;
} slbi_setting;

/* Why something is lost: a missing slb_feature, or one of these. */
typedef uint8_t slbi_obstacle;
enum {
    SLBI_OBSTACLE_SPLIT = SLBI_PUBLIC_FEATURE_COUNT, /* colour and alpha differ */
    SLBI_OBSTACLE_FORMAT,
    SLBI_OBSTACLE_SEVERAL_BUFFERS,
    SLBI_OBSTACLE_TARGETS_DIFFER,
    SLBI_OBSTACLE_TOO_MANY_BUFFERS,
    SLBI_OBSTACLE_OLD_GLSL
};

/* The buffers whose pixels count. */
static inline unsigned slbi_judged_buffers(const slbi_setting *setting)
{
    return setting->declared_buffers > 0 ? setting->declared_buffers : 1;
}

static inline bool slbi_can_blend_format(const slbi_setting *setting)
{
    return setting->format != SLB_FORMAT_RGBA32F ||
           slbi_can(&setting->caps, SLB_FEATURE_FLOAT_BLEND);
}

static inline bool slbi_route_is_advanced(slb_route route)
{
    return route == SLB_ROUTE_ADVANCED_KHR || route == SLB_ROUTE_ADVANCED_NV;
}

static inline bool slbi_route_is_emulation(slb_route route)
{
    return route >= SLB_ROUTE_FACTORS;
}

static inline bool slbi_route_is_in_shader(slb_route route)
{
    return route >= SLB_ROUTE_FETCH_EXT;
}

/* Such a route is target 0's, and leaves the other targets no say in blending. */
static inline bool slbi_route_is_whole_draw(slb_route route)
{
    return route != SLB_ROUTE_BLEND && route != SLB_ROUTE_FACTORS;
}

slbi_feature slbi_route_feature(slb_route route);

/* Whether draws by this route see earlier ones with no barrier or copy between. */
bool slbi_route_is_coherent(const slb_caps *caps, slb_route route);

/* The set of quirk rows that speak against this formula by this route. */
uint32_t slbi_route_doubts(const slbi_setting *setting, slb_route route, slbi_formula formula);

/* Whether layout(blend_support_...) is known to work in this version of this dialect. */
bool slbi_accepts_qualifier(const slb_caps *caps, const slbi_dialect *dialect, unsigned version);

/* Returns false if no route serves; slbi_route_obstacle then tells why. */
bool slbi_route_choose(const slbi_setting *setting, const slb_state *state, unsigned target,
                       slb_route *out);
slbi_obstacle slbi_route_obstacle(const slbi_setting *setting, slbi_formula formula);

/* Replaces the advanced operations that factors do exactly. Others stay. */
slbi_formula slbi_formula_by_factors(slbi_formula formula);

#endif
