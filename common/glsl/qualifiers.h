/* The layout qualifiers of KHR_blend_equation_advanced. Sets of operations are SLBI_OP_BITs. */
#ifndef SLBI_QUALIFIERS_H
#define SLBI_QUALIFIERS_H

#include "common/glsl/declaration.h"

/* What `layout(blend_support_X, ...) out;` allows; 0 for any other declaration. */
uint64_t slbi_glsl_qualifiers(const slbi_declaration *declaration);

/* What all the declarations of a shader allow. */
uint64_t slbi_glsl_all_qualifiers(const slbi_glsl_unit *unit);

void slbi_write_qualifiers(slbi_writer *out, uint64_t ops);

#endif
