/* The format of the texture that a target is copied into. Pure. */
#ifndef SLBI_TEXTURE_FORMAT_H
#define SLBI_TEXTURE_FORMAT_H

#include "common/draw/framebuffer.h"

/* glTexImage2D's arguments. */
typedef struct slbi_texture_format {
    uint16_t internal, layout, type;
    bool skips_decoding;
} slbi_texture_format;

/* The targets that have to be blitted, which leaves pixels where they are, rather than copied. */
slbi_targets slbi_blitted_targets(const slb_caps *caps, const slbi_framebuffer *framebuffer);

/* A texture that the target can be copied into, and that reads as blending would read it. */
bool slbi_texture_format_for(slbi_texture_format *out, const slb_caps *caps,
                             const slbi_framebuffer *framebuffer, unsigned target);

#endif
