#include "common/tracker/update.h"

#include "common/tracker/diff.h"
#include "common/tracker/send.h"

SLBI_INLINE void set(slb_tracker *tracker, slbi_field field, int target, uint32_t value)
{
    slbi_shadow_set(&tracker->shadow, field, target, value);
    slbi_send(tracker, field, target, slbi_field_to_raw(field, value, &tracker->shadow.constant));
}

/* Like set, but only for an "unwatched" tracker, which has a context and no listener. */
SLBI_INLINE void set_unwatched(slb_tracker *tracker, slbi_field field, int target, uint32_t value)
{
    slbi_shadow_set(&tracker->shadow, field, target, value);
    tracker->counters.calls++;
    slbi_spell(tracker, SLBI_MAKE, field, target, slbi_field_to_raw(field, value, NULL));
}

SLBI_INLINE void set_field(slb_tracker *tracker, slbi_field field, int target, uint32_t value,
                           bool may_be_watched)
{
    if (may_be_watched)
        set(tracker, field, target, value);
    else
        set_unwatched(tracker, field, target, value);
}

/* Makes the calls for one of the four fields that each target has. */
SLBI_INLINE void make_change(slb_tracker *tracker, const slbi_demand *demand, slbi_field field,
                             slbi_change change, bool may_be_watched)
{
    if (change.is_global)
        set_field(tracker, field, SLB_ALL_TARGETS, change.value, may_be_watched);
    for (slbi_lanes left = change.indexed; left != 0; left = slbi_without_lowest(left)) {
        const int target = slbi_lowest_lane(left);
        set_field(tracker, field, target, slbi_wanted_value(demand, field, target), may_be_watched);
    }
}

SLBI_INLINE void update_field(slb_tracker *tracker, const slbi_demand *demand, slbi_field field,
                              slbi_lanes outdated, bool must_be_global)
{
    if (outdated || must_be_global)
        make_change(tracker, demand, field, slbi_diff(demand, field, outdated, must_be_global),
                    true);
}

SLBI_INLINE void update_unwatched(slb_tracker *tracker, const slbi_demand *demand, slbi_field field,
                                  slbi_lanes outdated)
{
    if (outdated)
        make_change(tracker, demand, field, slbi_diff(demand, field, outdated, false), false);
}

SLBI_INLINE void update_single(slb_tracker *tracker, slbi_field field, uint32_t value)
{
    if (tracker->shadow.singles[field] != value && slbi_field_exists(&tracker->caps, field))
        set(tracker, field, SLB_ALL_TARGETS, value);
}

SLBI_INLINE slbi_demand demand_of(const slb_tracker *tracker, const slb_state *state)
{
    const uint64_t key = state->internal.key;
    return (slbi_demand){
        .formulas = state->internal.formulas,
        .closed_channels = state->internal.closed_channels,
        .sent = tracker->sent,
        .blending = (slbi_lanes)(key >> SLBI_KEY_BLENDING_SHIFT) & tracker->sent,
        .weighted = (slbi_lanes)(key >> SLBI_KEY_WEIGHTED_SHIFT) & tracker->sent,
    };
}

/* This serves a tracker that is offline or has a listener. */
static SLBI_NOINLINE slb_result update_watched(slb_tracker *tracker, const slb_state *state)
{
    const slbi_demand demand = demand_of(tracker, state);
    for (slbi_field field = SLBI_FIELD_ENABLE; field <= SLBI_FIELD_MASK; field++)
        update_field(tracker, &demand, field, slbi_lanes_outdated(&tracker->shadow, &demand, field),
                     false);
    update_single(tracker, SLBI_FIELD_ALPHA_TO_MASK, state->internal.alpha_to_mask);
    return 0;
}

static SLBI_NOINLINE slb_result update_each_target(slb_tracker *tracker, const slb_state *state)
{
    const slbi_demand demand = demand_of(tracker, state);
    /*
     * All fields are compared before the first GL call, so that the processor need not wait for a
     * comparison at each branch.
     */
    const slbi_lanes enables = slbi_lanes_outdated(&tracker->shadow, &demand, SLBI_FIELD_ENABLE);
    const slbi_lanes factors = slbi_lanes_outdated(&tracker->shadow, &demand, SLBI_FIELD_FACTORS);
    const slbi_lanes equations =
        slbi_lanes_outdated(&tracker->shadow, &demand, SLBI_FIELD_EQUATION);
    const slbi_lanes masks = slbi_lanes_outdated(&tracker->shadow, &demand, SLBI_FIELD_MASK);
    update_unwatched(tracker, &demand, SLBI_FIELD_ENABLE, enables);
    update_unwatched(tracker, &demand, SLBI_FIELD_FACTORS, factors);
    update_unwatched(tracker, &demand, SLBI_FIELD_EQUATION, equations);
    update_unwatched(tracker, &demand, SLBI_FIELD_MASK, masks);
    update_single(tracker, SLBI_FIELD_ALPHA_TO_MASK, state->internal.alpha_to_mask);
    return 0;
}

