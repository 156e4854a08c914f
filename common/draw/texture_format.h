/* The format of the texture that a target is copied into. Pure. */
#ifndef SLBI_TEXTURE_FORMAT_H
#define SLBI_TEXTURE_FORMAT_H

#include "common/draw/framebuffer.h"

/* glTexImage2D's arguments. */
typedef struct slbi_texture_format {
    uint16_t internal, layout, type;
    bool skips_decoding;
} slbi_texture_format;

/*
 * Returns the targets that need glBlitFramebuffer in place of glCopyTexSubImage2D. The blit keeps
 * each pixel at its framebuffer coordinates.
 */
slbi_targets slbi_blitted_targets(const slb_caps *caps, const slbi_framebuffer *framebuffer);

/*
 * Finds a texture format that the target can be copied into, and that gives a shader the values
 * that blending would read. Returns false if there is none.
 */
bool slbi_texture_format_for(slbi_texture_format *out, const slb_caps *caps,
                             const slbi_framebuffer *framebuffer, unsigned target);

#endif
