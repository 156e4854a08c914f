/* What keeps an image from being drawn right, found before anything is drawn. */
#ifndef SLBI_IMAGE_CHECKS_H
#define SLBI_IMAGE_CHECKS_H

#include "common/draw/framebuffer.h"

/* What one call has learnt of textures. */
typedef struct slbi_texture_check {
    unsigned attached[SLB_MAX_TARGETS + 2]; /* the colours', depth's and stencil's */
    size_t attached_count;
    unsigned fit[64]; /* some that have passed, each at its name's remainder */
} slbi_texture_check;

bool slbi_can_draw_images(const slb_tracker *tracker);
slbi_obstacle slbi_check_framebuffer(const slbi_framebuffer *framebuffer);
slbi_obstacle slbi_check_numbers(const slb_image *image);

slbi_texture_check slbi_texture_check_for(const slb_tracker *tracker,
                                          const slbi_framebuffer *framebuffer);
/* It may bind the texture on the active unit. */
slbi_obstacle slbi_check_texture(slbi_texture_check *check, const slb_tracker *tracker,
                                 unsigned texture);

#endif
