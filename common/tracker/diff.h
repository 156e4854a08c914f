/*
 * Finds the fewest GL calls that change one field from what GL holds to what the targets want. The
 * functions are pure, and inline so that each field gets code of its own.
 */
#ifndef SLBI_DIFF_H
#define SLBI_DIFF_H

#include "common/tracker/shadow.h"

/* The blend state that each target should get. */
typedef struct slbi_demand {
    const slbi_formula *formulas;
    uint32_t closed_channels;
    slbi_lanes sent;     /* the targets whose state matters */
    slbi_lanes blending; /* of those, the ones whose equation matters */
    slbi_lanes weighted; /* of the blending targets, the ones whose factors matter */
} slbi_demand;

/* A global call, or none, and then an indexed call for each target that is left. */
typedef struct slbi_change {
    bool is_global;
    uint32_t value;
    slbi_lanes indexed;
} slbi_change;

/* A value, and the targets that want it. */
typedef struct slbi_agreement {
    uint32_t value;
    slbi_lanes lanes;
} slbi_agreement;

SLBI_INLINE uint32_t slbi_wanted_value(const slbi_demand *demand, slbi_field field, int target)
{
    if (field == SLBI_FIELD_ENABLE)
        return demand->blending >> target & 1;
    if (field == SLBI_FIELD_MASK)
        return demand->closed_channels >> 4 * target & SLB_MASK_RGBA;
    return demand->formulas[target] & slbi_formula_bits(field);
}

SLBI_INLINE slbi_lanes slbi_lanes_caring(const slbi_demand *demand, slbi_field field)
{
    if (!slbi_field_is_formula(field))
        return demand->sent;
    return field == SLBI_FIELD_FACTORS ? demand->weighted : demand->blending;
}

/* Returns the targets whose four bits in `masks` are not all 0. */
static inline slbi_lanes slbi_lanes_of_masks(uint32_t masks)
{
    if (masks == 0)
        return 0;
    masks |= masks >> 2;
    masks = (masks | masks >> 1) & SLBI_EVERY_MASK;
    masks = (masks | masks >> 3) & 0x03030303;
    masks = (masks | masks >> 6) & 0x000F000F;
    return (masks | masks >> 12) & SLBI_ALL_LANES;
}

SLBI_INLINE slbi_lanes slbi_lanes_outdated(const slbi_shadow *shadow, const slbi_demand *demand,
                                           slbi_field field)
{
    slbi_lanes lanes;
    if (field == SLBI_FIELD_ENABLE)
        lanes = (shadow->enabled ^ demand->blending) | shadow->unknown_enables;
    else if (field == SLBI_FIELD_MASK)
        lanes = slbi_lanes_of_masks(shadow->closed_channels ^ demand->closed_channels) |
                shadow->unknown_masks;
    else
        lanes = slbi_lanes_differing(shadow->formulas, demand->formulas, slbi_formula_bits(field));
    return lanes & slbi_lanes_caring(demand, field);
}

SLBI_INLINE slbi_lanes slbi_lanes_wanting(const slbi_demand *demand, slbi_field field,
                                          uint32_t value)
{
    if (field == SLBI_FIELD_ENABLE)
        return value ? demand->blending : ~demand->blending;
    if (field == SLBI_FIELD_MASK)
        return ~slbi_lanes_of_masks(demand->closed_channels ^ value * SLBI_EVERY_MASK);
    return slbi_lanes_holding(demand->formulas, slbi_formula_bits(field), value);
}

/* Returns the value that most targets want, or the default of 0 if no target uses the field. */
SLBI_INLINE slbi_agreement slbi_widest_agreement(const slbi_demand *demand, slbi_field field)
{
    slbi_agreement best = {0};
    unsigned most = 0;
    for (slbi_lanes left = slbi_lanes_caring(demand, field); slbi_lanes_count(left) > most;) {
        const uint32_t value = slbi_wanted_value(demand, field, slbi_lowest_lane(left));
        const slbi_lanes lanes = slbi_lanes_wanting(demand, field, value) & left;
        const unsigned size = slbi_lanes_count(lanes);
        best = size > most ? (slbi_agreement){value, lanes} : best;
        most = size > most ? size : most;
        left &= ~lanes;
    }
    return best;
}

/* Whether all the targets that are sent want what the first one wants. */
SLBI_INLINE bool slbi_is_unanimous(const slbi_demand *demand, slbi_field field)
{
    if (!demand->sent || slbi_lanes_caring(demand, field) != demand->sent)
        return false;
    const uint32_t first = slbi_wanted_value(demand, field, 0);
    return (demand->sent & ~slbi_lanes_wanting(demand, field, first)) == 0;
}

/* Chooses between an indexed call for each outdated target, and a global call with corrections. */
SLBI_INLINE slbi_change slbi_diff(const slbi_demand *demand, slbi_field field, slbi_lanes outdated,
                                  bool must_be_global)
{
    if (slbi_is_unanimous(demand, field))
        return (slbi_change){true, slbi_wanted_value(demand, field, 0), 0};
    /* A global call cannot beat one indexed call, nor two if it would need a correction. */
    const slbi_lanes caring = slbi_lanes_caring(demand, field);
    slbi_lanes beyond = slbi_without_lowest(outdated);
    if (caring == demand->sent)
        beyond = slbi_without_lowest(beyond);
    if (!beyond && !must_be_global)
        return (slbi_change){.indexed = outdated};
    const slbi_agreement widest = slbi_widest_agreement(demand, field);
    const slbi_lanes corrections = caring & ~widest.lanes;
    const bool is_global =
        must_be_global || 1 + slbi_lanes_count(corrections) < slbi_lanes_count(outdated);
    return (slbi_change){is_global, widest.value, is_global ? corrections : outdated};
}

#endif
