#include "common/lowering/lower.h"

#include "common/lowering/ability.h"
#include "common/lowering/sharing.h"

typedef struct lowering {
    slbi_lowered *out;
    slbi_setting setting;
    const slb_state *state;
    unsigned constants; /* the kinds of constant factor that earlier targets have taken */
} lowering;

enum {
    CONSTANT_COLOR = 1,
    CONSTANT_ALPHA = 2
};

static void lose(const lowering *work, slbi_loss loss, unsigned target, slb_command command,
                 slbi_reason reason)
{
    if (target < slbi_judged_buffers(&work->setting) && reason.obstacle)
        slbi_verdict_add(&work->out->verdict, loss, (slbi_cause){reason, command, target});
}

/* Returns which of CONSTANT_COLOR and CONSTANT_ALPHA the two RGB factors use. */
static unsigned constants_of(slbi_formula formula)
{
    unsigned kinds = 0;
    for (unsigned position = 0; position < 2; position++) {
        const slb_factor factor = slbi_factor_at(formula, position);
        if (factor == SLB_FACTOR_CONSTANT_COLOR || factor == SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR)
            kinds |= CONSTANT_COLOR;
        if (factor == SLB_FACTOR_CONSTANT_ALPHA || factor == SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA)
            kinds |= CONSTANT_ALPHA;
    }
    return kinds;
}

/* Returns why the device cannot use the formula's factors, or no obstacle if it has all four. */
static slbi_reason factor_obstacle(const lowering *work, slbi_formula formula)
{
    const slb_caps *caps = work->setting.caps;
    const bool is_dual = slbi_uses_dual_source(formula);
    if (!slbi_can(caps, SLB_FEATURE_SATURATE_DST) && slbi_uses_saturate_dst(formula))
        return slbi_without(SLB_FEATURE_SATURATE_DST);
    if (!slbi_can(caps, SLB_FEATURE_CONSTANT_COLOR) && slbi_uses_constant(formula))
        return slbi_without(SLB_FEATURE_CONSTANT_COLOR);
    if (caps->has_one_constant &&
        (work->constants | constants_of(formula)) == (CONSTANT_COLOR | CONSTANT_ALPHA))
        return slbi_because(SLBI_OBSTACLE_BOTH_CONSTANTS);
    if (is_dual && !slbi_can(caps, SLB_FEATURE_DUAL_SOURCE))
        return slbi_without(SLB_FEATURE_DUAL_SOURCE);
    const bool too_many =
        is_dual && slbi_judged_buffers(&work->setting) > caps->dual_source_targets;
    return slbi_because(too_many ? SLBI_OBSTACLE_SEVERAL_BUFFERS : SLBI_OBSTACLE_NONE);
}

static void lower_factors(lowering *work, slbi_lane *lane)
{
    /* A factor that Min or Max ignores is no loss, but GL would still refuse its token. */
    if (factor_obstacle(work, lane->formula).obstacle)
        lane->formula = slbi_formula_in_effect(lane->formula);
    const slbi_reason reason = factor_obstacle(work, lane->formula);
    if (reason.obstacle) {
        lose(work, SLBI_LOSS_FACTOR, lane->task.target, SLB_COMMAND_BLEND, reason);
        lane->formula &= SLBI_FORMULA_OPS;
        /* The factors that GL holds might use the other kind of constant. */
        lane->keeps_factors = !work->setting.caps->has_one_constant;
    }
    work->constants |= constants_of(lane->formula);
}

/* Chooses the route that a program would take if it were wrapped for exactly this task. */
static bool choose_for_device(const lowering *work, const slbi_task *task, slb_route *route)
{
    slbi_setting setting = work->setting;
    setting.program = NULL;
    return slbi_route_choose(&setting, work->state, task, route);
}

