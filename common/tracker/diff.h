/* From what GL holds to what it must hold, in the fewest calls. Pure: the calls are only listed. */
#ifndef SLBI_DIFF_H
#define SLBI_DIFF_H

#include "common/lowering/lower.h"
#include "common/tracker/field.h"

/* Equal to no value of any field, so what is unknown always differs. */
#define SLBI_UNKNOWN UINT32_MAX

/* What GL is believed to hold. Go through slbi_shadow_field. */
typedef struct slbi_shadow {
    uint32_t values[SLBI_TARGET_FIELD_COUNT * (SLB_MAX_TARGETS - 1) + SLBI_FIELD_COUNT];
    slb_color constant;
} slbi_shadow;

/* Where a field's values begin: one for each target, or a single one. */
static inline size_t slbi_shadow_index(slbi_field field)
{
    const size_t wide = (size_t)field < SLBI_TARGET_FIELD_COUNT ? field : SLBI_TARGET_FIELD_COUNT;
    return wide * (SLB_MAX_TARGETS - 1) + field;
}

static inline uint32_t *slbi_shadow_field(slbi_shadow *shadow, slbi_field field)
{
    return &shadow->values[slbi_shadow_index(field)];
}

/* As a global call does. */
void slbi_shadow_set_all(slbi_shadow *shadow, slbi_field field, uint32_t value);

/* Whether some target may hold an advanced equation or a dual-source factor. */
bool slbi_shadow_has_hazard(slbi_shadow *shadow, const slb_caps *caps, slbi_field field);

typedef struct slbi_call {
    uint8_t field;
    int8_t target; /* SLB_ALL_TARGETS for the global call */
    uint32_t value;
} slbi_call;

typedef struct slbi_calls {
    unsigned count;
    /* At worst one for each value, and one to leave an advanced equation. */
    slbi_call items[SLBI_COUNT(((slbi_shadow *)NULL)->values) + 1];
} slbi_calls;

/* These fill `calls`, and bring the shadow to where those leave GL. */
void slbi_diff(slbi_calls *calls, slbi_shadow *shadow, const slb_caps *caps,
               const slbi_lowered *wanted);
void slbi_diff_open_masks(slbi_calls *calls, slbi_shadow *shadow, const slb_caps *caps);

#endif
