/* The #version line, and the one thing that it changes for the preprocessor. */
#ifndef SLBI_GLSL_VERSION_H
#define SLBI_GLSL_VERSION_H

#include "common/glsl/lexer.h"

/*
 * Returns the shader's version. It leaves `rest` after any byte-order mark, and after the #version
 * if that is well formed.
 */
slbi_glsl_version slbi_pp_start(slbi_pp_lexer *rest, const char *text, bool is_es);

/* The line after `#line N` is N plus this. */
static inline uint32_t slbi_pp_line_offset(const slbi_glsl_version *version)
{
    return !version->is_es && version->number < 330;
}

#endif