static bool choose(const lowering *work, slbi_lane *lane)
{
    const slbi_recipe *program = work->setting.program;
    slb_route planned;
    /* A program with unknown qualifiers is assumed to have the one that the KHR route needs. */
    if (program && program->flags & SLBI_UNKNOWN_QUALIFIERS && !lane->task.is_straight &&
        choose_for_device(work, &lane->task, &planned) && planned == SLB_ROUTE_ADVANCED_KHR) {
        lane->route = planned;
        return true;
    }
    return slbi_route_choose(&work->setting, work->state, &lane->task, &lane->route);
}

/* Reports SLB_LOST_PROGRAM and returns true, if a suitably wrapped program could do the task. */
static bool blame_program(const lowering *work, const slbi_task *task)
{
    slb_route route;
    if (!work->setting.program || !choose_for_device(work, task, &route))
        return false;
    lose(work, SLBI_LOSS_PROGRAM, task->target, SLB_COMMAND_BLEND_OP,
         slbi_because(work->setting.ability->obstacle(&work->setting, task)));
    return true;
}

/*
 * Finds a route for the lane, giving up its opaque destination and gamma space if necessary.
 * Returns false if the operation is lost.
 */
static bool find_route(const lowering *work, slbi_lane *lane)
{
    slbi_task *task = &lane->task;
    if (choose(work, lane))
        return true;
    const bool is_blamed = blame_program(work, task);
    const bool has_settings = task->is_opaque || task->is_in_gamma;
    task->is_opaque = task->is_in_gamma = false;
    const bool is_served = has_settings && choose(work, lane);
    if (is_blamed || slbi_targets_have(slbi_unblendable_buffers(&work->setting), task->target))
        return is_served;
    if (is_served)
        lose(work, SLBI_LOSS_SETTING, task->target, SLB_COMMAND_BLEND_OP,
             slbi_because(SLBI_OBSTACLE_NOT_IN_SHADER));
    else
        lose(work, SLBI_LOSS_OPERATION, task->target, SLB_COMMAND_BLEND_OP,
             slbi_route_obstacle(&work->setting, task));
    return is_served;
}

static slbi_lane lower_target(lowering *work, unsigned target)
{
    slbi_setting *setting = &work->setting;
    slbi_lane lane = {.task = slbi_task_of(setting, work->state, target)};
    if (lane.task.formula == 0 ||
        (slbi_shades_several(setting) && !slbi_targets_have(slbi_present_buffers(setting), target)))
        return lane;
    const bool is_served = find_route(work, &lane);
    if (slbi_route_is(lane.route, SLBI_BY_SHADER) && lane.route != SLB_ROUTE_COPY)
        setting->fetch = lane.route;
    if (lane.route == SLB_ROUTE_LOGIC_OP || slbi_route_is(lane.route, SLBI_BY_SHADER))
        return lane;
    if (slbi_targets_have(slbi_unblendable_buffers(setting), target)) {
        lose(work, SLBI_LOSS_BLENDING, target, SLB_COMMAND_BLEND,
             slbi_targets_have(setting->buffers.integers, target)
                 ? slbi_because(SLBI_OBSTACLE_INTEGERS)
                 : slbi_without(SLB_FEATURE_FLOAT_BLEND));
        return lane;
    }
    lane.enabled = true;
    lane.formula =
        lane.route == SLB_ROUTE_FACTORS ? slbi_formula_by_factors(&lane.task) : lane.task.formula;
    if (!is_served) {
        lane.formula &= SLBI_FORMULA_FACTORS;
        lane.keeps_ops = setting->policy != SLB_UNSUPPORTED_ADD;
    }
    lower_factors(work, &lane);
    return lane;
}

static void lower_targets(lowering *work, unsigned count)
{
    slbi_lane *lanes = work->out->lanes;
    const slbi_formula *formulas = work->state->internal.formulas;
    for (unsigned target = 0; target < count; target++) {
        /*
         * A target past the last draw buffer copies the previous lane if it can, to save GL calls.
         */
        const bool follows = target >= slbi_judged_buffers(&work->setting) &&
                             (!slbi_route_is(lanes[0].route, SLBI_BY_BLENDER) ||
                              formulas[target] == formulas[target - 1]);
        lanes[target] = follows ? lanes[target - 1] : lower_target(work, target);
        lanes[target].closed_channels = (uint8_t)slbi_closed_channels(work->state, target);
    }
}

