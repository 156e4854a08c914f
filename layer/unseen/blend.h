#ifndef LAYER_BLEND_H
#define LAYER_BLEND_H

#include "layer/objects/context.h"

/* These answer a glGet, or return false where the driver's answer is right. */
bool layer_answer(layer_context *context, GLenum name, GLint *out);
bool layer_answer_indexed(const layer_context *context, GLenum name, GLuint index, GLint *out);

#endif
