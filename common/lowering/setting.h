/* A setting is everything besides the state that decides how the state is drawn. */
#ifndef SLBI_SETTING_H
#define SLBI_SETTING_H

#include "common/caps/caps.h"
#include "common/glsl/recipe.h"
#include "common/lowering/buffers.h"

typedef struct slbi_setting {
    const slb_caps *caps;
    slb_unsupported policy;
    slbi_buffers buffers;
    uint16_t glsl_version;
    /* The program's recipe. NULL stands for a program that will be wrapped for the state. */
    const slbi_recipe *program;
    const struct slbi_ability *ability; /* slbi_set_program sets this with `program` */
    /* Whether the shader may treat each of several draw buffers by itself. */
    bool shades_several;
    /* For the layer: a destination above 1 is clamped, as in KHR_blend_equation_advanced. */
    bool follows_khr;
    /* For images: in gamma space, the shader puts its own colour through the curve. */
    bool curves_source;
    /* While a recipe is being built: its fetch route so far, and the targets it must not fetch. */
    slb_route fetch;
    slbi_targets unfetchable;
} slbi_setting;

/*
 * Returns how many draw buffers are "judged", that is, checked for losses. It is 1 if their number
 * is unknown.
 */
static inline unsigned slbi_judged_buffers(const slbi_setting *setting)
{
    return setting->buffers.count > 0 ? setting->buffers.count : 1;
}

static inline bool slbi_emulates(const slbi_setting *setting)
{
    return setting->policy == SLB_UNSUPPORTED_EMULATE;
}

/* Whether there are several buffers, and the shader may serve each. */
static inline bool slbi_shades_several(const slbi_setting *setting)
{
    return setting->shades_several && slbi_emulates(setting) && setting->buffers.count > 1;
}

/* Returns the draw buffers whose formats GL cannot blend. */
static inline slbi_targets slbi_unblendable_buffers(const slbi_setting *setting)
{
    const bool blends_floats = slbi_can(setting->caps, SLB_FEATURE_FLOAT_BLEND);
    return setting->buffers.integers | (blends_floats ? 0 : setting->buffers.float32s);
}

#endif
