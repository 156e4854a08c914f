/* As much of libepoxy as tools/verify uses, so that it builds for WebGL unchanged. */
#ifndef WEB_EPOXY_GL_H
#define WEB_EPOXY_GL_H

#ifdef __EMSCRIPTEN__

#include <GLES3/gl3.h>
/* gl2ext.h needs gl3.h to come first. */
#include <GLES2/gl2ext.h>
#include <emscripten/html5_webgl.h>
#include <stdbool.h>
#include <string.h>

#define GL_SRGB_ALPHA GL_SRGB_ALPHA_EXT
#define GL_FRAMEBUFFER_SRGB GL_FRAMEBUFFER_SRGB_EXT

static inline bool epoxy_is_desktop_gl(void)
{
    return false;
}

/* WebGL 1 is OpenGL ES 2.0, and WebGL 2 is OpenGL ES 3.0. */
static inline int epoxy_gl_version(void)
{
    EmscriptenWebGLContextAttributes attributes = {0};
    emscripten_webgl_get_context_attributes(emscripten_webgl_get_current_context(), &attributes);
    return 10 * (attributes.majorVersion + 1);
}

/* This also enables the extension. WebGL has none of the others that verify asks for. */
static inline bool epoxy_has_gl_extension(const char *name)
{
    return strcmp(name, "GL_EXT_draw_buffers") == 0 &&
           emscripten_webgl_enable_WEBGL_draw_buffers(emscripten_webgl_get_current_context());
}

#endif
#endif
