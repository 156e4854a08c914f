#include "common/tracker/diff.h"

#include <string.h>

typedef struct differ {
    slbi_calls *calls;
    slbi_shadow *shadow;
    const slb_caps *caps;
    unsigned lane_count;
} differ;

/*
 * The value that each target wants for one field, or ANYTHING. The loops over it have a fixed
 * length and no branches, since the branches would be guessed wrong about as often as right.
 */
typedef uint32_t demand[SLB_MAX_TARGETS];
#define ANYTHING UINT32_MAX

void slbi_shadow_set_all(slbi_shadow *shadow, slbi_field field, uint32_t value)
{
    uint32_t *held = slbi_shadow_field(shadow, field);
    for (int i = 0; i < ((int)field < SLBI_TARGET_FIELD_COUNT ? SLB_MAX_TARGETS : 1); i++)
        held[i] = value;
}

static bool is_hazard(slbi_field field, uint32_t value)
{
    if (value == SLBI_UNKNOWN)
        return true;
    return field == SLBI_FIELD_EQUATION ? slbi_op_is_advanced(slbi_op_rgb(value))
                                        : slbi_uses_dual_source(value);
}

bool slbi_shadow_has_hazard(slbi_shadow *shadow, const slb_caps *caps, slbi_field field)
{
    const uint32_t *held = slbi_shadow_field(shadow, field);
    if (field == SLBI_FIELD_EQUATION ? !slbi_has_advanced(caps)
                                     : !slbi_has(caps, SLB_FEATURE_DUAL_SOURCE))
        return false;
    bool found = false;
    for (unsigned target = 0; target < caps->targets; target++)
        found |= is_hazard(field, held[target]);
    return found;
}

static void call(const differ *work, slbi_field field, int target, uint32_t value)
{
    work->calls->items[work->calls->count++] = (slbi_call){(uint8_t)field, (int8_t)target, value};
    if (target == SLB_ALL_TARGETS)
        slbi_shadow_set_all(work->shadow, field, value);
    else
        slbi_shadow_field(work->shadow, field)[target] = value;
}

static unsigned count_equal(const demand wanted, uint32_t value)
{
    unsigned count = 0;
    for (unsigned i = 0; i < SLB_MAX_TARGETS; i++)
        count += wanted[i] == value;
    return count;
}

/* Where no target wants anything, it is the field's default, 0. */
static uint32_t commonest_value(const demand wanted)
{
    uint64_t best = 0;
    for (unsigned i = 0; i < SLB_MAX_TARGETS; i++) {
        const uint64_t ranked = (uint64_t)count_equal(wanted, wanted[i]) << 32 | wanted[i];
        best = ((wanted[i] != ANYTHING) & (ranked > best)) ? ranked : best;
    }
    return (uint32_t)best;
}

/* Returns how many there are. */
static unsigned list_differing(const demand wanted, const uint32_t *held,
                               uint8_t targets[SLB_MAX_TARGETS])
{
    unsigned count = 0;
    for (unsigned i = 0; i < SLB_MAX_TARGETS; i++) {
        targets[count] = (uint8_t)i;
        count += (wanted[i] != ANYTHING) & (wanted[i] != held[i]);
    }
    return count;
}

/* The shorter of one indexed call for each difference, and one global call with corrections. */
static void meet(const differ *work, slbi_field field, const demand wanted, bool must_reach_all)
{
    const uint32_t *held = slbi_shadow_field(work->shadow, field);
    uint8_t targets[SLB_MAX_TARGETS];
    unsigned count = list_differing(wanted, held, targets);
    if (count == 0 && !must_reach_all)
        return;

    const uint32_t common = commonest_value(wanted);
    const unsigned served = count_equal(wanted, common);
    const unsigned corrections = SLB_MAX_TARGETS - count_equal(wanted, ANYTHING) - served;
    const bool can_index = slbi_can(work->caps, SLB_FEATURE_PER_TARGET_MASK) &&
                           slbi_can(work->caps, slbi_field_indexing(field));
    if (must_reach_all || !can_index || served == work->lane_count || 1 + corrections < count) {
        call(work, field, SLB_ALL_TARGETS, common);
        count = list_differing(wanted, held, targets);
    }
    for (unsigned i = 0; i < count; i++)
        call(work, field, targets[i], wanted[targets[i]]);
}

static void meet_single(const differ *work, slbi_field field, uint32_t value)
{
    if (*slbi_shadow_field(work->shadow, field) != value && slbi_field_exists(work->caps, field))
        call(work, field, SLB_ALL_TARGETS, value);
}

