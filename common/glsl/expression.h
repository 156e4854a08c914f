/*
 * The integer expressions of #if and #line. They are worked out as Mesa does it: signed, in 64
 * bits, and wrapping around. ANGLE has 32 bits, and shifts no sign in from the left.
 */
#ifndef SLBI_GLSL_EXPRESSION_H
#define SLBI_GLSL_EXPRESSION_H

#include "common/glsl/macros.h"

/* Reads one expression from expanded tokens that an SLBI_PP_END closes, and moves `at` past it. */
bool slbi_pp_evaluate(slbi_pp_macros *macros, const slbi_pp_token **at, int64_t *value);

/* Reads a condition in the same way. If compilers may disagree on it, the driver's is asked. */
bool slbi_pp_decide(slbi_pp_macros *macros, const slbi_pp_token **at, bool *holds);

#endif
