/*
 * Expands macros by the rules of C++. It is fed one token at a time and keeps its own stacks, so
 * directives may stand among a call's arguments, and nesting costs none of the thread's stack.
 */
#ifndef SLBI_GLSL_EXPANSION_H
#define SLBI_GLSL_EXPANSION_H

#include "common/glsl/macros.h"

typedef struct slbi_pp_expander {
    slbi_pp_macros *macros;
    bool knows_defined; /* set for #if, where the operand of `defined` is not expanded */
    /* Finished tokens. After them, each open call has its arguments and then its replacement. */
    slbi_pp_stack out;
    slbi_pp_stack pending; /* tokens to scan again, the next one last */
    slbi_pp_stack calls;
    slbi_pp_stack bounds; /* where in `out` each argument of an open call starts and ends */
    size_t rescans;       /* macros whose replacements are pending */
} slbi_pp_expander;

/* An SLBI_PP_END closes the input, and comes out as the last token. */
bool slbi_pp_expand(slbi_pp_expander *expander, const slbi_pp_token *token);

/* Whether all of `out` is finished, so that it may be taken and emptied. */
static inline bool slbi_pp_is_settled(const slbi_pp_expander *expander)
{
    return expander->calls.count == 0;
}

void slbi_pp_expander_release(slbi_pp_expander *expander);

#endif
