/*
 * GL copies from the read framebuffer's read buffer, which need not be the buffer that is drawn to.
 */
#ifndef SLBI_READING_H
#define SLBI_READING_H

#include "common/draw/surroundings.h"

/*
 * Whether the attachment must be read "by name", that is, attached to the tracker's own framebuffer
 * object. GL cannot read a multiview framebuffer, and ES 2.0 reads only the first attachment.
 */
static inline bool slbi_is_read_by_name(const slb_caps *caps, const slbi_buffers *buffers,
                                        const slbi_attachment *attachment)
{
    return buffers->views > 0 ||
           (attachment->point > GL_COLOR_ATTACHMENT0 && !slbi_has(caps, SLBI_CAP_READ_BUFFER));
}

/* Binds the tracker's own framebuffer object at `point`, with the image at GL_COLOR_ATTACHMENT0. */
void slbi_attach_by_name(const slb_tracker *tracker, unsigned point,
                         const slbi_attachment *attachment, bool is_layer);
void slbi_attach_texture(const slb_tracker *tracker, unsigned point, unsigned texture);
/* Detaches the image again, so that its storage is not kept alive. The framebuffer stays bound. */
void slbi_detach(const slb_tracker *tracker, unsigned point);

/*
 * slbi_begin_reading makes one view of the attachment the source of copies and blits.
 * slbi_end_reading restores the caller's read framebuffer and read buffer.
 */
void slbi_begin_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                        const slbi_surroundings *around, slbi_attachment attachment);
void slbi_end_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                      const slbi_surroundings *around, slbi_attachment attachment);

/*
 * Returns the binding point for reading. Without blits, GL has one point for reading and drawing.
 */
static inline unsigned slbi_read_binding_point(const slb_caps *caps)
{
    return slbi_has(caps, SLBI_CAP_READ_BINDING) ? GL_READ_FRAMEBUFFER : GL_FRAMEBUFFER;
}

#endif
