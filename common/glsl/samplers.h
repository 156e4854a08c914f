/* Counts the texture units that a shader takes. */
#ifndef SLBI_SAMPLERS_H
#define SLBI_SAMPLERS_H

#include "common/glsl/preprocess.h"

/*
 * Counts the samplers in the uniforms that main uses, itself or through the functions that it
 * calls. A shader may be refused for this number, so what the text leaves in doubt is not counted,
 * and a lack of memory gives 0. A compiler may still drop a sampler whose result is never used.
 * `texture_units` is the value of gl_MaxTextureImageUnits.
 */
unsigned slbi_glsl_count_samplers(const slbi_glsl_unit *unit, unsigned texture_units);

#endif
