/* The record of a draw framebuffer, and how it is learnt from GL. */
#ifndef SLBI_FRAMEBUFFER_H
#define SLBI_FRAMEBUFFER_H

#include "common/tracker/tracker.h"

/* What one draw buffer writes to. */
typedef struct slbi_attachment {
    slbi_format storage; /* it is sRGB even while encoding is off */
    uint16_t point;      /* for glReadBuffer */
    uint16_t own_format; /* of a multisampled renderbuffer, where GL tells it; or 0 */
    bool is_texture;
    uint8_t level;
    /* These matter only where slbi_is_read_by_name. `object` is 0 if it has been deleted. */
    uint16_t face_or_view; /* a cube map's face, or the first layer of the views */
    unsigned object;
} slbi_attachment;

typedef struct slbi_framebuffer {
    slbi_buffers buffers;
    slbi_attachment attachments[SLB_MAX_TARGETS];
    unsigned name;
    int width, height; /* GL does not tell them, so they are 0 unless someone else has */
    bool is_complete;
} slbi_framebuffer;

/* Asks GL for the bound one. It asks only what this version can answer. */
slbi_framebuffer slbi_framebuffer_ask(const slb_tracker *tracker);

#endif
