/* Prints what one triangle in Multiply makes the layer ask and copy, on a target of 16 by 16. */
#include <EGL/egl.h>
#include <GLES3/gl32.h>
#include <stdio.h>
#include <stdlib.h>

#include "test/layer/clients/scene.h"
#include "test/layer/clients/spy.h"

enum {
    GL_BLEND_ADVANCED_COHERENT = 0x9285
};

static void *load(const char *name)
{
    return (void *)eglGetProcAddress(name);
}

static void attach(GLuint program, GLenum stage, const char *text)
{
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void set_up(void)
{
    static const float corners[] = {0, 0, 0.5F, 0, 0, 0.5F};
    const GLuint program = glCreateProgram();
    GLuint names[4];
    attach(program, GL_VERTEX_SHADER, "attribute vec4 at; void main() { gl_Position = at; }");
    attach(program, GL_FRAGMENT_SHADER,
           "#extension GL_KHR_blend_equation_advanced : require\n"
           "layout(blend_support_multiply) out; void main() { gl_FragColor = vec4(0.5); }");
    glLinkProgram(program);
    glUseProgram(program);
    glGenBuffers(2, names);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, names[0]);
    glBindBuffer(GL_ARRAY_BUFFER, names[1]);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glGenTextures(1, &names[2]);
    glBindTexture(GL_TEXTURE_2D, names[2]);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 16, 16);
    glGenFramebuffers(1, &names[3]);
    glBindFramebuffer(GL_FRAMEBUFFER, names[3]);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, names[2], 0);
    glViewport(0, 0, 16, 16);
    glEnable(GL_BLEND);
    glBlendEquation(GL_MULTIPLY);
}

/* The first draw makes the copy's texture, and learns the framebuffer. */
static void count(const char *what)
{
    for (int i = 0; i < 2; i++) {
        glBlendBarrier();
        spy_take_counts();
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    const spy_counts seen = spy_take_counts();
    printf("  => one triangle, %s: %ld pixels copied, %u reads of pixels, %u queries\n", what,
           seen.copied_pixels, seen.pixel_reads, seen.queries);
}

int main(void)
{
    open_pbuffer(load);
    set_up();
    count("coherent");
    glDisable(GL_BLEND_ADVANCED_COHERENT);
    count("after a barrier");
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glViewport(-4000, -4000, 8000, 8000);
    count("after a barrier, in a huge viewport");
    const int status = glGetError() == GL_NO_ERROR ? EXIT_SUCCESS : EXIT_FAILURE;
    close_pbuffer(load);
    return status;
}
