/*
 * A wrapped shader is the caller's leading directives, the added functions, the caller's code with
 * its main renamed, and a main that calls both. What is added comes first so that no name of the
 * caller's can hide a built-in function from it, and because ANGLE zeroes the uniforms that are
 * declared after a use of gl_DepthRange.
 */
#ifndef SLBI_WRAPPING_H
#define SLBI_WRAPPING_H

#include "common/glsl/dialect.h"
#include "common/glsl/recipe.h"
#include "common/glsl/survey.h"

/* One stage of a program, and all that decides how it is written. */
typedef struct slbi_wrapping {
    slbi_glsl_unit unit;
    slbi_survey survey;
    const slbi_recipe *recipe;
    const char *prefix; /* of the added names */
    /* The extensions to ask for, where the recipe needs them. NULL for one that is core. */
    const char *advanced_extension, *multiview_extension, *draw_buffers_extension;
} slbi_wrapping;

static inline bool slbi_is_modern(const slbi_wrapping *shader)
{
    const slbi_glsl_version *version = &shader->unit.version;
    return version->number >= slbi_dialect_of(version->is_es)->named_outputs;
}

static inline bool slbi_fetches_by_ext(const slbi_wrapping *shader)
{
    const slbi_recipe *recipe = shader->recipe;
    return recipe->fetched && shader->survey.output_count > 0 &&
           (recipe->fetch == SLB_ROUTE_FETCH_EXT || recipe->fetch == SLB_ROUTE_FETCH_NONCOHERENT);
}

/*
 * A shader cannot mix EXT's coherent and non-coherent fetch. So if the caller's code fetches
 * coherently, the added code does too.
 */
static inline bool slbi_fetches_coherently(const slbi_wrapping *shader)
{
    return shader->recipe->fetch == SLB_ROUTE_FETCH_EXT ||
           (shader->survey.enables_fetch && !shader->survey.is_noncoherent);
}

static inline slbi_added_name slbi_added(const slbi_wrapping *shader, const char *name,
                                         unsigned number)
{
    return slbi_name_added(shader->prefix, name, number);
}

#endif
