/* The layout qualifiers of KHR_blend_equation_advanced. Sets of operations are SLBI_OP_BITs. */
#ifndef SLBI_QUALIFIERS_H
#define SLBI_QUALIFIERS_H

#include "common/glsl/declaration.h"

/*
 * Returns the operations that `layout(blend_support_X, ...) out;` allows; 0 for other declarations.
 */
uint64_t slbi_glsl_qualifiers(const slbi_declaration *declaration);

/* Returns the operations that the shader's declarations allow between them. */
uint64_t slbi_glsl_all_qualifiers(const slbi_glsl_unit *unit);

void slbi_write_qualifiers(slbi_writer *out, uint64_t ops);

#endif
