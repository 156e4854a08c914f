/* The uniforms and functions that wrapping adds to a fragment shader, before the caller's code. */
#ifndef SLBI_PROLOGUE_H
#define SLBI_PROLOGUE_H

#include "common/glsl/wrapping.h"

/*
 * Each shaded target gets `vec4 slb_finish(vec4 source, vec4 fetched)`, with its number appended
 * from 1 on. A copy is read at slb_pixel, which main must set, or at the varying slb_place.
 */
void slbi_write_prologue(slbi_writer *out, const slbi_wrapping *shader);

/* Writes the sRGB curve and its inverse, as `prefix`_to_gamma and `prefix`_to_linear. */
void slbi_write_curves(slbi_writer *out, const char *prefix);

#endif
