/*
 * A recipe says what wrapping adds to one program. It is spelt out in the name of a uniform, the
 * signature. So GL can be asked what a program was wrapped for, even after a relink, from a binary,
 * or in another context.
 */
#ifndef SLBI_RECIPE_H
#define SLBI_RECIPE_H

#include "common/state/formula.h"
#include "common/state/targets.h"

enum {
    SLBI_MOST_MIXED = 16
};

typedef enum slbi_recipe_flag {
    SLBI_PASSES = 1 << 0,        /* some states leave the blending to the driver */
    SLBI_PREMULTIPLIED = 1 << 1, /* this and the next are the kinds of source that it takes */
    SLBI_STRAIGHT = 1 << 2,
    SLBI_BY_VARYING = 1 << 3, /* the copy's coordinate comes from the vertex shader */
    SLBI_MULTIVIEW = 1 << 4,
    SLBI_DEEP_LOGIC = 1 << 5, /* logical operations on up to 16 bits, and not 8 */
    SLBI_HALF_FLOATS = 1 << 6,
    SLBI_TOO_LONG = 1 << 7, /* it is too long for the GPU, which gives no error */
    SLBI_SEVERAL = 1 << 8,  /* it treats each draw buffer by itself */
    SLBI_OPAQUE = 1 << 9,   /* it can read the destination's alpha as 1 */
    SLBI_GAMMA = 1 << 10,
    SLBI_MASKS = 1 << 11,          /* it can keep channels, in place of a colour mask */
    SLBI_BRIGHT = 1 << 12,         /* its formulas keep a destination that is above 1 */
    SLBI_COARSE_PLACE = 1 << 13,   /* gl_FragCoord may have only 16 bits */
    SLBI_SHORT_OF_UNITS = 1 << 14, /* it lacks texture units for some of its copies */
    SLBI_FIRST_REVISION = 1 << 15, /* version 1.1 wrapped it */
    /* It was not wrapped, and GL does not tell whether it has blend qualifiers of its own. */
    SLBI_UNKNOWN_QUALIFIERS = 1 << 16,
    SLBI_CURVED_SOURCE = 1 << 17 /* in gamma space, the source has been through the curve */
} slbi_recipe_flag;

typedef struct slbi_recipe {
    /* Sets of operations: those that have a blend_support qualifier, and those in the shader. */
    uint64_t native_ops, ops;
    /*
     * The shader's "mixed" formulas, which have factors, or different operations for RGB and alpha.
     */
    slbi_formula mixed[SLBI_MOST_MIXED];
    uint32_t flags;
    slb_route fetch; /* the route of the targets in `fetched` */
    uint8_t mixed_count;
    /*
     * The "shaded" targets, whose colour the added code may change. An unwrapped shader has none.
     */
    slbi_targets shaded;
    slbi_targets fetched, copied; /* of those, the ones that it can read in each way */
    slbi_targets written;         /* the targets that the caller's code writes */
} slbi_recipe;

/*
 * The values of the uniform that selects a formula. A formula that the shader computes has the
 * value of its slb_op, or SLBI_MODE_MIXED plus its index in `mixed`.
 */
typedef enum slbi_mode {
    SLBI_MODE_ABSENT = -3,
    SLBI_MODE_OFF_GREY = -2, /* like SLBI_MODE_SOURCE, but also avoids an exactly grey source */
    SLBI_MODE_SOURCE = -1,   /* the source is clamped and premultiplied for the driver */
    SLBI_MODE_UNTOUCHED = 0,
    SLBI_MODE_REPLACE = 63, /* the destination is read only for the channels that are kept */
    SLBI_MODE_MIXED = 64
} slbi_mode;

/* What every added name begins with. The layer has three other letters in its place. */
#define SLBI_PREFIX "slb"

