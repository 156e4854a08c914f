/* The advanced operations in GLSL that every dialect takes. */
#ifndef SLBI_GLSL_ADVANCED_H
#define SLBI_GLSL_ADVANCED_H

#include "common/base/writer.h"
#include "common/glsl/recipe.h"

/* Writes the lines that make the variables of the formulas from the parameters of slb_blend. */
void slbi_write_advanced_variables(slbi_writer *out, const slbi_recipe *recipe);

/* The expression for the resulting colour. */
const char *slbi_advanced_formula(const slbi_recipe *recipe, slb_op op);

/* Writes the functions that the formulas of a set of operations call. */
void slbi_write_advanced_helpers(slbi_writer *out, uint64_t ops, bool has_half_floats);

#endif
