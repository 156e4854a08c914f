/*
 * Draws with Overlay on any OpenGL ES 2.0 device, and checks the pixel. With the embedded build:
 *
 *     cc egl_overlay.c -I../../include ../../build/embedded/libslblend.a -lEGL -lGLESv2 -ldl -lm
 *
 * On a machine with no display, run it with EGL_PLATFORM=surfaceless.
 */
#include <EGL/egl.h>
#include <GLES2/gl2.h>
#include <dlfcn.h>
#include <slblend.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/*
 * Before EGL 1.5, eglGetProcAddress need not know core functions, but the program is linked to
 * them.
 */
static void *get_proc(const char *name)
{
    void (*function)(void) = eglGetProcAddress(name);
    void *address;
    memcpy(&address, &function, sizeof address);
    return address ? address : dlsym(dlopen(NULL, RTLD_LAZY), name);
}

static bool make_context(void)
{
    const EGLint wanted[] = {EGL_SURFACE_TYPE,
                             EGL_PBUFFER_BIT,
                             EGL_RENDERABLE_TYPE,
                             EGL_OPENGL_ES2_BIT,
                             EGL_BUFFER_SIZE,
                             32,
                             EGL_ALPHA_SIZE,
                             8,
                             EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config;
    EGLint count = 0;
    if (!eglInitialize(display, NULL, NULL) ||
        !eglChooseConfig(display, wanted, &config, 1, &count) || count == 0)
        return false;
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    return eglMakeCurrent(display, surface, surface,
                          eglCreateContext(display, config, EGL_NO_CONTEXT, version));
}

static int fail(const char *message)
{
    fprintf(stderr, "%s\n", message);
    return EXIT_FAILURE;
}

int main(void)
{
    if (!make_context())
        return fail("no GLES context; with no display, set EGL_PLATFORM=surfaceless");

    const slb_tracker_desc desc = {.get_proc = get_proc, .on_unsupported = SLB_UNSUPPORTED_EMULATE};
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(&desc, &error);
    if (!tracker)
        return fail(error.message);

    static const GLubyte texel[] = {76, 38, 115, 153};
    slb_image image = {.place = {0, 0, 16, 16}, .op = SLB_OP_OVERLAY};
    glGenTextures(1, &image.texture);
    glBindTexture(GL_TEXTURE_2D, image.texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    glClearColor(0.6F, 0.2F, 0.4F, 0.8F);
    glClear(GL_COLOR_BUFFER_BIT);
    if (slb_draw_images(tracker, &image, 1) & SLB_LOST_ANY)
        return fail("this device cannot draw Overlay; slb_tracker_explain tells why");

    /* By the formula of KHR_blend_equation_advanced. */
    const int expected[] = {168, 43, 156, 235};
    GLubyte pixel[4];
    bool right = true;
    glReadPixels(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    for (int i = 0; i < 4; i++)
        right &= abs(pixel[i] - expected[i]) <= 2;
    slb_state overlay;
    slb_state_parse(&overlay, "Blend One One BlendOp Overlay", NULL);
    printf("Overlay by %s: %d %d %d %d, %s\n",
           slb_route_name(slb_tracker_plan(tracker, &overlay).route), pixel[0], pixel[1], pixel[2],
           pixel[3], right ? "right" : "WRONG");
    slb_tracker_destroy(tracker);
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