#define SLBI_UNIFORM_SIGNATURE "slb_for_"
#define SLBI_UNIFORM_DRAW "slb_draw"
#define SLBI_UNIFORM_COPY "slb_copy" /* with the target's number after it, from 1 on */
#define SLBI_UNIFORM_VIEW "slb_view"
#define SLBI_UNIFORM_CONSTANT "slb_constant"

typedef enum slbi_gamma {
    SLBI_GAMMA_OFF,
    SLBI_GAMMA_ON,
    SLBI_GAMMA_STORED /* the target stores sRGB-encoded values, which are whole 255ths */
} slbi_gamma;

/*
 * For each shaded target, the uniform array slb_draw holds the first slbi_recipe_vectors() vec4s of
 * this struct. All zero, as after linking, is right for an RGBA8 target.
 */
typedef struct slbi_draw_values {
    float lowest, mode, is_straight, lacks_alpha;
    float scale[2], offset[2]; /* from gl_FragCoord into the copy */
    float steps_minus_255[4];
    float headroom; /* how far above 1 the target can go */
    float is_copied, is_opaque, gamma;
    float is_kept[4];
} slbi_draw_values;

/*
 * The signature uniform's value. A mode of 0 leaves the outputs alone, unless the program is fixed.
 */
typedef struct slbi_signature_values {
    float headroom, view_stride;
    float mode;  /* with SLBI_SEVERAL it is 1, and multiplies each target's own */
    float owner; /* the shader does not read it: see common/draw/uniforms.c */
} slbi_signature_values;

/* The name of something that wrapping adds. The signature is the longest. */
typedef struct slbi_added_name {
    char text[sizeof SLBI_UNIFORM_SIGNATURE + (7 + SLBI_MOST_MIXED) * 8];
} slbi_added_name;

/* `name` begins with SLBI_PREFIX, which `prefix` replaces. A `number` above 0 is appended. */
slbi_added_name slbi_name_added(const char *prefix, const char *name, unsigned number);

/*
 * Both take a result of slbi_formula_in_effect. slbi_recipe_add returns false if there is no room,
 * and slbi_recipe_mode returns SLBI_MODE_ABSENT if the shader lacks the formula.
 */
bool slbi_recipe_add(slbi_recipe *recipe, slbi_formula formula);
int slbi_recipe_mode(const slbi_recipe *recipe, slbi_formula formula);

/* Steps through the shader's formulas. Start `mode` at 0. Returns false past the last formula. */
bool slbi_recipe_next(const slbi_recipe *recipe, int *mode, slbi_formula *out);
unsigned slbi_recipe_formula_count(const slbi_recipe *recipe);
/* Whether the test holds for any of the shader's formulas. */
bool slbi_recipe_uses(const slbi_recipe *recipe, bool (*test)(slbi_formula formula));

/*
 * Whether the shader needs each channel's number of steps, such as 255, for a logical operation or
 * to round a mediump fetch.
 */
bool slbi_recipe_needs_steps(const slbi_recipe *recipe);
/* Returns how many vec4s of slbi_draw_values each shaded target takes. */
unsigned slbi_recipe_vectors(const slbi_recipe *recipe);

slbi_added_name slbi_recipe_sign(const slbi_recipe *recipe, const char *prefix);
/* Returns false for a name that is no signature. */
bool slbi_recipe_read(slbi_recipe *out, const char *prefix, const char *signature);

/*
 * A "fixed" program has a single formula, which it applies whatever the state. Any other wrapped
 * program can be told to output its colour unchanged.
 */
static inline bool slbi_recipe_is_fixed(const slbi_recipe *recipe)
{
    return !(recipe->flags & (SLBI_PASSES | SLBI_SEVERAL)) &&
           slbi_recipe_formula_count(recipe) == 1;
}

static inline bool slbi_recipe_is_wrapped(const slbi_recipe *recipe)
{
    return recipe->shaded != 0;
}

static inline slbi_targets slbi_recipe_reads(const slbi_recipe *recipe)
{
    return recipe->fetched | recipe->copied;
}

#endif
