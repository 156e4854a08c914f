#include "common/lowering/ability.h"

static bool takes_source(const slbi_recipe *program, const slbi_task *task)
{
    if (task->is_straight)
        return program->flags & SLBI_STRAIGHT && slbi_targets_have(program->shaded, task->target);
    return !slbi_recipe_is_fixed(program) || program->flags & SLBI_PREMULTIPLIED;
}

static bool has_formula(const slbi_recipe *program, const slbi_task *task)
{
    return slbi_recipe_mode(program, slbi_formula_in_effect(task->formula)) != SLBI_MODE_ABSENT;
}

static bool has_qualifier(const slbi_recipe *program, const slbi_task *task)
{
    return program->native_ops & SLBI_OP_BIT(slbi_op_rgb(task->formula));
}

static bool has_settings(const slbi_recipe *program, const slbi_task *task)
{
    const uint32_t needed = (task->is_opaque ? SLBI_OPAQUE : 0U) |
                            (task->is_in_gamma ? SLBI_GAMMA : 0U) |
                            (task->kept_channels ? SLBI_MASKS : 0U);
    return (program->flags & needed) == needed;
}

static bool shader_serves(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    const slbi_recipe *program = setting->program;
    const slbi_targets read = route == SLB_ROUTE_COPY   ? program->copied
                              : route == program->fetch ? program->fetched
                                                        : 0;
    const bool is_deep = slbi_uses_logic(task->formula) && slbi_format_depth(task->format) > 8;
    const bool has_views = route == SLB_ROUTE_COPY && setting->buffers.views > 1;
    return slbi_targets_have(read, task->target) && has_formula(program, task) &&
           has_settings(program, task) && (!is_deep || program->flags & SLBI_DEEP_LOGIC) &&
           (!has_views || program->flags & SLBI_MULTIVIEW);
}

static bool serves(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    const slbi_recipe *program = setting->program;
    const bool passes = !slbi_recipe_is_fixed(program);
    switch (route) {
    case SLB_ROUTE_BLEND: /* this is also what is left when all else fails */
        return true;
    case SLB_ROUTE_LOGIC_OP:
    case SLB_ROUTE_ADVANCED_NV:
        return passes;
    case SLB_ROUTE_ADVANCED_KHR:
        return takes_source(program, task) && has_qualifier(program, task);
    case SLB_ROUTE_FACTORS:
        /*
         * A fixed program needs no branch here: blending over a blank copy outputs just the source.
         */
        return takes_source(program, task) &&
               (passes || (program->copied && !program->fetched && has_formula(program, task) &&
                           slbi_op_rgb(task->formula) == slbi_op_alpha(task->formula)));
    default:
        return takes_source(program, task) && shader_serves(setting, task, route);
    }
}

static slbi_obstacle obstacle(const slbi_setting *setting, const slbi_task *task)
{
    const slbi_recipe *program = setting->program;
    if (!slbi_recipe_is_wrapped(program))
        return program->native_ops && !has_qualifier(program, task) ? SLBI_OBSTACLE_OTHER_QUALIFIER
                                                                    : SLBI_OBSTACLE_NEVER_WRAPPED;
    if (!takes_source(program, task) || !has_settings(program, task) ||
        (!has_formula(program, task) && !has_qualifier(program, task)))
        return SLBI_OBSTACLE_OTHER_STATES;
    return program->flags & SLBI_SHORT_OF_UNITS ? SLBI_OBSTACLE_NO_UNIT
                                                : SLBI_OBSTACLE_OTHER_TARGET;
}

void slbi_set_program(slbi_setting *setting, const slbi_recipe *program)
{
    static const slbi_ability ability = {serves, obstacle};
    setting->program = program;
    setting->ability = &ability;
    setting->shades_several = program->flags & SLBI_SEVERAL;
}
