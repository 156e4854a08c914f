/* The GLSL that draws an image, before it is wrapped. */
#ifndef SLBI_IMAGE_SHADER_H
#define SLBI_IMAGE_SHADER_H

#include "common/base/base.h"

/*
 * Optional steps that a shader applies to a texel, besides the tint. A program has code only for
 * its own steps.
 */
typedef enum slbi_image_step {
    SLBI_STEP_SWAP = 1 << 0, /* red and blue */
    SLBI_STEP_PREMULTIPLY = 1 << 1,
    SLBI_STEP_GAMMA = 1 << 2,  /* premultiplying and tinting work on sRGB-encoded values */
    SLBI_STEP_OPAQUE = 1 << 3, /* the texel's alpha is taken as 1 */
    SLBI_STEP_UNCURVE = 1 << 4 /* the result is made linear again, since no blending will do that */
} slbi_image_step;

/* The attributes, in the order of their locations. Each is a vec4. */
enum {
    SLBI_IMAGE_ATTRIBUTES = 2
};
SLBI_EXTERN const char *const slbi_image_attributes[SLBI_IMAGE_ATTRIBUTES];

#define SLBI_IMAGE_SAMPLER "image"

typedef struct slbi_image_shaders {
    char vertex[512], fragment[1024];
} slbi_image_shaders;

/* `steps` is a sum of slbi_image_step. */
void slbi_image_shaders_write(slbi_image_shaders *out, unsigned version, bool is_es,
                              unsigned steps);

#endif
