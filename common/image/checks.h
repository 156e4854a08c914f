/* Checks, before anything is drawn, for obstacles that would make an image come out wrong. */
#ifndef SLBI_IMAGE_CHECKS_H
#define SLBI_IMAGE_CHECKS_H

#include "common/draw/framebuffer.h"

/* What one call has learnt of textures. */
typedef struct slbi_texture_check {
    unsigned attached[SLB_MAX_TARGETS + 2]; /* the colour, depth and stencil textures */
    size_t attached_count;
    unsigned fit[64]; /* a cache of textures that passed, indexed by name modulo 64 */
} slbi_texture_check;

bool slbi_can_draw_images(const slb_tracker *tracker);
slbi_obstacle slbi_check_framebuffer(const slbi_framebuffer *framebuffer);
slbi_obstacle slbi_check_numbers(const slb_image *image);

slbi_texture_check slbi_texture_check_for(const slb_tracker *tracker,
                                          const slbi_framebuffer *framebuffer);
/*
 * Returns why the texture cannot be drawn, if it cannot. It may bind the texture on the active
 * unit.
 */
slbi_obstacle slbi_check_texture(slbi_texture_check *check, const slb_tracker *tracker,
                                 unsigned texture);

#endif