/* Fills in what was skipped from what stands, unless that is unknown or unsafe to draw with. */
static slbi_formula settle(const differ *work, const slbi_lane *lane, unsigned target)
{
    const uint32_t ops = slbi_shadow_field(work->shadow, SLBI_FIELD_EQUATION)[target];
    const uint32_t factors = slbi_shadow_field(work->shadow, SLBI_FIELD_FACTORS)[target];
    const bool logic_stands = *slbi_shadow_field(work->shadow, SLBI_FIELD_LOGIC_ENABLE) == 1;
    slbi_formula formula = lane->formula;
    if (lane->keeps_ops && !logic_stands && !is_hazard(SLBI_FIELD_EQUATION, ops))
        formula |= ops;
    if (lane->keeps_factors && !is_hazard(SLBI_FIELD_FACTORS, factors))
        formula |= factors;
    return formula;
}

static void meet_factors(const differ *work, const demand factors, bool wants_dual_source)
{
    /* ANGLE, and some Adrenos, act on a dual-source factor even where blending is off. */
    meet(work, SLBI_FIELD_FACTORS, factors,
         !wants_dual_source &&
             slbi_shadow_has_hazard(work->shadow, work->caps, SLBI_FIELD_FACTORS));
}

static void meet_equations(const differ *work, const demand equations, slb_route route)
{
    /* Mesa and Mali go on using an advanced equation that was left in any other way. */
    if (!slbi_route_is_advanced(route) &&
        slbi_shadow_has_hazard(work->shadow, work->caps, SLBI_FIELD_EQUATION))
        call(work, SLBI_FIELD_EQUATION, SLB_ALL_TARGETS, 0);
    meet(work, SLBI_FIELD_EQUATION, equations, false);
    if (!slbi_route_is_advanced(route))
        return;
    /* Other code may have changed what the equations mean. */
    if (slbi_route_is_coherent(work->caps, route))
        meet_single(work, SLBI_FIELD_COHERENT, true);
    meet_single(work, SLBI_FIELD_NV_PREMULTIPLIED, true);
    meet_single(work, SLBI_FIELD_NV_OVERLAP, GL_UNCORRELATED_NV);
}

static void meet_constant(const differ *work, const slb_color *constant)
{
    slbi_shadow *shadow = work->shadow;
    if (memcmp((const char *)&shadow->constant, (const char *)constant, sizeof *constant) != 0)
        slbi_shadow_set_all(shadow, SLBI_FIELD_CONSTANT, SLBI_UNKNOWN);
    shadow->constant = *constant;
    meet_single(work, SLBI_FIELD_CONSTANT, 1);
}

void slbi_diff(slbi_calls *calls, slbi_shadow *shadow, const slb_caps *caps,
               const slbi_lowered *wanted)
{
    const differ work = {calls, shadow, caps, wanted->lane_count};
    demand demands[SLBI_TARGET_FIELD_COUNT];
    bool wants_dual_source = false;
    bool wants_constant = false;
    memset(demands, 0xFF, sizeof demands);
    for (unsigned target = 0; target < wanted->lane_count; target++) {
        const slbi_lane *lane = &wanted->lanes[target];
        const slbi_formula formula = settle(&work, lane, target);
        const bool uses_factors = lane->enabled && slbi_uses_factors(formula);
        demands[SLBI_FIELD_ENABLE][target] = lane->enabled;
        demands[SLBI_FIELD_FACTORS][target] =
            uses_factors ? formula & SLBI_FORMULA_FACTORS : ANYTHING;
        demands[SLBI_FIELD_EQUATION][target] =
            lane->enabled ? formula & SLBI_FORMULA_OPS : ANYTHING;
        demands[SLBI_FIELD_MASK][target] = lane->closed_channels;
        wants_dual_source |= uses_factors && slbi_uses_dual_source(formula);
        wants_constant |= uses_factors && slbi_uses_constant(formula);
    }

    calls->count = 0;
    meet(&work, SLBI_FIELD_ENABLE, demands[SLBI_FIELD_ENABLE], false);
    meet_factors(&work, demands[SLBI_FIELD_FACTORS], wants_dual_source);
    if (wants_constant)
        meet_constant(&work, &wanted->constant);
    meet_equations(&work, demands[SLBI_FIELD_EQUATION], wanted->route);
    meet(&work, SLBI_FIELD_MASK, demands[SLBI_FIELD_MASK], false);
    meet_single(&work, SLBI_FIELD_LOGIC_ENABLE, wanted->route == SLB_ROUTE_LOGIC_OP);
    if (wanted->route == SLB_ROUTE_LOGIC_OP)
        meet_single(&work, SLBI_FIELD_LOGIC_OP, wanted->logic_op);
    meet_single(&work, SLBI_FIELD_ALPHA_TO_MASK, wanted->alpha_to_mask);
}

void slbi_diff_open_masks(slbi_calls *calls, slbi_shadow *shadow, const slb_caps *caps)
{
    const differ work = {calls, shadow, caps, caps->targets};
    demand masks;
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        masks[target] = target < caps->targets ? 0 : ANYTHING;
    calls->count = 0;
    meet(&work, SLBI_FIELD_MASK, masks, false);
}
