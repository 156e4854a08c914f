#include "test/chips/runner/stage.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES2/gl2.h>
#include <stdio.h>
#include <stdlib.h>

#include "test/direct/direct.h"

enum {
    SPRITE_TEXTURE_SIZE = 64
};

static void *get_proc(const char *name)
{
    return (void *)eglGetProcAddress(name);
}

/* Mesa gives the newest version of ES that the chip has. */
static bool make_context(void)
{
    static const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    EGLDisplay display = direct_open_display(false);
    if (!display)
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version);
    return context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

static void bind_quad(void)
{
    static const float corners[] = {0, 0, 1, 0, 0, 1, 1, 1};
    direct_bind_vertices();
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
}

static bool fail(const char *reason)
{
    fprintf(stderr, "runner: %s\n", reason);
    return false;
}

bool stage_open(stage *out)
{
    static const slb_tracker_desc desc = {
        .get_proc = get_proc, .on_unsupported = SLB_UNSUPPORTED_EMULATE, .glsl_version = 100};
    *out = (stage){0};
    if (!make_context())
        return fail("Mesa gives no context");
    if (!direct_bind_target(STAGE_WIDTH, STAGE_HEIGHT))
        return fail("the driver cannot draw to an RGBA8 texture");
    direct_bind_texture(SPRITE_TEXTURE_SIZE, SPRITE_TEXTURE_SIZE);
    bind_quad();
    slb_error error;
    out->facts = slb_facts_probe(&desc, &error);
    out->tracker = out->facts ? slb_tracker_create(&desc, &error) : NULL;
    if (!out->tracker)
        return fail(error.message);
    return glGetError() == GL_NO_ERROR || fail("a GL error arose before any draw");
}

void stage_close(stage *opened)
{
    slb_tracker_destroy(opened->tracker);
    free(opened->facts);
}
