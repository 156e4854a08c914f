/* A field is a part of GL's blend state that one call sets. This file describes each field. */
#ifndef SLBI_FIELD_H
#define SLBI_FIELD_H

#include <string.h>

#include "common/base/gl_tokens.h"
#include "common/caps/caps.h"
#include "common/state/state.h"

typedef enum slbi_field {
    /* These four exist for each target. */
    SLBI_FIELD_ENABLE,
    SLBI_FIELD_FACTORS,  /* a formula's factor bits */
    SLBI_FIELD_EQUATION, /* a formula's operation bits */
    SLBI_FIELD_MASK,     /* the closed channels */
    SLBI_FIELD_LOGIC_ENABLE,
    SLBI_FIELD_LOGIC_OP, /* an slb_op */
    SLBI_FIELD_ALPHA_TO_MASK,
    SLBI_FIELD_COHERENT,
    SLBI_FIELD_NV_PREMULTIPLIED,
    SLBI_FIELD_NV_OVERLAP, /* GL's token */
    SLBI_FIELD_CONSTANT,   /* 1 once known; the colour itself is in slbi_shadow.constant */
    SLBI_FIELD_COUNT
} slbi_field;

enum {
    SLBI_TARGET_FIELD_COUNT = SLBI_FIELD_MASK + 1
};

typedef struct slbi_field_info {
    uint8_t width;     /* how many values */
    char type;         /* their letter in slb_event.types */
    slbi_cap cap;      /* the field exists only with this capability */
    uint16_t names[4]; /* for glGet and glEnable; one name may give all four values */
} slbi_field_info;

SLBI_EXTERN const slbi_field_info slbi_fields[SLBI_FIELD_COUNT];

bool slbi_field_exists(const slb_caps *caps, slbi_field field);

/* A field's values as GL takes them. A colour is stored as the bits of its floats. */
typedef struct slbi_raw {
    uint32_t values[4];
} slbi_raw;

/* `type` is a letter of slb_event.types. */
static inline double slbi_raw_number(char type, uint32_t value)
{
    float real;
    memcpy(&real, &value, sizeof real);
    return type == 'r' ? (double)real : (double)value;
}

SLBI_INLINE slbi_raw slbi_field_to_raw(slbi_field field, uint32_t value, const slb_color *constant)
{
    slbi_raw raw = {{value}};
    switch (field) {
    case SLBI_FIELD_FACTORS:
        return (slbi_raw){{slbi_factors[slbi_factor_at(value, 0)].token,
                           slbi_factors[slbi_factor_at(value, 1)].token,
                           slbi_factors[slbi_factor_at(value, 2)].token,
                           slbi_factors[slbi_factor_at(value, 3)].token}};
    case SLBI_FIELD_EQUATION:
        return (slbi_raw){
            {slbi_ops[slbi_op_rgb(value)].token, slbi_ops[slbi_op_alpha(value)].token}};
    case SLBI_FIELD_MASK:
        return (slbi_raw){{!(value & SLB_MASK_R), !(value & SLB_MASK_G), !(value & SLB_MASK_B),
                           !(value & SLB_MASK_A)}};
    case SLBI_FIELD_LOGIC_OP:
        return (slbi_raw){{slbi_ops[value].token}};
    case SLBI_FIELD_CONSTANT:
        memcpy(raw.values, constant, sizeof raw.values);
        return raw;
    default:
        return raw;
    }
}

/*
 * Whether the field is the factors or the equation. Those need per-target-blend to differ between
 * targets, while enables and masks need only per-target-mask.
 */
static inline bool slbi_field_is_formula(slbi_field field)
{
    return field == SLBI_FIELD_FACTORS || field == SLBI_FIELD_EQUATION;
}

#endif
