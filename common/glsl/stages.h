/* Writes the stages of a wrapped program. */
#ifndef SLBI_STAGES_H
#define SLBI_STAGES_H

#include "common/glsl/wrapping.h"

/* Writes a wrapped fragment shader. It must have a colour output, and no problem in its survey. */
void slbi_write_fragment(slbi_writer *out, const slbi_wrapping *shader);

/* Writes any other fragment shader, adding only the qualifiers of advanced blending. */
void slbi_write_qualified(slbi_writer *out, const slbi_wrapping *shader);

/* Writes the vertex shader, adding the varying that SLBI_BY_VARYING needs. */
void slbi_write_vertex(slbi_writer *out, const slbi_wrapping *shader);

#endif
