/* Finds the named string of an #include, by the rules of ARB_shading_language_include. */
#ifndef SLBI_GLSL_INCLUDE_H
#define SLBI_GLSL_INCLUDE_H

#include "common/glsl/job.h"

/* All three last as long as the unit. */
typedef struct slbi_pp_included {
    const char *path;     /* as the directive gives it */
    const char *location; /* from the root, and without "." or ".." */
    const char *text;
} slbi_pp_included;

/*
 * `operand` is the path with its quotes or angled brackets. `from` is the location of the string
 * that holds the directive, or NULL for the shader's own text.
 */
bool slbi_pp_find_included(slbi_pp_job *job, const slbi_glsl_compiler *compiler,
                           const slbi_pp_token *operand, const char *from, slbi_pp_included *out);

/* Returns the token's text without its quotes or angled brackets, as a string. */
const char *slbi_pp_unquote(slbi_pp_job *job, const slbi_pp_token *quoted);

#endif
