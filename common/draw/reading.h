/* Copies take the read framebuffer's read buffer, which need not be where the draw goes. */
#ifndef SLBI_READING_H
#define SLBI_READING_H

#include "common/draw/surroundings.h"

/*
 * A multiview framebuffer cannot be read, and ES 2.0 reads only the first attachment. There the
 * attachment is read through the tracker's own framebuffer object.
 */
static inline bool slbi_is_read_by_name(const slb_caps *caps, const slbi_buffers *buffers,
                                        const slbi_attachment *attachment)
{
    return buffers->views > 0 ||
           (attachment->point > GL_COLOR_ATTACHMENT0 && !slbi_has(caps, SLBI_CAP_READ_BUFFER));
}

/* Binds the tracker's own framebuffer object at `point`, with this as its first attachment. */
void slbi_attach_by_name(const slb_tracker *tracker, unsigned point,
                         const slbi_attachment *attachment, bool is_layer);
void slbi_attach_texture(const slb_tracker *tracker, unsigned point, unsigned texture);
/* Empties that object again, so that it keeps no storage alive. It stays bound. */
void slbi_detach(const slb_tracker *tracker, unsigned point);

/* Makes one view of an attachment the one that is read, until the second puts the caller's back. */
void slbi_begin_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                        const slbi_surroundings *around, slbi_attachment attachment);
void slbi_end_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                      const slbi_surroundings *around, slbi_attachment attachment);

/* Where the framebuffer that is read is bound. Before blits, that is the draw framebuffer's place.
 */
static inline unsigned slbi_read_binding_point(const slb_caps *caps)
{
    return slbi_has(caps, SLBI_CAP_READ_BINDING) ? GL_READ_FRAMEBUFFER : GL_FRAMEBUFFER;
}

#endif
