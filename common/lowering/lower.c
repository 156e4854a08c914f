#include "common/lowering/lower.h"

_Static_assert(SLB_LOST_OPERATION == 1 << SLBI_LOSS_OPERATION &&
                   SLB_LOST_FACTOR == 1 << SLBI_LOSS_FACTOR &&
                   SLB_LOST_TARGETS == 1 << SLBI_LOSS_TARGETS &&
                   SLB_LOST_BLENDING == 1 << SLBI_LOSS_BLENDING,
               "slbi_loss numbers the bits of slb_result");

typedef struct lowering {
    slbi_lowered *out;
    const slbi_setting *setting;
    const slb_state *state;
} lowering;

static void lose(const lowering *work, slbi_loss loss, unsigned target, slb_command command,
                 slbi_obstacle obstacle)
{
    if (target >= slbi_judged_buffers(work->setting) || work->out->result & 1U << loss)
        return;
    work->out->result |= 1U << loss;
    work->out->causes[loss] = (slbi_cause){(uint8_t)target, (uint8_t)command, obstacle};
}

/* SLBI_NOTHING if the device has all four factors. */
static slbi_obstacle factor_obstacle(const slbi_setting *setting, slbi_formula formula)
{
    const slb_caps *caps = &setting->caps;
    if (!slbi_can(caps, SLB_FEATURE_SATURATE_DST) && slbi_uses_saturate_dst(formula))
        return SLB_FEATURE_SATURATE_DST;
    if (!slbi_can(caps, SLB_FEATURE_CONSTANT_COLOR) && slbi_uses_constant(formula))
        return SLB_FEATURE_CONSTANT_COLOR;
    if (!slbi_uses_dual_source(formula))
        return SLBI_NOTHING;
    if (!slbi_can(caps, SLB_FEATURE_DUAL_SOURCE))
        return SLB_FEATURE_DUAL_SOURCE;
    return slbi_judged_buffers(setting) > caps->dual_source_targets ? SLBI_OBSTACLE_SEVERAL_BUFFERS
                                                                    : SLBI_NOTHING;
}

static void lower_factors(const lowering *work, unsigned target, slbi_lane *lane)
{
    if (factor_obstacle(work->setting, lane->formula) == SLBI_NOTHING)
        return;
    /* A factor that Min or Max ignores is no loss, but GL would still refuse its token. */
    lane->formula = slbi_formula_in_effect(lane->formula);
    const slbi_obstacle obstacle = factor_obstacle(work->setting, lane->formula);
    if (obstacle == SLBI_NOTHING)
        return;
    lose(work, SLBI_LOSS_FACTOR, target, SLB_COMMAND_BLEND, obstacle);
    lane->formula &= SLBI_FORMULA_OPS;
    lane->keeps_factors = true;
}

static slbi_lane lower_target(const lowering *work, unsigned target)
{
    const slbi_setting *setting = work->setting;
    const slbi_formula formula = work->state->internal.formulas[target];
    const slbi_lane off = {0};
    if (formula == 0)
        return off;
    slb_route route = SLB_ROUTE_BLEND;
    const bool served = slbi_route_choose(setting, work->state, target, &route);
    if (route != SLB_ROUTE_BLEND && target < slbi_judged_buffers(setting))
        work->out->route = route;
    if (route == SLB_ROUTE_LOGIC_OP || slbi_route_is_in_shader(route))
        return off;
    if (!slbi_can_blend_format(setting)) {
        lose(work, SLBI_LOSS_BLENDING, target, SLB_COMMAND_BLEND, SLB_FEATURE_FLOAT_BLEND);
        return off;
    }

    slbi_lane lane = {.enabled = true, .formula = formula};
    if (route == SLB_ROUTE_FACTORS)
        lane.formula = slbi_formula_by_factors(formula);
    if (!served) {
        lose(work, SLBI_LOSS_OPERATION, target, SLB_COMMAND_BLEND_OP,
             slbi_route_obstacle(setting, formula));
        lane.formula &= SLBI_FORMULA_FACTORS;
        lane.keeps_ops = setting->policy != SLB_UNSUPPORTED_ADD;
    }
    lower_factors(work, target, &lane);
    return lane;
}

