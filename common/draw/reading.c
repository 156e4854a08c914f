#include "common/draw/reading.h"

#include "common/draw/drawer.h"

void slbi_attach_by_name(const slb_tracker *tracker, unsigned point,
                         const slbi_attachment *attachment, bool is_layer)
{
    const slbi_gl *gl = &tracker->gl;
    unsigned *own = &tracker->drawer->framebuffer;
    if (*own == 0)
        gl->GenFramebuffers(1, own);
    gl->BindFramebuffer(point, *own);
    if (is_layer)
        gl->FramebufferTextureLayer(point, GL_COLOR_ATTACHMENT0, attachment->object,
                                    attachment->level, attachment->face_or_view);
    else if (attachment->is_texture)
        gl->FramebufferTexture2D(point, GL_COLOR_ATTACHMENT0,
                                 attachment->face_or_view ? attachment->face_or_view
                                                          : GL_TEXTURE_2D,
                                 attachment->object, attachment->level);
    else
        gl->FramebufferRenderbuffer(point, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                    attachment->object);
}

void slbi_attach_texture(const slb_tracker *tracker, unsigned point, unsigned texture)
{
    slbi_attach_by_name(tracker, point, &(slbi_attachment){.is_texture = true, .object = texture},
                        false);
}

void slbi_detach(const slb_tracker *tracker, unsigned point)
{
    tracker->gl.FramebufferTexture2D(point, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
}

static bool changes_read_buffer(const slb_tracker *tracker, const slbi_surroundings *around,
                                slbi_attachment attachment)
{
    return slbi_has(&tracker->caps, SLBI_CAP_READ_BUFFER) &&
           around->read_buffer != attachment.point;
}

void slbi_begin_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                        const slbi_surroundings *around, slbi_attachment attachment)
{
    const unsigned point = slbi_read_binding_point(&tracker->caps);
    if (slbi_is_read_by_name(&tracker->caps, &framebuffer->buffers, &attachment)) {
        slbi_attach_by_name(tracker, point, &attachment, framebuffer->buffers.views > 0);
        return;
    }
    if (around->read_framebuffer != framebuffer->name)
        tracker->gl.BindFramebuffer(point, framebuffer->name);
    if (changes_read_buffer(tracker, around, attachment))
        tracker->gl.ReadBuffer(attachment.point);
}

void slbi_end_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                      const slbi_surroundings *around, slbi_attachment attachment)
{
    const unsigned point = slbi_read_binding_point(&tracker->caps);
    const bool is_by_name =
        slbi_is_read_by_name(&tracker->caps, &framebuffer->buffers, &attachment);
    if (is_by_name)
        slbi_detach(tracker, point);
    else if (changes_read_buffer(tracker, around, attachment))
        tracker->gl.ReadBuffer(around->read_buffer);
    if (is_by_name || around->read_framebuffer != framebuffer->name)
        tracker->gl.BindFramebuffer(point, around->read_framebuffer);
}