/* When all targets are alike, both in the state and in GL, the key alone describes the state. */
static SLBI_NOINLINE slb_result update_by_key(slb_tracker *tracker, uint64_t key)
{
    const slbi_shadow *shadow = &tracker->shadow;
    const uint32_t blends = key >> SLBI_KEY_BLENDING_SHIFT & 1;
    const uint32_t is_weighted = key >> SLBI_KEY_WEIGHTED_SHIFT & 1;
    const uint32_t closed = key >> SLBI_KEY_CLOSED_SHIFT & SLB_MASK_RGBA;
    const slbi_formula formula = (slbi_formula)key;
    const slbi_formula changed = (formula ^ shadow->formulas[0]) &
                                 (blends * SLBI_FORMULA_OPS | is_weighted * SLBI_FORMULA_FACTORS);
    if (blends != (shadow->enabled & 1))
        set_unwatched(tracker, SLBI_FIELD_ENABLE, SLB_ALL_TARGETS, blends);
    if (changed & SLBI_FORMULA_FACTORS)
        set_unwatched(tracker, SLBI_FIELD_FACTORS, SLB_ALL_TARGETS, formula & SLBI_FORMULA_FACTORS);
    if (changed & SLBI_FORMULA_OPS)
        set_unwatched(tracker, SLBI_FIELD_EQUATION, SLB_ALL_TARGETS, formula & SLBI_FORMULA_OPS);
    if (closed != (shadow->closed_channels & SLB_MASK_RGBA))
        set_unwatched(tracker, SLBI_FIELD_MASK, SLB_ALL_TARGETS, closed);
    update_single(tracker, SLBI_FIELD_ALPHA_TO_MASK, (key & SLBI_KEY_ALPHA_TO_MASK) != 0);
    return 0;
}

slb_result slbi_update_to_state(slb_tracker *tracker, const slb_state *state)
{
    const uint64_t key = state->internal.key;
    if (tracker->offline | (tracker->tell_call != NULL))
        return update_watched(tracker, state);
    if ((key & SLBI_KEY_PARTIAL) | tracker->shadow.uneven_fields)
        return update_each_target(tracker, state);
    return update_by_key(tracker, key);
}

static void update_targets(slb_tracker *tracker, const slbi_demand *demand, slbi_field field,
                           bool must_reach_all)
{
    const slb_caps *caps = &tracker->caps;
    const bool can_index = slbi_field_is_formula(field)
                               ? slbi_can_blend_per_target(caps)
                               : slbi_can(caps, SLB_FEATURE_PER_TARGET_MASK);
    const slbi_lanes outdated = slbi_lanes_outdated(&tracker->shadow, demand, field);
    slbi_demand possible = *demand;
    if (!can_index && slbi_field_is_formula(field)) {
        /* The targets can differ only in what was skipped, so all take the lowest one's value. */
        possible.blending &= 0 - possible.blending;
        possible.weighted &= 0 - possible.weighted;
    }
    if (outdated || must_reach_all)
        update_field(tracker, &possible, field, outdated, must_reach_all || !can_index);
}

/*
 * Skipped factors and operations keep the value that GL holds, unless that value is unknown or
 * unsafe to draw with.
 */
static slbi_formula settle(const slbi_shadow *shadow, const slbi_lane *lane, unsigned target)
{
    const bool logic_stands = shadow->singles[SLBI_FIELD_LOGIC_ENABLE] == 1;
    slbi_formula formula = lane->formula;
    if (lane->keeps_ops && !logic_stands &&
        !slbi_shadow_is_hazard(shadow, SLBI_FIELD_EQUATION, target))
        formula |= shadow->formulas[target] & SLBI_FORMULA_OPS;
    if (lane->keeps_factors && !slbi_shadow_is_hazard(shadow, SLBI_FIELD_FACTORS, target))
        formula |= shadow->formulas[target] & SLBI_FORMULA_FACTORS;
    return formula;
}

