/* A caller's bounds may be far larger than the framebuffer, whose size GL does not tell. */
#ifndef SLBI_REACH_H
#define SLBI_REACH_H

#include "common/draw/framebuffer.h"

/*
 * The part of `bounds` to copy. Where that would take a large new texture, GL is asked how far a
 * draw can reach, and the rest is left out.
 */
slb_rect slbi_cut_to_reach(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                           slb_rect bounds);

#endif
