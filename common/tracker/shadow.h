/*
 * The shadow is the blend state that GL is believed to hold. It is laid out like an slb_state, so
 * the two can be compared without lowering.
 */
#ifndef SLBI_SHADOW_H
#define SLBI_SHADOW_H

#include "common/tracker/field.h"
#include "common/tracker/lanes.h"

/* No field has this value, so an unknown field always differs from the wanted value. */
#define SLBI_UNKNOWN UINT32_MAX

typedef struct slbi_shadow {
    slbi_formula formulas[SLB_MAX_TARGETS]; /* unknown factors or operations are all ones */
    uint32_t closed_channels;
    slbi_lanes enabled;
    slbi_lanes unknown_enables, unknown_masks;
    /* A bit for each field that has had an indexed call since its last global one. */
    uint32_t uneven_fields;
    uint32_t singles[SLBI_FIELD_COUNT]; /* of the fields that all targets share */
    slb_color constant;
} slbi_shadow;

void slbi_shadow_forget(slbi_shadow *shadow);
uint32_t slbi_shadow_get(const slbi_shadow *shadow, slbi_field field, unsigned target);

/* Whether the factors or the equation of a target may be dual-source or advanced. */
bool slbi_shadow_is_hazard(const slbi_shadow *shadow, slbi_field field, unsigned target);
/* Whether any target has such a hazard. It is false on a device without those features. */
bool slbi_shadow_has_hazard(const slbi_shadow *shadow, const slb_caps *caps, slbi_field field);

/* Returns the bits of a formula that belong to the field. */
static inline uint32_t slbi_formula_bits(slbi_field field)
{
    return field == SLBI_FIELD_FACTORS ? SLBI_FORMULA_FACTORS : SLBI_FORMULA_OPS;
}

/* Records the effect of a GL call. `target` may be SLB_ALL_TARGETS. */
SLBI_INLINE void slbi_shadow_set(slbi_shadow *shadow, slbi_field field, int target, uint32_t value)
{
    const bool is_global = target == SLB_ALL_TARGETS;
    const slbi_lanes lanes = is_global ? SLBI_ALL_LANES : 1U << target;
    const uint32_t kept = ~slbi_formula_bits(field);
    shadow->uneven_fields = (shadow->uneven_fields & ~(1U << field)) | (uint32_t)!is_global
                                                                           << field;
    if (field == SLBI_FIELD_ENABLE) {
        shadow->enabled = (shadow->enabled & ~lanes) | value * lanes;
        shadow->unknown_enables &= ~lanes;
    } else if (field == SLBI_FIELD_MASK) {
        const uint32_t ones = is_global ? SLBI_EVERY_MASK : 1U << 4 * target;
        shadow->closed_channels =
            (shadow->closed_channels & ~(ones * SLB_MASK_RGBA)) | ones * value;
        shadow->unknown_masks &= ~lanes;
    } else if (!slbi_field_is_formula(field)) {
        shadow->singles[field] = value;
    } else if (is_global) {
        for (unsigned i = 0; i < SLB_MAX_TARGETS; i++)
            shadow->formulas[i] = (shadow->formulas[i] & kept) | value;
    } else {
        shadow->formulas[target] = (shadow->formulas[target] & kept) | value;
    }
}

#endif