static void update_constant(slb_tracker *tracker, const slb_color *constant)
{
    slbi_shadow *shadow = &tracker->shadow;
    if (memcmp((const char *)&shadow->constant, (const char *)constant, sizeof *constant) != 0)
        shadow->singles[SLBI_FIELD_CONSTANT] = SLBI_UNKNOWN;
    shadow->constant = *constant;
    update_single(tracker, SLBI_FIELD_CONSTANT, 1);
}

static void update_factors(slb_tracker *tracker, const slbi_demand *demand,
                           const slb_color *constant)
{
    bool wants_dual_source = false;
    bool wants_constant = false;
    for (slbi_lanes left = demand->weighted; left != 0; left &= left - 1) {
        wants_dual_source |= slbi_uses_dual_source(demand->formulas[slbi_lowest_lane(left)]);
        wants_constant |= slbi_uses_constant(demand->formulas[slbi_lowest_lane(left)]);
    }
    /* ANGLE, and some Adrenos, act on a dual-source factor even where blending is off. */
    update_targets(tracker, demand, SLBI_FIELD_FACTORS,
                   !wants_dual_source && slbi_shadow_has_hazard(&tracker->shadow, &tracker->caps,
                                                                SLBI_FIELD_FACTORS));
    if (wants_constant)
        update_constant(tracker, constant);
}

static void update_equations(slb_tracker *tracker, const slbi_demand *demand,
                             const slbi_lowered *wanted)
{
    const bool is_advanced = slbi_route_is(wanted->route, SLBI_BY_EQUATION);
    /*
     * Mesa and Mali go on using an advanced equation, unless glBlendEquation(GL_FUNC_ADD) ends it.
     */
    if (!is_advanced &&
        slbi_shadow_has_hazard(&tracker->shadow, &tracker->caps, SLBI_FIELD_EQUATION))
        update_targets(tracker, &(slbi_demand){.formulas = demand->formulas}, SLBI_FIELD_EQUATION,
                       true);
    update_targets(tracker, demand, SLBI_FIELD_EQUATION, false);
    if (!is_advanced)
        return;
    /* Other code may have changed the parameters that advanced equations depend on. */
    if (slbi_route_is_coherent(&tracker->caps, wanted->route))
        update_single(tracker, SLBI_FIELD_COHERENT, true);
    update_single(tracker, SLBI_FIELD_NV_PREMULTIPLIED,
                  !wanted->lanes[0].task.is_straight || wanted->route != SLB_ROUTE_ADVANCED_NV);
    update_single(tracker, SLBI_FIELD_NV_OVERLAP, GL_UNCORRELATED_NV);
}

void slbi_update_to_lowered(slb_tracker *tracker, const slbi_lowered *wanted)
{
    slbi_formula formulas[SLB_MAX_TARGETS] = {0};
    slbi_demand demand = {formulas, .sent = slbi_first_lanes(wanted->lane_count)};
    for (unsigned target = 0; target < wanted->lane_count; target++) {
        const slbi_lane *lane = &wanted->lanes[target];
        formulas[target] = settle(&tracker->shadow, lane, target);
        demand.closed_channels |= (uint32_t)lane->closed_channels << 4 * target;
        demand.blending |= (slbi_lanes)lane->enabled << target;
        demand.weighted |= (slbi_lanes)(lane->enabled && slbi_uses_factors(formulas[target]))
                           << target;
    }
    update_targets(tracker, &demand, SLBI_FIELD_ENABLE, false);
    update_factors(tracker, &demand, &wanted->constant);
    update_equations(tracker, &demand, wanted);
    update_targets(tracker, &demand, SLBI_FIELD_MASK, false);
    update_single(tracker, SLBI_FIELD_LOGIC_ENABLE, wanted->route == SLB_ROUTE_LOGIC_OP);
    if (wanted->route == SLB_ROUTE_LOGIC_OP)
        update_single(tracker, SLBI_FIELD_LOGIC_OP, wanted->logic_op);
    update_single(tracker, SLBI_FIELD_ALPHA_TO_MASK, wanted->alpha_to_mask);
}

void slbi_open_masks(slb_tracker *tracker)
{
    const slbi_demand open = {tracker->shadow.formulas,
                              .sent = slbi_first_lanes(tracker->caps.targets)};
    update_targets(tracker, &open, SLBI_FIELD_MASK, false);
}
