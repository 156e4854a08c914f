/* Chooses the route by which one target's task is done. */
#ifndef SLBI_ROUTE_H
#define SLBI_ROUTE_H

#include "common/lowering/task.h"
#include "common/lowering/verdict.h"

#define SLBI_ROUTE_BIT(route) (1U << (route))

typedef enum slbi_route_kind {
    SLBI_BY_BLENDER, /* with factors, which each target has for itself */
    SLBI_BY_LOGIC,
    SLBI_BY_EQUATION, /* an advanced one */
    SLBI_BY_SHADER
} slbi_route_kind;

typedef struct slbi_route_info {
    slb_route route;
    slbi_route_kind kind;
    slb_feature feature; /* the feature that the route uses; SLB_ROUTE_BLEND uses none */
    bool is_emulation;
} slbi_route_info;

/* Returns NULL if the value is not a route. */
const slbi_route_info *slbi_route_info_of(slb_route route);

static inline bool slbi_route_is(slb_route route, slbi_route_kind kind)
{
    return slbi_route_info_of(route)->kind == kind;
}

/* Returns whichever route comes later in the order of preference. */
slb_route slbi_route_costlier(slb_route a, slb_route b);

/* Whether draws by this route see earlier ones with no barrier or copy between. */
bool slbi_route_is_coherent(const slb_caps *caps, slb_route route);

/* Returns why this route may draw the task wrongly, or no obstacle if it is trusted. */
slbi_reason slbi_route_doubt(const slbi_setting *setting, const slbi_task *task, slb_route route);

/* Whether layout(blend_support_...) is known to work in this version of this dialect. */
bool slbi_accepts_qualifier(const slb_caps *caps, bool is_es, unsigned version);

/*
 * Chooses the best route that both the device and the setting's program can take. Returns false if
 * there is none; slbi_route_obstacle then tells what the device lacks.
 */
bool slbi_route_choose(const slbi_setting *setting, const slb_state *state, const slbi_task *task,
                       slb_route *out);
slbi_reason slbi_route_obstacle(const slbi_setting *setting, const slbi_task *task);

/* Returns the task's formula, with factors replacing the advanced operations that they equal. */
slbi_formula slbi_formula_by_factors(const slbi_task *task);

#endif