/* Where factors and equations cannot differ, the lowest target that blends speaks for all. */
static void share_formula(const lowering *work, unsigned count)
{
    const slbi_lane *first = NULL;
    for (unsigned target = 0; target < count; target++) {
        slbi_lane *lane = &work->out->lanes[target];
        if (!lane->enabled)
            continue;
        first = first ? first : lane;
        const slbi_formula difference =
            slbi_formula_in_effect(lane->formula) ^ slbi_formula_in_effect(first->formula);
        if (difference)
            lose(work, SLBI_LOSS_TARGETS, target,
                 difference & SLBI_FORMULA_OPS ? SLB_COMMAND_BLEND_OP : SLB_COMMAND_BLEND,
                 SLB_FEATURE_PER_TARGET_BLEND);
        const uint8_t closed_channels = lane->closed_channels;
        *lane = *first;
        lane->closed_channels = closed_channels;
    }
}

/* Where nothing can differ, only target 0 is sent. */
static void report_lost_switches(const lowering *work, unsigned count)
{
    const slbi_lane *lanes = work->out->lanes;
    for (unsigned target = 1; target < count; target++) {
        if (lanes[target].enabled != lanes[0].enabled)
            lose(work, SLBI_LOSS_TARGETS, target, SLB_COMMAND_BLEND, SLB_FEATURE_PER_TARGET_MASK);
        if (lanes[target].closed_channels != lanes[0].closed_channels)
            lose(work, SLBI_LOSS_TARGETS, target, SLB_COMMAND_COLOR_MASK,
                 SLB_FEATURE_PER_TARGET_MASK);
    }
}

static slb_result inexactness(const slbi_setting *setting, const slb_state *state, slb_route route)
{
    slb_result result = 0;
    if (slbi_route_doubts(setting, route, state->internal.formulas[0]))
        result |= SLB_INEXACT_DRIVER;
    if (!slbi_route_is_in_shader(route))
        return result;
    if (!setting->caps.fragment_highp)
        result |= SLB_INEXACT_PRECISION;
    if (setting->multisampled && (route == SLB_ROUTE_COPY || route == SLB_ROUTE_FETCH_ARM))
        result |= SLB_INEXACT_SAMPLES;
    if (setting->multisampled && state->internal.alpha_to_mask)
        result |= SLB_INEXACT_COVERAGE;
    return result;
}

unsigned slbi_lane_count(const slbi_setting *setting)
{
    const unsigned declared = setting->declared_buffers;
    if (!slbi_can(&setting->caps, SLB_FEATURE_PER_TARGET_MASK))
        return 1;
    return declared > 0 && declared < setting->caps.targets ? declared : setting->caps.targets;
}

void slbi_lower(slbi_lowered *out, const slbi_setting *setting, const slb_state *state)
{
    const slbi_formula *formulas = state->internal.formulas;
    *out = (slbi_lowered){.lane_count = slbi_lane_count(setting),
                          .logic_op = slbi_op_rgb(formulas[0]),
                          .alpha_to_mask = state->internal.alpha_to_mask,
                          .constant = state->internal.constant};
    const lowering work = {out, setting, state};
    const unsigned judged = slbi_judged_buffers(setting);
    const unsigned count = judged > out->lane_count ? judged : out->lane_count;

    for (unsigned target = 0; target < count; target++) {
        const bool as_before = target > 0 && (slbi_route_is_whole_draw(out->route) ||
                                              formulas[target] == formulas[target - 1]);
        out->lanes[target] = as_before ? out->lanes[target - 1] : lower_target(&work, target);
        out->lanes[target].closed_channels = (uint8_t)slbi_closed_channels(state, target);
    }
    if (judged > setting->caps.targets)
        lose(&work, SLBI_LOSS_TARGETS, judged - 1, SLB_COMMAND_BLEND,
             SLBI_OBSTACLE_TOO_MANY_BUFFERS);
    if (!slbi_can(&setting->caps, SLB_FEATURE_PER_TARGET_MASK))
        report_lost_switches(&work, count);
    if (!slbi_can_blend_per_target(&setting->caps))
        share_formula(&work, count);
    out->result |= inexactness(setting, state, out->route);
}
