/* A caller's bounds may be far larger than the framebuffer, whose size GL does not tell. */
#ifndef SLBI_REACH_H
#define SLBI_REACH_H

#include "common/draw/framebuffer.h"

/*
 * Returns the part of `bounds` to copy. If that would need a large new texture, it is also cut to
 * the pixels that a draw can reach through the viewports.
 */
slb_rect slbi_cut_to_reach(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                           slb_rect bounds);

#endif
