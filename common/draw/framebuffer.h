/* The record of a draw framebuffer, and how it is learnt from GL. */
#ifndef SLBI_FRAMEBUFFER_H
#define SLBI_FRAMEBUFFER_H

#include "common/tracker/tracker.h"

/* What one draw buffer writes to. */
typedef struct slbi_attachment {
    slbi_format storage; /* stays sRGB even while GL_FRAMEBUFFER_SRGB is off */
    uint16_t point;      /* for glReadBuffer */
    uint16_t own_format; /* a multisampled renderbuffer's internal format; 0 if unknown */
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
    int width, height; /* GL has no query for these, so they are 0 unless found another way */
    bool is_complete;
} slbi_framebuffer;

/* Returns the record of the bound draw framebuffer, using only queries that this GL version has. */
slbi_framebuffer slbi_framebuffer_ask(const slb_tracker *tracker);

#endif
