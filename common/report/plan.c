/* Works out how a state would be drawn, without drawing it. */
#include "common/draw/draw.h"
#include "common/draw/drawer.h"
#include "common/lowering/serve.h"

const char *slb_route_name(slb_route route)
{
    const slbi_route_info *info = slbi_route_info_of(route);
    if (!info)
        return NULL;
    return route == SLB_ROUTE_BLEND ? "blend" : slb_feature_name(info->feature);
}

static uint64_t program_key(const slbi_setting *setting, const slb_state *state)
{
    slbi_recipe recipe = {0};
    slbi_recipe_serve(&recipe, setting, state);
    if (!slbi_recipe_is_wrapped(&recipe))
        return 0;
    return slbi_span_hash(slbi_span_of(slbi_recipe_sign(&recipe, SLBI_PREFIX).text)) | 1;
}

/* Whether drawing the state may make a shader read the destination of several draw buffers. */
static bool may_read_several(const slb_tracker *tracker, const slb_state *state,
                             const slbi_lowered *lowered)
{
    if (tracker->setting.buffers.count > 0)
        return tracker->setting.buffers.count > 1 && slbi_route_is(lowered->route, SLBI_BY_SHADER);
    return !slbi_is_ordinary(tracker, state, lowered) &&
           (lowered->route != SLB_ROUTE_FACTORS || slbi_targets_differ(state));
}

/* A program that was wrapped in another setting keeps its route, which may not be the plan's. */
static bool lets_overlap(const slb_tracker *tracker, const slb_state *state,
                         const slbi_lowered *lowered)
{
    const slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    const slb_op op = slbi_op_rgb(state->internal.formulas[0]);
    if (slbi_routes_need_sync(&tracker->caps, lowered->routes) ||
        (knowledge->several_need_sync && may_read_several(tracker, state, lowered)))
        return false;
    return slbi_route_is(lowered->route, SLBI_BY_BLENDER) ||
           !(knowledge->synced_ops & SLBI_OP_BIT(op));
}

slb_plan slb_tracker_plan(const slb_tracker *tracker, const slb_state *state)
{
    slbi_setting setting = tracker->setting;
    slbi_lowered lowered;
    setting.shades_several = true;
    slbi_lower(&lowered, &setting, state);
    slb_plan plan = {
        .program_key = program_key(&setting, state),
        .route = lowered.route,
        .result = lowered.verdict.result,
        .emulated = slbi_route_info_of(lowered.route)->is_emulation,
        .may_overlap = lets_overlap(tracker, state, &lowered),
    };
    for (unsigned target = 0; target < slbi_judged_buffers(&setting); target++)
        plan.target_routes[target] = (uint8_t)lowered.lanes[target].route;
    return plan;
}
