#include "demos/runner/gfx/target.h"

void target_release(target *offscreen)
{
    glDeleteFramebuffers(2, (GLuint[]){offscreen->framebuffer, offscreen->resolved});
    glDeleteRenderbuffers(2, offscreen->renderbuffers);
    glDeleteTextures(2, (GLuint[]){offscreen->colors[0].texture, offscreen->colors[1].texture});
    *offscreen = (target){0};
}

static bool is_possible(const target_desc *wanted)
{
    if (epoxy_gl_version() < 30)
        return wanted->samples <= 1 && !wanted->has_pair && !wanted->is_float;
    GLint samples = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &samples);
    return wanted->samples <= 1 || (GLint)wanted->samples <= samples;
}

static GLuint attach_renderbuffer(const target_desc *desc, GLenum attachment, GLenum format)
{
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    if (desc->samples > 1)
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, (GLsizei)desc->samples, format,
                                         desc->width, desc->height);
    else
        glRenderbufferStorage(GL_RENDERBUFFER, format, desc->width, desc->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    return renderbuffer;
}

static void build(target *offscreen)
{
    static const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    const target_desc *desc = &offscreen->desc;
    const bool is_float = desc->is_float;
    const GLint bytes = epoxy_gl_version() >= 30 ? GL_RGBA8 : GL_RGBA;
    glGenFramebuffers(1, &offscreen->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, offscreen->framebuffer);
    for (unsigned i = 0; i < (desc->has_pair ? 2U : 1U); i++) {
        const GLuint texture =
            texture_create(is_float ? GL_RGBA16F : bytes, desc->width, desc->height,
                           is_float ? GL_FLOAT : GL_UNSIGNED_BYTE, NULL, GL_NEAREST);
        offscreen->colors[i] = (image){texture, desc->width, desc->height, NULL};
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + i, GL_TEXTURE_2D, texture, 0);
    }
    if (desc->has_pair)
        glDrawBuffers(2, attachments);
    if (desc->samples > 1) {
        offscreen->resolved = offscreen->framebuffer;
        glGenFramebuffers(1, &offscreen->framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, offscreen->framebuffer);
        offscreen->renderbuffers[0] = attach_renderbuffer(desc, GL_COLOR_ATTACHMENT0, GL_RGBA8);
    }
    if (desc->has_depth)
        offscreen->renderbuffers[1] =
            attach_renderbuffer(desc, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16);
    offscreen->is_complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

/* Each target serves one purpose, so only its size ever changes. */
bool target_fit(target *offscreen, const target_desc *desc)
{
    if (offscreen->desc.width == desc->width && offscreen->desc.height == desc->height)
        return offscreen->is_complete;
    GLint bound = 0;
    glGetIntegerv(GL_FRAMEBUFFER_BINDING, &bound);
    const bool rebinds = (GLuint)bound != offscreen->framebuffer;
    target_release(offscreen);
    offscreen->desc = *desc;
    if (desc->width > 0 && desc->height > 0 && is_possible(desc))
        build(offscreen);
    if (rebinds)
        glBindFramebuffer(GL_FRAMEBUFFER, (GLuint)bound);
    return offscreen->is_complete;
}

void target_resolve(const target *offscreen)
{
    const int width = offscreen->desc.width;
    const int height = offscreen->desc.height;
    if (!offscreen->resolved)
        return;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, offscreen->framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, offscreen->resolved);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}