static void report_inexactness(const lowering *work, const slbi_lane *lane)
{
    const slbi_setting *setting = &work->setting;
    const unsigned target = lane->task.target;
    const slb_route route = lane->route;
    const bool multisampled = setting->buffers.multisampled;
    lose(work, SLBI_LOSS_DRIVER, target, SLB_COMMAND_BLEND_OP,
         slbi_route_doubt(setting, &lane->task, route));
    if (!slbi_route_is(route, SLBI_BY_SHADER))
        return;
    if (!setting->caps->fragment_highp)
        lose(work, SLBI_LOSS_PRECISION, target, SLB_COMMAND_BLEND_OP,
             slbi_because(SLBI_OBSTACLE_NO_HIGHP));
    if (multisampled && route != SLB_ROUTE_FETCH_EXT && route != SLB_ROUTE_FETCH_NONCOHERENT)
        lose(work, SLBI_LOSS_SAMPLES, target, SLB_COMMAND_BLEND_OP,
             slbi_because(SLBI_OBSTACLE_MEAN_OF_SAMPLES));
    if (multisampled && work->state->internal.alpha_to_mask && target == 0)
        lose(work, SLBI_LOSS_COVERAGE, target, SLB_COMMAND_ALPHA_TO_MASK,
             slbi_because(SLBI_OBSTACLE_BLENDED_ALPHA));
}

static void sum_up(const lowering *work)
{
    slbi_lowered *out = work->out;
    const slbi_recipe *program = work->setting.program;
    for (unsigned target = 0; target < slbi_judged_buffers(&work->setting); target++) {
        const slbi_lane *lane = &out->lanes[target];
        out->route = slbi_route_costlier(out->route, lane->route);
        out->routes |= SLBI_ROUTE_BIT(lane->route);
        out->copied |= lane->route == SLB_ROUTE_COPY ? slbi_one_target(target) : 0;
        report_inexactness(work, lane);
    }
    /* A fixed program would still apply its own formula, on top of GL's blending. */
    if (program && slbi_recipe_is_fixed(program) && out->lanes[0].route == SLB_ROUTE_BLEND &&
        !(out->verdict.result & SLB_LOST_OPERATION))
        slbi_verdict_blame(&out->verdict, SLBI_LOSS_PROGRAM, SLBI_OBSTACLE_OTHER_STATES);
}

static unsigned lanes_to_send(const slbi_setting *setting)
{
    const unsigned declared = setting->buffers.count;
    if (!slbi_can(setting->caps, SLB_FEATURE_PER_TARGET_MASK))
        return 1;
    return declared > 0 && declared < setting->caps->targets ? declared : setting->caps->targets;
}

void slbi_lower(slbi_lowered *out, const slbi_setting *setting, const slb_state *state)
{
    *out = (slbi_lowered){.lane_count = lanes_to_send(setting),
                          .logic_op = slbi_op_rgb(state->internal.formulas[0]),
                          .alpha_to_mask = state->internal.alpha_to_mask,
                          .constant = state->internal.constant};
    lowering work = {out, *setting, .state = state};
    const unsigned judged = slbi_judged_buffers(setting);
    const unsigned count = judged > out->lane_count ? judged : out->lane_count;
    if (judged > setting->caps->targets) {
        lose(&work, SLBI_LOSS_TARGETS, judged - 1, SLB_COMMAND_BLEND,
             slbi_because(SLBI_OBSTACLE_TOO_MANY_BUFFERS));
        work.setting.shades_several = false;
    }
    lower_targets(&work, count);
    slbi_share_blender(out, &work.setting, state, count);
    sum_up(&work);
}

bool slbi_lane_needs_wrapping(const slbi_lane *lane)
{
    return slbi_route_is(lane->route, SLBI_BY_SHADER) || lane->route == SLB_ROUTE_ADVANCED_KHR ||
           (lane->route == SLB_ROUTE_FACTORS && lane->task.is_straight);
}
