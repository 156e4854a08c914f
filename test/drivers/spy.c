#include "test/drivers/spy.h"

#include <epoxy/egl.h>
#include <string.h>

#include "tools/io/memory.h"

spy_record spy;

static void TexImage2D(GLenum target, GLint level, GLint internal, GLsizei width, GLsizei height,
                       GLint border, GLenum layout, GLenum type, const void *pixels)
{
    spy.largest_texture =
        (long)width * height > spy.largest_texture ? (long)width * height : spy.largest_texture;
    spy.last_internal_format = internal;
    if (spy.watches_skip && pixels)
        glGetIntegerv(GL_UNPACK_SKIP_ROWS, &spy.skipped_rows);
    /* As when memory runs out, the driver then raises an error and stores nothing. */
    width = spy.fails_next_allocation ? -1 : width;
    spy.fails_next_allocation = false;
    glTexImage2D(target, level, internal, width, height, border, layout, type, pixels);
}

static void GetIntegerv(GLenum name, GLint *out)
{
    spy.queries++;
    glGetIntegerv(name, out);
    if (name == GL_FRAGMENT_SHADER_FRAMEBUFFER_FETCH_MRT_ARM && spy.denies_arm_fetch_with_several)
        *out = GL_FALSE;
}

// clang-format off
static GLint GetUniformLocation(GLuint program, const char *name) { spy.queries++; return glGetUniformLocation(program, name); }
static void GetProgramiv(GLuint program, GLenum name, GLint *out) { spy.queries++; glGetProgramiv(program, name, out); }
static GLenum CheckFramebufferStatus(GLenum target) { spy.queries++; return glCheckFramebufferStatus(target); }
static GLenum GetError(void) { spy.queries++; return glGetError(); }
static void GetFramebufferAttachmentParameteriv(GLenum target, GLenum attachment, GLenum name, GLint *out)
{ spy.queries++; glGetFramebufferAttachmentParameteriv(target, attachment, name, out); }
static void GetActiveUniform(GLuint program, GLuint index, GLsizei room, GLsizei *length, GLint *size, GLenum *type, char *name)
{ spy.queries++; glGetActiveUniform(program, index, room, length, size, type, name); }
static void GetFloatv(GLenum name, GLfloat *out) { spy.queries++; glGetFloatv(name, out); }
static void GetShaderiv(GLuint shader, GLenum name, GLint *out) { spy.queries++; glGetShaderiv(shader, name, out); }
static GLboolean IsProgram(GLuint name) { spy.queries++; return glIsProgram(name); }
static GLboolean IsTexture(GLuint name) { spy.queries++; return glIsTexture(name); }
static GLboolean IsRenderbuffer(GLuint name) { spy.queries++; return glIsRenderbuffer(name); }
static void GetAttachedShaders(GLuint program, GLsizei room, GLsizei *count, GLuint *out)
{ spy.queries++; glGetAttachedShaders(program, room, count, out); }
static void GetFramebufferParameteriv(GLenum target, GLenum name, GLint *out)
{ spy.queries++; glGetFramebufferParameteriv(target, name, out); }
static void ReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum layout, GLenum type, void *out)
{ spy.reads++; glReadPixels(x, y, width, height, layout, type, out); }
static void DrawArrays(GLenum mode, GLint first, GLsizei count) { spy.draws++; glDrawArrays(mode, first, count); }

#define WATCHED(name) {"gl" #name, (void (*)(void))(name)}
// clang-format on

void *spy_get_proc(const char *name)
{
    static const struct {
        const char *name;
        void (*function)(void);
    } watched[] = {WATCHED(TexImage2D),
                   WATCHED(GetIntegerv),
                   WATCHED(GetUniformLocation),
                   WATCHED(GetProgramiv),
                   WATCHED(CheckFramebufferStatus),
                   WATCHED(GetError),
                   WATCHED(GetFramebufferAttachmentParameteriv),
                   WATCHED(GetActiveUniform),
                   WATCHED(GetFloatv),
                   WATCHED(GetShaderiv),
                   WATCHED(IsProgram),
                   WATCHED(IsTexture),
                   WATCHED(IsRenderbuffer),
                   WATCHED(GetAttachedShaders),
                   WATCHED(GetFramebufferParameteriv),
                   WATCHED(DrawArrays),
                   WATCHED(ReadPixels)};
    void (*function)(void) = eglGetProcAddress(name);
    for (size_t i = 0; i < COUNT(watched); i++)
        function = strcmp(name, watched[i].name) == 0 ? watched[i].function : function;
    void *address;
    memcpy(&address, &function, sizeof address);
    return address;
}
