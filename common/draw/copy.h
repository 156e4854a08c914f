/*
 * The copy route, which needs no extension. It changes no GL state but the bindings of the
 * tracker's texture units.
 */
#ifndef SLBI_COPY_H
#define SLBI_COPY_H

#include "common/draw/surroundings.h"

enum {
    SLBI_COPY_NEEDS = SLBI_NEEDS_UNIT | SLBI_NEEDS_READING
};

/*
 * Returns the area that can be copied: that of the largest texture, cut to the framebuffer's size
 * if that is known.
 */
slb_rect slbi_copyable_area(const slb_tracker *tracker, const slbi_framebuffer *framebuffer);

/*
 * Copies parts of these targets into their textures. The parts must lie in the copyable area, and
 * none may be empty. Returns the obstacle if a copy cannot be made.
 */
slbi_obstacle slbi_copy_targets(slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                                const slbi_surroundings *around, slbi_targets targets,
                                const slb_rect *parts, size_t count);

#endif
