/* The pieces of GL's blend state: what sets each, and what reads it. */
#ifndef SLBI_FIELD_H
#define SLBI_FIELD_H

#include "common/caps/caps.h"
#include "common/state/formula.h"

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
    SLBI_FIELD_CONSTANT,   /* 1 once known; the colour lies beside the shadow's values */
    SLBI_FIELD_COUNT
} slbi_field;

enum {
    SLBI_TARGET_FIELD_COUNT = SLBI_FIELD_MASK + 1
};

typedef struct slbi_field_info {
    uint8_t width;        /* how many values */
    char type;            /* their letter in slb_event.types */
    slbi_feature feature; /* without which the field does not exist */
    uint16_t names[4];    /* for glGet and glEnable; one name may give all four values */
} slbi_field_info;

SLBI_EXTERN const slbi_field_info slbi_fields[SLBI_FIELD_COUNT];

bool slbi_field_exists(const slb_caps *caps, slbi_field field);

/* A field in GL's own values. A colour is the bits of its floats. */
typedef struct slbi_raw {
    uint32_t values[4];
} slbi_raw;

slbi_raw slbi_field_to_raw(slbi_field field, uint32_t value, const slb_color *constant);

/* The feature that lets a field differ between targets. */
static inline slbi_feature slbi_field_indexing(slbi_field field)
{
    return field == SLBI_FIELD_FACTORS || field == SLBI_FIELD_EQUATION
               ? SLB_FEATURE_PER_TARGET_BLEND
               : SLB_FEATURE_PER_TARGET_MASK;
}

#endif
