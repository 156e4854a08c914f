#include "test/direct/direct.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES2/gl2.h>
#include <stddef.h>

void *direct_open_display(bool is_angle)
{
    /* These choose ANGLE on Vulkan, with SwiftShader. */
    static const EGLAttrib angle[] = {
        0x3203, 0x3450, 0x3209, 0x3487, 0x348F, EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE};
    const EGLenum angle_platform = 0x3202;
    EGLDisplay display = is_angle
                             ? eglGetPlatformDisplay(angle_platform, NULL, angle)
                             : eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    return eglInitialize(display, NULL, NULL) ? display : EGL_NO_DISPLAY;
}

unsigned direct_bind_texture(int width, int height)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    return texture;
}

bool direct_bind_target(int width, int height)
{
    const GLuint texture = direct_bind_texture(width, height);
    GLuint framebuffer;
    glBindTexture(GL_TEXTURE_2D, 0);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glViewport(0, 0, width, height);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void direct_bind_vertices(void)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
}

unsigned direct_compile(unsigned kind, const char *text)
{
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    return shader;
}

static bool attach(GLuint program, GLuint shader, char *log, int log_size)
{
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled)
        glGetShaderInfoLog(shader, log_size, NULL, log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return compiled;
}

unsigned direct_link(unsigned vertex, unsigned fragment, const char *attribute, char *log,
                     int log_size)
{
    const GLuint program = glCreateProgram();
    const bool has_vertex = attach(program, vertex, log, log_size);
    const bool has_fragment = attach(program, fragment, log, log_size);
    if (has_vertex && has_fragment) {
        GLint linked = GL_FALSE;
        glBindAttribLocation(program, 0, attribute);
        glLinkProgram(program);
        glGetProgramiv(program, GL_LINK_STATUS, &linked);
        if (linked)
            return program;
        glGetProgramInfoLog(program, log_size, NULL, log);
    }
    glDeleteProgram(program);
    return 0;
}
