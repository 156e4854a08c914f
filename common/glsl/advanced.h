/* The advanced operations in GLSL that every dialect takes. */
#ifndef SLBI_GLSL_ADVANCED_H
#define SLBI_GLSL_ADVANCED_H

#include "common/base/writer.h"
#include "common/glsl/recipe.h"

/* Writes the declarations of the formulas' variables, computed from slb_blend's parameters. */
void slbi_write_advanced_variables(slbi_writer *out, const slbi_recipe *recipe);

/* Returns the GLSL expression for the operation's resulting colour. */
const char *slbi_advanced_formula(const slbi_recipe *recipe, slb_op op);

/* Writes the functions that the formulas of a set of operations call. */
void slbi_write_advanced_helpers(slbi_writer *out, uint64_t ops, bool has_half_floats);

#endif
