#ifndef LAYER_SHADERS_H
#define LAYER_SHADERS_H

#include "layer/objects/context.h"

/* Returns the source as the application gave it, or NULL if there is none. Release it with free. */
char *layer_source_of(GLuint shader);

/* Returns a new shader, or 0 if the text does not compile. */
GLuint layer_compile(GLenum stage, const char *text);

/* Wraps stripped shaders for these equations and for ordinary blending. Returns NULL on failure. */
slb_sources *layer_wrap(const layer_device *device, const slb_sources *sources, uint64_t ops);

/*
 * Returns the text that the driver is to compile in place of `text`, to be released with free, or
 * NULL if that is `text` itself. Fills all of `record` but its name.
 */
char *layer_rewrite(layer_context *context, GLenum stage, const char *text, layer_record *record);

#endif
