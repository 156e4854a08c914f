#include "common/lowering/sharing.h"

typedef struct sharing {
    slbi_lowered *lowered;
    const slbi_setting *setting;
    const slb_state *state;
    unsigned count;
    slbi_targets attached;
    slbi_targets present;   /* of those, the ones that the shader writes */
    slbi_targets blendable; /* of those, the ones that are not integers */
} sharing;

static slbi_targets attached_buffers(const slbi_setting *setting)
{
    const slbi_targets judged = slbi_first_targets(slbi_judged_buffers(setting));
    if (!slbi_emulates(setting) || setting->buffers.count <= 1)
        return judged;
    return judged & ~setting->buffers.absent;
}

slbi_targets slbi_present_buffers(const slbi_setting *setting)
{
    const bool knows_outputs = setting->program && slbi_shades_several(setting);
    return attached_buffers(setting) & (knows_outputs ? setting->program->written : UINT8_MAX);
}

static void lose(const sharing *work, unsigned target, slb_command command, slb_feature lacking)
{
    if (slbi_targets_have(work->attached, target))
        slbi_verdict_add(&work->lowered->verdict, SLBI_LOSS_TARGETS,
                         (slbi_cause){slbi_without(lacking), command, target});
}

static slbi_formula difference_of(const slbi_lane *a, const slbi_lane *b)
{
    return slbi_formula_in_effect(a->formula) ^ slbi_formula_in_effect(b->formula);
}

static bool can_move(const sharing *work, const slbi_task *task, slb_route *route)
{
    slbi_task in_shader = *task;
    in_shader.needs_shader = true;
    return slbi_route_choose(work->setting, work->state, &in_shader, route);
}

static void move_to_shader(const sharing *work, unsigned target, unsigned kept_channels)
{
    slbi_lane *lane = &work->lowered->lanes[target];
    slbi_task task = lane->task;
    slb_route route;
    task.kept_channels = (uint8_t)kept_channels;
    if (can_move(work, &task, &route))
        *lane = (slbi_lane){task, route,
                            .closed_channels = (uint8_t)(lane->closed_channels & ~kept_channels)};
    else if (work->setting->program && work->setting->program->flags & SLBI_SHORT_OF_UNITS)
        slbi_verdict_add(
            &work->lowered->verdict, SLBI_LOSS_PROGRAM,
            (slbi_cause){slbi_because(SLBI_OBSTACLE_NO_UNIT), SLB_COMMAND_BLEND, target});
}

/*
 * Returns a score for leaving this lane's formula to GL's blender. Each target that shares the
 * formula counts, and counts far more if it cannot move to the shader.
 */
static unsigned claim_to_blender(const sharing *work, const slbi_lane *lane)
{
    unsigned claim = 0;
    for (unsigned target = 0; target < work->count; target++) {
        const slbi_lane *other = &work->lowered->lanes[target];
        slb_route route;
        if (other->enabled && slbi_targets_have(work->present, target) &&
            !difference_of(lane, other))
            claim += can_move(work, &other->task, &route) ? 1 : SLB_MAX_TARGETS;
    }
    return claim;
}

/*
 * For devices with an enable for each target, but one formula for all. The formula with the best
 * claim stays in GL's blender, and the others move to the shader.
 */
static void emulate_formulas(const sharing *work)
{
    slbi_lane *lanes = work->lowered->lanes;
    const slbi_lane *keeper = NULL;
    unsigned best = 0;
    for (unsigned target = 0; target < work->count; target++) {
        const unsigned claim = lanes[target].enabled ? claim_to_blender(work, &lanes[target]) : 0;
        keeper = claim > best ? &lanes[target] : keeper;
        best = claim > best ? claim : best;
    }
    for (unsigned target = 0; target < work->count && keeper; target++)
        if (lanes[target].enabled && difference_of(&lanes[target], keeper))
            move_to_shader(work, target, 0);
}

