/* With coherence off, multiplies targets of many kinds, and prints how much the layer copies. */
#include <GLES3/gl32.h>
#include <stdio.h>

#include "test/layer/clients/spy.h"
#include "test/layer/clients/window.h"

enum {
    GL_BLEND_ADVANCED_COHERENT = 0x9285
};

/* The scene's colour is a half, and the pixel is the target's last. */
static void multiply(const char *what, GLint width, GLint height)
{
    GLubyte pixel[4] = {0};
    spy_take_counts();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(width - 1, height - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%s: %ld copied, red %d\n", what, spy_take_counts().copied_pixels, pixel[0]);
}

static void clear_and_multiply(const char *what, GLint width, GLint height)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glBlendBarrier();
    multiply(what, width, height);
}

static void allocate(GLenum target, GLsizei width, GLsizei height)
{
    glTexImage2D(target, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void attach(GLenum target, GLuint texture, GLint level)
{
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, target, texture, level);
}

static void use_textures(void)
{
    glBindTexture(GL_TEXTURE_2D, 1);
    attach(GL_TEXTURE_2D, 1, 0);
    allocate(GL_TEXTURE_2D, 50, 40);
    clear_and_multiply("texture", 50, 40);
    allocate(GL_TEXTURE_2D, 30, 20);
    clear_and_multiply("made smaller", 30, 20);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_NONE, NULL);
    clear_and_multiply("after a refused call", 30, 20);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 29, 19, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                    (const GLubyte[]){80, 0, 0, 255});
    multiply("after an upload", 30, 20);
    glGenerateMipmap(GL_TEXTURE_2D);
    attach(GL_TEXTURE_2D, 1, 1);
    clear_and_multiply("level 1", 15, 10);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteTextures(1, &(GLuint){1});
    glBindTexture(GL_TEXTURE_2D, 1);
    allocate(GL_TEXTURE_2D, 2, 2);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    clear_and_multiply("deleted, with its name reused", 15, 10);

    glBindTexture(GL_TEXTURE_CUBE_MAP, 2);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 18, 18);
    attach(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 2, 1);
    clear_and_multiply("cube map", 9, 9);
}

static void use_renderbuffer(void)
{
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 11, 10);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteRenderbuffers(1, &(GLuint){1});
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    clear_and_multiply("deleted renderbuffer", 11, 10);
}

static int draw_targets(scene_loader *load, const char *cache)
{
    const int status = draw_scene(load, cache);
    glDisable(GL_BLEND_ADVANCED_COHERENT);
    glViewport(0, 0, 2000, 2000);
    clear_and_multiply("window", 16, 16);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    use_textures();
    use_renderbuffer();
    return status;
}

int main(void)
{
    return draw_in_window(draw_targets);
}
