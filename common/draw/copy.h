/* The route that needs no extension. It changes the tracker's texture units, and nothing else. */
#ifndef SLBI_COPY_H
#define SLBI_COPY_H

#include "common/draw/surroundings.h"

enum {
    SLBI_COPY_NEEDS = SLBI_NEEDS_UNIT | SLBI_NEEDS_READING
};

/* All that can be copied: the framebuffer if its size is known, or else the largest texture. */
slb_rect slbi_copyable_area(const slb_tracker *tracker, const slbi_framebuffer *framebuffer);

/*
 * Copies parts of these targets. The parts must lie in the copyable area, and none may be empty.
 * Returns what stood in the way, if anything did.
 */
slbi_obstacle slbi_copy_targets(slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                                const slbi_surroundings *around, slbi_targets targets,
                                const slb_rect *parts, size_t count);

#endif
