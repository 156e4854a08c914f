#include "common/lowering/serve.h"

static uint32_t flags_of(const slbi_setting *setting, const slbi_lane *lane)
{
    const slbi_task *task = &lane->task;
    const bool is_copy = lane->route == SLB_ROUTE_COPY;
    const struct {
        slbi_recipe_flag flag;
        bool is_needed;
    } needs[] = {
        {SLBI_HALF_FLOATS, !setting->caps->fragment_highp},
        {SLBI_DEEP_LOGIC, slbi_uses_logic(task->formula) && slbi_format_depth(task->format) > 8},
        {SLBI_MULTIVIEW, is_copy && setting->buffers.views > 0},
        {SLBI_OPAQUE, task->is_opaque},
        {SLBI_GAMMA, task->is_in_gamma},
        {SLBI_CURVED_SOURCE, task->is_in_gamma && setting->curves_source},
        {SLBI_MASKS, task->kept_channels != 0},
        {SLBI_BRIGHT, slbi_has(setting->caps, SLBI_CAP_FLOAT_TARGETS) && !setting->follows_khr},
        /* On a target without alpha, factors do Multiply with no barrier. */
        {SLBI_PASSES, lane->route == SLB_ROUTE_FETCH_NONCOHERENT &&
                          slbi_op_rgb(task->formula) == SLB_OP_MULTIPLY},
    };
    uint32_t flags = 0;
    for (size_t i = 0; i < SLBI_COUNT(needs); i++)
        flags |= needs[i].is_needed ? (uint32_t)needs[i].flag : 0;
    return flags;
}

static bool serve_lane(slbi_recipe *recipe, const slbi_setting *setting, const slbi_lane *lane)
{
    const slbi_task *task = &lane->task;
    const slbi_targets target = slbi_one_target(task->target);
    if (slbi_lane_needs_wrapping(lane)) {
        recipe->shaded |= target;
        recipe->flags |= task->is_straight ? SLBI_STRAIGHT : SLBI_PREMULTIPLIED;
        recipe->flags |= setting->buffers.count > 1 ? SLBI_SEVERAL : 0U;
    }
    if (lane->route == SLB_ROUTE_ADVANCED_KHR)
        recipe->native_ops |= SLBI_OP_BIT(slbi_op_rgb(task->formula));
    if (!slbi_route_is(lane->route, SLBI_BY_SHADER)) {
        recipe->flags |= SLBI_PASSES;
        return true;
    }
    if (lane->route == SLB_ROUTE_COPY) {
        recipe->copied |= target;
    } else {
        recipe->fetched |= target;
        recipe->fetch = lane->route;
    }
    recipe->flags |= flags_of(setting, lane);
    return slbi_recipe_add(recipe, slbi_formula_in_effect(task->formula));
}

static bool serve_as_it_is(slbi_recipe *recipe, const slbi_setting *setting, const slb_state *state)
{
    slbi_setting making = *setting;
    slbi_lowered lowered;
    making.fetch = recipe->fetch;
    making.shades_several = true;
    slbi_lower(&lowered, &making, state);
    for (unsigned target = 0; target < slbi_judged_buffers(setting); target++)
        if (!serve_lane(recipe, setting, &lowered.lanes[target]))
            return false;
    return true;
}

/*
 * Whether the route depends on the target having alpha. Without alpha, factors can do Multiply, and
 * the destination is already opaque.
 */
static bool depends_on_alpha(const slb_state *state, unsigned target)
{
    return slbi_is_opaque(state, target) ||
           slbi_op_rgb(state->internal.formulas[target]) == SLB_OP_MULTIPLY;
}

/* A program that is wrapped on a target without alpha must serve one with alpha too. */
bool slbi_recipe_serve(slbi_recipe *recipe, const slbi_setting *setting, const slb_state *state)
{
    slbi_setting with_alpha = *setting;
    bool differs = false;
    for (unsigned target = 0; target < slbi_judged_buffers(setting); target++) {
        slbi_format *format = &with_alpha.buffers.formats[target];
        if (slbi_format_has_alpha(*format) || !depends_on_alpha(state, target))
            continue;
        format->bits[3] = format->bits[0];
        differs = true;
    }
    if (!differs)
        return serve_as_it_is(recipe, setting, state);
    /*
     * With one draw buffer, the code for a target with alpha also serves a target without. Adding
     * only that code keeps the shader shorter.
     */
    slbi_recipe alone = {0};
    serve_as_it_is(&alone, &with_alpha, state);
    const bool serves_both = setting->buffers.count <= 1 && slbi_recipe_is_wrapped(&alone);
    return serve_as_it_is(recipe, &with_alpha, state) &&
           (serves_both || serve_as_it_is(recipe, setting, state));
}

int slbi_mode_of(const slbi_recipe *recipe, const slbi_lane *lane)
{
    const slb_op op = slbi_op_rgb(lane->task.formula);
    if (slbi_route_is(lane->route, SLBI_BY_SHADER))
        return slbi_recipe_mode(recipe, slbi_formula_in_effect(lane->task.formula));
    if (!slbi_lane_needs_wrapping(lane))
        return SLBI_MODE_UNTOUCHED;
    return op == SLB_OP_HSL_COLOR || op == SLB_OP_HSL_LUMINOSITY ? SLBI_MODE_OFF_GREY
                                                                 : SLBI_MODE_SOURCE;
}