/* For devices with no per-target state, where GL's blender serves all targets or none. */
static void emulate_switches(const sharing *work)
{
    slbi_lane *lanes = work->lowered->lanes;
    const slbi_lane *first = NULL;
    unsigned closed_in_all = SLB_MASK_RGBA;
    unsigned closed_in_any = 0;
    bool blenders_differ = false;
    for (unsigned target = 0; target < work->count; target++) {
        const slbi_lane *lane = &lanes[target];
        if (!slbi_targets_have(work->present, target))
            continue;
        closed_in_all &= lane->closed_channels;
        closed_in_any |= lane->closed_channels;
        if (!slbi_targets_have(work->blendable, target))
            continue;
        first = first ? first : lane;
        blenders_differ |= lane->enabled != first->enabled || difference_of(lane, first);
    }
    if (!blenders_differ && closed_in_all == closed_in_any)
        return;
    for (unsigned target = 0; target < work->count; target++) {
        const slbi_lane *lane = &lanes[target];
        const unsigned kept = lane->closed_channels & ~closed_in_all;
        if (slbi_targets_have(work->blendable, target) &&
            (lane->enabled || lane->route == SLB_ROUTE_LOGIC_OP || kept))
            move_to_shader(work, target, kept);
    }
}

static void copy_blender(slbi_lane *lane, const slbi_lane *from)
{
    lane->formula = from->formula;
    lane->enabled = from->enabled;
    lane->keeps_ops = from->keeps_ops;
    lane->keeps_factors = from->keeps_factors;
}

/* Returns the lowest target in the set, or `work->count` if there is none. */
static unsigned first_of(const sharing *work, slbi_targets targets)
{
    unsigned target = 0;
    while (target < work->count && !slbi_targets_have(targets, target))
        target++;
    return target;
}

/*
 * GL does not blend into integer or absent buffers, so their lanes copy another target's. A buffer
 * that the shader does not write still needs its own mask, or it gets undefined values.
 */
static void follow_others(const sharing *work)
{
    slbi_lane *lanes = work->lowered->lanes;
    const unsigned blending = first_of(work, work->blendable);
    const unsigned masking = first_of(work, work->present);
    for (unsigned target = 0; target < work->count; target++) {
        if (blending < work->count && !slbi_targets_have(work->blendable, target))
            copy_blender(&lanes[target], &lanes[blending]);
        if (!slbi_targets_have(work->attached, target))
            lanes[target].closed_channels = 0;
        if (masking < work->count && !slbi_targets_have(work->present, target))
            lanes[target].closed_channels |= lanes[masking].closed_channels;
    }
}

/* Without per-target state only target 0 is sent, so any other enable or colour mask is lost. */
static void report_lost_switches(const sharing *work)
{
    const slbi_lane *lanes = work->lowered->lanes;
    for (unsigned target = 1; target < work->count; target++) {
        if (lanes[target].enabled != lanes[0].enabled)
            lose(work, target, SLB_COMMAND_BLEND, SLB_FEATURE_PER_TARGET_MASK);
        if (lanes[target].closed_channels != lanes[0].closed_channels)
            lose(work, target, SLB_COMMAND_COLOR_MASK, SLB_FEATURE_PER_TARGET_MASK);
    }
}

/* Without per-target factors and equations, all targets take those of the lowest that blends. */
static void share_formula(const sharing *work)
{
    const slbi_lane *first = NULL;
    for (unsigned target = 0; target < work->count; target++) {
        slbi_lane *lane = &work->lowered->lanes[target];
        if (!lane->enabled)
            continue;
        first = first ? first : lane;
        const slbi_formula difference = difference_of(lane, first);
        if (difference)
            lose(work, target,
                 difference & SLBI_FORMULA_OPS ? SLB_COMMAND_BLEND_OP : SLB_COMMAND_BLEND,
                 SLB_FEATURE_PER_TARGET_BLEND);
        copy_blender(lane, first);
    }
}

void slbi_share_blender(slbi_lowered *lowered, const slbi_setting *setting, const slb_state *state,
                        unsigned count)
{
    const slbi_targets present = slbi_present_buffers(setting);
    const sharing work = {lowered,
                          setting,
                          state,
                          count,
                          attached_buffers(setting),
                          present,
                          present & ~setting->buffers.integers};
    const bool has_switches = slbi_can(setting->caps, SLB_FEATURE_PER_TARGET_MASK);
    if (slbi_can_blend_per_target(setting->caps))
        return;
    if (slbi_shades_several(setting))
        (has_switches ? emulate_formulas : emulate_switches)(&work);
    if (!has_switches && slbi_emulates(setting))
        follow_others(&work);
    if (!has_switches)
        report_lost_switches(&work);
    share_formula(&work);
}
